/** The one object model: what the assembler makes, what every object reader gives, and what the linker takes. */
import type { Int } from '../support/int';
import type { BitField, ByteOrder, RelocationKind } from './relocation-kind';

/** The file format that a module was read from or is meant for. `extended` describes its own relocation kinds. */
export type ObjectFormat = 'asxxxx-2' | 'asxxxx-5' | 'sdcc' | 'extended' | 'elf32' | 'elf64';

/** The area index of an absolute or undefined symbol, and the bank index of an area outside every bank. */
export const NONE = -1;

/** The symbol that every `.rel` module defines as 0, for relocations against a plain address. */
export const ABSOLUTE_SYMBOL = '.__.ABS.';

export interface ObjectBank {
  readonly name: string;
  readonly base: Int | undefined;
  readonly size: Int | undefined;
  readonly map: Int | undefined;
  /** Added to the name of the bank's own output file. */
  readonly fileSuffix: string | undefined;
}

/** What ELF says of an input section, besides the `sh_flags` in its area's `flags`. */
export interface SectionAttributes {
  /** False for a section such as `.bss`, which only reserves space. */
  readonly hasContents: boolean;
  /** `sh_type`, such as 7 for a note. */
  readonly type: number;
  /** `sh_entsize`: in a mergeable section, the size of a constant or of a string's characters. */
  readonly entrySize: number;
  /** The signature of its COMDAT group. Of the groups with one signature, only the first module's is linked. */
  readonly group: string | undefined;
}

/** One module's piece of an area; in ELF, an input section. */
export interface ObjectArea {
  readonly name: string;
  /** In addresses, as are all offsets and symbol values. */
  readonly size: Int;
  readonly absolute: boolean;
  readonly overlay: boolean;
  readonly paged: boolean;
  /** The attribute word as the module's format writes it, which also holds the three attributes above. */
  readonly flags: number;
  /** The bytes at one address: 2 in a memory of 16-bit words. */
  readonly unitBytes: number;
  /** The piece starts at a multiple of this. 0 when the source asked for nothing. */
  readonly alignment: number;
  readonly bank: number;
  /** Where SDCC's format places this piece of an absolute area; 0 elsewhere. */
  readonly address: Int;
  /** Known from ELF only. */
  readonly section?: SectionAttributes;
}

export interface ObjectSymbol {
  readonly name: string;
  readonly binding: 'global' | 'local' | 'weak' | 'common';
  readonly defined: boolean;
  readonly area: number;
  /** The offset in its area, or the value itself when absolute. */
  readonly value: Int;
  /** Known from ELF only. A common symbol has both. */
  readonly size?: number;
  readonly alignment?: number;
  readonly type?: 'function' | 'object' | 'file';
  /** ELF's `st_other`: 2 for a hidden symbol. */
  readonly visibility?: number;
}

export interface Relocation {
  /** Where its bytes start in the module's `code`. */
  readonly offset: number;
  readonly kind: RelocationKind;
  readonly target: 'area' | 'symbol';
  /** Into the module's `areas` or `symbols`. */
  readonly index: number;
  /** It counts modulo the address width: a `.rel` file gives -1 as 0xFFFF. */
  readonly addend: Int;
}

/** Bytes for consecutive addresses. An empty chunk marks where the location counter was set, as `.rel` files do. */
export interface DataChunk {
  readonly type: 'data';
  readonly area: number;
  /** The offset of its first byte in the area. */
  readonly address: Int;
  /** Its bytes in the module's `code`. */
  readonly start: number;
  readonly end: number;
  /** By ascending offset. */
  readonly relocations: readonly Relocation[];
  /** Its line in the object file, or 0. */
  readonly line: number;
}

/** A `.setdp`: the direct page for the chunks after it. */
export interface PageChunk {
  readonly type: 'page';
  /** The area that was current. */
  readonly area: number;
  /** The location counter in it. */
  readonly location: Int;
  /** The area that is declared to be the page. */
  readonly pageArea: number;
  /** The page's address, or the addend of `base`. */
  readonly address: Int;
  readonly base: Pick<Relocation, 'target' | 'index'> | undefined;
  readonly line: number;
}

export type Chunk = DataChunk | PageChunk;

export interface ObjectModule {
  /** From `.module`, or ''. */
  readonly name: string;
  /** The file it was read or assembled from, for messages. */
  readonly file: string;
  readonly format: ObjectFormat;
  /** The CPU's name where it is known: always from the assembler, from a file only if its format says. */
  readonly cpu: string | undefined;
  /** SDCC's `.optsdcc` text. */
  readonly options: string | undefined;
  /** The source file's name for the NoICE debugger, which `-j` and `-y` put in a `;!FILE` line. */
  readonly debugFile?: string;
  /** Source lines that start with `;!`, which SDCC's assembler copies to the head of the file. No reader keeps them. */
  readonly remarks?: readonly string[];
  /** Whether it runs code on the stack, if it is ELF and has a `.note.GNU-stack` section to say so. */
  readonly executableStack?: boolean;
  readonly byteOrder: ByteOrder;
  readonly addressBytes: number;
  /** The CPU's language tells symbols apart by letter case, so the linker must, in any dialect. */
  readonly caseSensitive?: boolean;
  /** The CPU's own byte for the gaps of a flat image. */
  readonly fill?: number;
  /** From the assembler only: the CPU keeps code and data in memories of their own. */
  readonly separateMemories?: boolean;
  /** The CPU's merge modes from 1 up. 5.x objects list them all, used or not. */
  readonly mergeModes: readonly (readonly BitField[])[];
  readonly banks: readonly ObjectBank[];
  readonly areas: readonly ObjectArea[];
  /** In file order. For `.rel` that is those without an area, then each area's own. */
  readonly symbols: readonly ObjectSymbol[];
  /** The bytes of all chunks, at their final size. Relocated bits hold the addend, as listings show it. */
  readonly code: Uint8Array;
  /**
   * From the assembler only: beside each byte of `code` that starts a byte, word or longer unit, that unit's size.
   * A `.rel` writer needs it, because the originals never split a unit across lines.
   */
  readonly units: Uint8Array | undefined;
  readonly chunks: readonly Chunk[];
}
