/** All that differs between the releases' linkers. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { DialectName } from '../dialects/names';
import type { RecordStyle } from '../image/style';
import type { ObjectModule } from '../object/model';
import type { RelocationKind } from '../object/relocation-kind';
import type { MapFormat } from '../reports/map/format';
import type { MemoryReport } from '../reports/memory/usage';
import type { RelocatedStyle } from '../reports/relocated/relocate';
import type { Int } from '../support/int';
import type { CommandStyle } from './command-style';
import type {
  AreaDraft,
  Layout,
  LinkedImage,
  LinkModule,
  MemoryLimits,
  Piece,
  ResolvedInputs,
  SymbolTable,
} from './model';
import type { Radix } from './request';

/** What every step after the inputs are resolved has at hand. */
export interface LinkContext extends ResolvedInputs {
  readonly dialect: LinkerDialect;
  readonly diagnostics: Diagnostic[];
}

/** What a dialect's placement works on: the gathered areas, with the bases that `-b` gave them. */
export interface PlacementJob extends LinkContext {
  readonly areas: AreaDraft[];
  readonly banks: Layout['banks'];
  readonly limits: MemoryLimits;
}

/**
 * Gives the areas and their pieces addresses, may reorder the areas, and defines the symbols for their bounds.
 * Its own errors have the code `placement`.
 */
export type Placement = (job: PlacementJob) => Layout['internalMemory'];

export type AreaAttribute = 'CON/OVR' | 'REL/ABS' | 'NOPAG/PAG' | 'CSEG/DSEG';

/** The original's words for each fault. Scripts match them, so they come before our own. */
export interface LegacyMessages {
  /** Starts the lines that the early releases print with no prefix. */
  readonly errorPrefix: string;
  /** Starts the lines about a wrong `-b`. */
  readonly basePrefix: string;
  readonly pagedAreaPrefix: string;
  /** Goes around the names in the line about an undefined global. */
  readonly quote: string;
  /** What the `Refby` table calls the file of a library's module, if not by its name. */
  readonly libraryFile: string | undefined;
  cannotOpen(path: string): string;
  unknownFlag(letter: string): string;
  conflictingFlags(area: string, attribute: AreaAttribute): string;
  bankOverflow(bank: string): string;
  /** The heading of the `Refby` and `PgDef` tables has its last column this far to the right. */
  readonly offsetIndent: number;
  /** How far the `Refby` offset falls short of the relocated bytes. */
  referenceLag(kind: RelocationKind, module: ObjectModule): number;
  /** An offset as those tables show it. */
  offsetText(offset: Int, addressBytes: number, radix: Radix): string;
}

export interface ReportStyle extends RelocatedStyle {
  readonly map: MapFormat;
  /** Whether the `.noi` file ends with the `FILE` lines of the objects. */
  readonly copiesDebugLines: boolean;
  /** Whether `-u` reads the `.hlr` file beside a listing. */
  readonly readsHints: boolean;
  /** The `.mem` report, where there is one. */
  memory?(image: LinkedImage, limits: MemoryLimits): MemoryReport;
}

export interface LinkerDialect {
  readonly name: DialectName;
  /** The CPU, where the linker is made for one. */
  readonly cpu: string | undefined;
  readonly caseSensitive: boolean;
  /** The widths that `-b` and `-g` values, and those of the objects' symbols, keep even if addresses are narrower. */
  readonly valueBits: number;
  readonly symbolBits: number;
  /** The CPU reaches no further than this without switching banks, however wide the objects' addresses are. */
  readonly windowBits: number | undefined;
  /** Where an address lies in the ROM, for a CPU whose addresses carry a bank number. */
  romAddress?(address: number): number;
  /** When a second definition of a global is accepted: with an equal offset in any area, or only if absolute too. */
  readonly redefinition: 'same-offset' | 'same-absolute';
  /** Every module defines `.__.ABS.`; maps credit it to this one. */
  readonly absoluteSymbolOwner: 'first' | 'last';
  /** Whether a missing library or member, or a symbol in two members, is worth a warning. */
  readonly warnsOfLibraries: boolean;
  /** Whether a list's members are sought beside it first, rather than in the `-k` or working folder. */
  readonly membersBesideList?: boolean;
  readonly place: Placement;
  /** The memory that a piece lies in: see `Section.space`. */
  spaceOf(piece: Piece): string;
  /** Defines the symbols for an area's start and length, once it is placed. */
  defineBounds(area: AreaDraft, symbols: SymbolTable): void;
  /** Whether modules that give an area different attributes are in error. Either way the first one counts. */
  readonly checksAttributes: boolean;
  /** Start-up areas that are reached by falling through or by their bounds, so that `--gc-sections` must keep them. */
  readonly keptAreas: readonly string[];
  /** What a `PAG` area must do beside having at most 256 bytes. */
  readonly pagedAreas: 'start-page' | 'stay-in-page' | 'anywhere';
  /** What becomes of a page 0 address that is not in page 0. */
  readonly page0Faults: 'error' | 'warning' | 'ignored';
  /**
   * Whether the original takes a branch's negative addend for a large one, and so reports branches that do reach.
   * They never fail a link of ours, but one that fails anyway lists them too, as its map and messages did.
   */
  readonly misreadsBranchAddends: boolean;
  /** Refuses or warns of a module that is meant for another linker. */
  checkModule?(module: LinkModule): Diagnostic | undefined;
  readonly messages: LegacyMessages;
  readonly records: RecordStyle;
  readonly commands: CommandStyle;
  readonly reports: ReportStyle;
  /** For a linker whose CPU was left open: the one that suits these modules. */
  forModules?(modules: readonly ObjectModule[]): LinkerDialect;
}
