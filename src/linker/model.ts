/**
 * What the steps of a link hand to each other, and what image writers and reports read.
 * Every link builds these objects afresh around its `ObjectModule`s, which it never changes.
 */
import type { Diagnostic, Span } from '../diagnostics/diagnostic';
import type { ObjectArea, ObjectBank, ObjectModule, ObjectSymbol } from '../object/model';
import type { ByteOrder } from '../object/relocation-kind';
import type { Int } from '../support/int';

/** Why a library's module is in the link. */
export interface LibraryOrigin {
  /** The path of the archive or list. */
  readonly library: string;
  /** The member's name in the archive, or its line in the list. */
  readonly member: string;
  readonly archive: boolean;
  /** The undefined symbol that it was pulled in for. */
  readonly symbol: LinkSymbol;
}

/** Lets messages point into the source of a module that was assembled in the same process. */
export interface SourceMap {
  /** The statement that made the byte at this offset of the module's `code`. */
  placeOfCode(offset: number): Span | undefined;
  /** The definition of a symbol, global or not. */
  placeOfSymbol(name: string): Span | undefined;
}

export interface LinkModule {
  /** Merging ELF sections puts a changed copy here, and in its pieces' `area`. */
  object: ObjectModule;
  /** The file's name as the user wrote it, which maps repeat. Modules of one file share it. */
  readonly spelling: string;
  /** The file that was read. For a member of an archive, the archive. */
  readonly path: string;
  readonly origin: LibraryOrigin | undefined;
  readonly source: SourceMap | undefined;
  /** False when it only lends its addresses and its bytes stay out of the image, as after `-v`. */
  readonly emits: boolean;
  /** One for each of `object.areas`, in that order, then one named `COMMON` for each common symbol it holds. */
  readonly pieces: Piece[];
  /** What each of `object.symbols` stands for. Local symbols are here only, not in the table. */
  readonly symbols: LinkSymbol[];
}

/** One module's part of an area: an input section. The layout step fills in the last three fields. */
export interface Piece {
  readonly module: LinkModule;
  area: ObjectArea;
  /** Set by `--gc-sections`, by `/DISCARD/`, or for a repeated COMDAT group. It then has no section. */
  discarded: 'unused' | 'script' | 'duplicate' | undefined;
  section: Section | undefined;
  /** What is added to the piece's offsets to give run addresses. */
  address: Int;
  /** The addresses before it that its alignment skipped. */
  padding: number;
}

/** Who defined a symbol: an object, the linker (the bounds of an area), `-g` or `--defsym`, or a script. */
export type SymbolOrigin = 'module' | 'linker' | 'user' | 'script';

export interface LinkSymbol {
  /** As first spelled. */
  readonly name: string;
  /** Undefined while nothing defines it. */
  origin: SymbolOrigin | undefined;
  /** The definition that won and its module. Both stay set when `-g` or a script gives it another value. */
  definition: ObjectSymbol | undefined;
  module: LinkModule | undefined;
  /** Its address is `value` plus this piece's address: see `addressOf`. */
  piece: Piece | undefined;
  value: Int;
  /** For a symbol without a piece, the section that maps list it under. */
  section: Section | undefined;
  /** The first module that uses it without defining it. */
  firstUser: LinkModule | undefined;
  /** Something other than a weak reference wants it, so it pulls from libraries and must be defined. */
  required: boolean;
  /** A script hid it, so an ELF file lists it as local. */
  hidden: boolean;
}

/** The global symbols of one link. */
export interface SymbolTable {
  /** In the order first mentioned. */
  readonly all: readonly LinkSymbol[];
  /** For a CPU whose language demands it. It must come before any module's symbols are entered. */
  respectCase(): void;
  /** Equal for two names that the link takes for the same. */
  keyOf(name: string): string;
  find(name: string): LinkSymbol | undefined;
  /** The symbol of that name, which is added as undefined if it is new. */
  intern(name: string): LinkSymbol;
  /** Gives a symbol a final value, in place of any that it had. */
  define(name: string, value: Int, origin: SymbolOrigin, section?: Section): LinkSymbol;
  /** The originals keep symbols in 64 chains, by the sum of the name's characters. */
  bucketOf(name: string): number;
  /**
   * The order in which the originals walk their table: by bucket, and in a bucket the newest first.
   * It decides which library module comes next, and the order of messages and of equal addresses in maps.
   * @param symbols some of `all`, in that order
   */
  inClassicOrder(symbols?: readonly LinkSymbol[]): LinkSymbol[];
}

/** The CPU's addressing, as the modules give it. */
export interface Machine {
  readonly byteOrder: ByteOrder;
  readonly addressBytes: number;
  /** The CPU's own byte for the gaps of a flat image. */
  readonly fill?: number;
  /** Where an object or the command names it. */
  readonly cpu: string | undefined;
}

export interface ResolvedInputs {
  /** In link order. */
  readonly modules: readonly LinkModule[];
  readonly symbols: SymbolTable;
  readonly machine: Machine;
}

/** Bytes that no module holds: a script's data statement or fill. */
export interface ExtraBytes {
  /** The run address. */
  readonly address: Int;
  readonly bytes: Uint8Array;
  /** For maps, such as `LONG` or `fill`. */
  readonly label: string;
}

/** A script's `MEMORY` region. */
export interface Region {
  readonly name: string;
  readonly origin: Int;
  readonly length: Int;
  readonly attributes: string;
  /** From the origin to the end of the last thing in it. */
  readonly used: Int;
}

/** An area with all its pieces, or a script's output section. */
export interface Section {
  readonly name: string;
  /** The run address. Addresses and sizes count units of `unitBytes`. */
  readonly address: Int;
  readonly loadAddress: Int;
  readonly size: Int;
  readonly unitBytes: number;
  readonly absolute: boolean;
  readonly overlay: boolean;
  readonly paged: boolean;
  /** The attribute word, as in `ObjectArea`; that of its first piece unless the dialect merges them. */
  readonly flags: number;
  /** False for `NOLOAD`: it takes addresses, but its bytes are not in the image. */
  readonly loaded: boolean;
  /** True for `(COPY)` and its like: it has addresses, but no memory is set aside for it. */
  readonly unallocated?: boolean;
  /** Sections can only overlap in the same space. Banks and the 8051's memories are spaces; otherwise it is ''. */
  readonly space: string;
  readonly bank: ObjectBank | undefined;
  readonly region: Region | undefined;
  readonly loadRegion: Region | undefined;
  readonly pieces: readonly Piece[];
  readonly extras: readonly ExtraBytes[];
}

/** A section while the classic layout places it. */
export type AreaDraft = { -readonly [Field in keyof Section]: Section[Field] } & {
  readonly pieces: Piece[];
  /** The start that the user or its bank asks for. */
  base: Int | undefined;
};

/** A program header that a script's `PHDRS` asks for. */
export interface Segment {
  readonly name: string;
  readonly type: number;
  readonly flags: number | undefined;
  readonly loadAddress: Int | undefined;
  readonly holdsFileHeader: boolean;
  readonly holdsProgramHeaders: boolean;
  readonly sections: readonly Section[];
}

/** How the 8051's memories were filled, for the `.mem` report. */
export interface InternalMemory {
  /** One character for each of the 256 bytes of internal RAM, in the report's legend; a blank is free. */
  readonly cells: string;
  /** The addresses that an area asked for and did not get. */
  readonly shortages: ReadonlyMap<Section, number>;
  /** From `-I`, `-X`, `-C` and `-S`. */
  readonly limits: MemoryLimits;
}

export interface MemoryLimits {
  readonly internalRam?: number;
  readonly externalRam?: number;
  readonly code?: number;
  readonly stack?: number;
  /** The 8051's code and external RAM have 24-bit addresses. */
  readonly banked?: boolean;
}

export interface Layout {
  /** In the order that maps list them. */
  readonly sections: readonly Section[];
  /** Merged by name, in the order first declared. */
  readonly banks: readonly ObjectBank[];
  readonly regions: readonly Region[];
  /** Undefined leaves the program headers to the ELF writer. */
  readonly segments: readonly Segment[] | undefined;
  readonly entry: Int | undefined;
  /** The bank whose file gets the start address; without one it is the main file. */
  readonly entryBank?: ObjectBank;
  readonly internalMemory?: InternalMemory;
}

/**
 * Gives every piece a section and an address, or discards it, and defines the symbols that it has to offer.
 * Undefined symbols, paged areas, overlaps and relocations are checked after it, the same way for every layout.
 */
export type LayoutStep = (inputs: ResolvedInputs, diagnostics: Diagnostic[]) => Layout;

/** Relocated bytes for consecutive addresses: `bytes[start..end)`. */
export interface Block {
  /** The load address, in the section's units. */
  readonly address: Int;
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
  readonly section: Section;
  /** Undefined for a section's extra bytes. */
  readonly piece: Piece | undefined;
}

/** A relocation that the originals report, and also mark in the `.rst` file. */
export interface RelocationFault {
  readonly module: LinkModule;
  /** Where its bytes start in the module's code. */
  readonly offset: number;
  /** The original's first line, without the symbol. */
  readonly title: string;
}

export interface LinkedImage extends ResolvedInputs {
  readonly layout: Layout;
  /** Each module's `object.code` after relocation, at the same offsets. */
  readonly code: ReadonlyMap<LinkModule, Uint8Array>;
  /** All that is loaded, in the order of the objects' chunks. Where two overlap, the later one counts. */
  readonly blocks: readonly Block[];
  /** The blocks, and between them an empty one wherever the location counter only passed by. Records break there. */
  readonly trail: readonly Block[];
  readonly faults: readonly RelocationFault[];
  /** All of the link's diagnostics. Classic maps repeat their `legacy` lines. */
  readonly diagnostics: readonly Diagnostic[];
}
