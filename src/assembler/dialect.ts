/** What differs between releases of the assembler. The records are in src/dialects. */
import type { DialectName } from '../dialects/names';
import type { ObjectBank, ObjectFormat } from '../object/model';
import type { ListingLayout } from '../reports/listing-model';
import type { CommandLineRules } from './command-line';
import type { Edition } from './target';

/** How expressions and strings are read. */
export interface Syntax {
  /** Arithmetic is unsigned, in 32 bits or in the width of an address. */
  readonly arithmetic: '32-bit' | 'address';
  /** The character after `$` that makes a number hexadecimal. */
  readonly hexadecimalMark: string;
  /** `10.` is decimal in any radix. */
  readonly decimalPoint: boolean;
  /** `^x1F` and `^b(10+1)` set the radix of a term. */
  readonly caretRadix?: boolean;
  /** `.radix 16`. */
  readonly numericRadix: boolean;
  /** `name=text` gives a macro's parameter a default, or an argument by name. */
  readonly keywordArguments: boolean;
  /**
   * A comma ends a macro's argument, so that `m 1,` has one and `m ,2` starts with a blank one. Otherwise it stands
   * before an argument, and `m 1,` has two.
   */
  readonly commasEndArguments: boolean;
  /** What a backslash does before a character that is no escape. `kept-single` also makes `\\` one backslash. */
  readonly otherEscapes: 'dropped' | 'kept' | 'kept-single';
  readonly sevenBitText: boolean;
  /** An escape such as `\351` loses its top bit in a string too. */
  readonly sevenBitEscapes?: boolean;
  /** `'a'` and `"ab"` may have a closing quote. */
  readonly closingQuotes: boolean;
  /** `>#label` is the immediate operand `#>label`, not an address. */
  readonly selectorBeforeHash: boolean;
  /** `label >> 8` selects a byte at link time. */
  readonly shiftSelectsByte: boolean;
  /** `.ascis` of an empty string stores 0x80. */
  readonly emptyTextIsMarked: boolean;
  /** `.byte` or `.word` with no value stores one 0. */
  readonly emptyDataIsZero: boolean;
  /** `.ascii "a"(13)"b"`. */
  readonly stringSequences: boolean;
  /**
   * `^/text/` and the conditions of `.if eq,x` are newer than the dialect, so they yield to any older reading:
   * `^text^` as a string, `eq` as a symbol.
   */
  readonly olderReadingsWin: boolean;
  /** A statement may follow another on the same line. */
  readonly chainedStatements: boolean;
  /** A symbol may be assigned an external value. */
  readonly externalAliases: boolean;
}

export interface AreaAttribute {
  readonly bits: number;
  /** The bit that says this choice was made, so that the opposite choice conflicts with it. 0 if the format has none. */
  readonly chosen: number;
}

/** What an object format can hold, and how it flags areas. */
export interface ObjectRules {
  readonly format: ObjectFormat;
  readonly maxAddressBytes: number;
  readonly areaAttributes: Readonly<Record<string, AreaAttribute>>;
  /** Whether naming an area again may add attributes, or must repeat all or none. */
  readonly attributesAccumulate: boolean;
  /** The flags as the object file gives them. */
  withDefaults(flags: number): number;
  /** The flag of an area that holds bytes. */
  readonly codeFlag: number;
  readonly initialAreas: readonly { readonly name: string; readonly flags: number; readonly bank: number }[];
  /** Undefined if the format has no banks. */
  readonly initialBanks: readonly ObjectBank[] | undefined;
  /** The flag of an area that is in a bank. */
  readonly bankFlag: number;
  /**
   * What becomes of `.bndry` in a relocatable area: the linker keeps it, it only counts from the start of this
   * module's piece, or it is refused.
   */
  readonly boundaries: 'linked' | 'local' | 'refused';
  /**
   * The empty `T` lines at labels and reserved space are only written along with a listing. Without one, the original
   * also gives the bytes after reserved space the wrong address, which we do not copy.
   */
  readonly marksNeedListing: boolean;
  /** Each `.org` starts a new piece with its own address. */
  readonly originStartsArea: boolean;
  /** Names that differ in letter case are areas of their own, until the linker joins them. */
  readonly areaNamesKeepCase: boolean;
  /** A line that starts with `;!` is copied to the object. */
  readonly copiesRemarks: boolean;
}

/** What is listed. How it looks is the `ListingLayout`'s business. */
export interface ListingRules {
  /** An `.if` shows 0 or 1 rather than its expression, and so does `.else`. */
  readonly showsTruth: boolean;
  readonly showsCycles: boolean;
  /** The expression of an `.if` in a skipped range is still evaluated and shown. */
  readonly evaluatesSkippedConditions: boolean;
  readonly pagesInSkippedRanges: boolean;
  /** Each source file of the command line starts a page. */
  readonly pagePerSource: boolean;
  readonly listsExpansions: boolean;
  readonly listsListDirectives: boolean;
  readonly macroCallShowsAddress: boolean;
  /** `.__.CPU.` and its kin are in the symbol table. */
  readonly showsInternalSymbols: boolean;
}

/** The error letters that the releases disagree on. */
export interface ErrorRules {
  /** The original's first line for the errors of one source line. */
  heading(codes: string, file: string, line: number): string[];
  /** What the listing adds above the line after the heading; undefined if it shows neither. */
  readonly inListing: ((codes: string) => string[]) | undefined;
  /** For an unknown mnemonic that no name follows. */
  readonly loneUnknownName: string;
  /** For a letter that ends a number. */
  readonly badDigit: string;
  /** For a byte of a relocatable value where a word is stored. '' if the original does not complain. */
  readonly highByteInData: string;
  readonly highByteInOperand: string;
  readonly lowByteInWord: string;
  /** For a `.define` that never ends. '' if the line is not flagged, and the object is written in spite of the failure. */
  readonly runaway: string;
  /** A second `.else` is an error, where other releases switch back. */
  readonly singleElse: boolean;
  readonly singleModuleName: boolean;
}

export interface AssemblerDialect {
  readonly name: DialectName;
  readonly editions: readonly Edition[];
  readonly caseSensitive: boolean;
  /** `-a` leaves out the symbols that are declared local. */
  readonly localsStayLocal: boolean;
  /**
   * Where the release looks for an included file, if not just in the working folder.
   * - `beside`: for a name without a folder, beside the file that includes it.
   * - `source`: after the working folder, beside the source on the command line, and then in the `-I` folders.
   */
  readonly includeSearch?: 'beside' | 'source';
  /** A CPU's own symbols count as labels, which no source may define again, rather than as local assignments. */
  readonly predefinedAsLabels: boolean;
  readonly syntax: Syntax;
  /** The first of these that is wide enough for the CPU applies. */
  readonly objects: readonly ObjectRules[];
  /** For a CPU whose objects describe themselves. */
  readonly extendedObjects: ObjectRules;
  readonly listing: ListingRules;
  readonly layout: ListingLayout;
  readonly errors: ErrorRules;
  readonly commandLine: CommandLineRules;
  /** The directives that only some dialects have. */
  readonly ownDirectives: readonly string[];
  /** Why a statement is for a CPU that the original has and we lack, given its unknown directive or its `.optsdcc` text. */
  unsupportedCpu?(text: string): string | undefined;
}
