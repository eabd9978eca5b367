/** What differs between the releases' listings and symbol tables. */
import type { ObjectModule } from '../../object/model';
import type { RelocationKind } from '../../object/relocation-kind';
import type { ByRadix } from '../notation';

export interface PageFacts {
  readonly cpuTitle: string;
  readonly page: number;
  /** Such as `Hexadecimal [16-Bits]`. */
  readonly notation: string;
  readonly date: Date;
}

export interface TableFormat {
  readonly symbolsPerRow: number;
  /** Longer names are cut. */
  readonly symbolWidth: number;
  readonly areaWidth: number;
  /** Whether a long symbol table is split into pages. */
  readonly paged: boolean;
}

export interface ListingFormat {
  /** The lines of a page header above its title. */
  heading(facts: PageFacts): string[];
  /** Whether values are cut to the address width. Otherwise they have 32 bits, and push the rest of the line aside. */
  readonly reducesValues: boolean;
  /** How many columns before the end of the code field the value of an assignment ends. */
  readonly valueIndent: ByRadix<number>;
  /** A line's further bytes are not shown. */
  readonly bytesPerLine: number;
  /** Whether a line with no address or value shows its error letters. */
  readonly flagsSourceLines: boolean;
  /**
   * Whether a line keeps its row when its columns are off. The row is blank if the line has bytes or a value.
   * Otherwise it still has its text, and a line with no address is numbered while the addresses are on.
   */
  readonly keepsRows: boolean;
  /** Whether a jump within a block, such as the 8051's `ajmp`, shows its target's offset in place of its own bytes. */
  readonly showsJumpTargets: boolean;
  /** Whether a page may end inside one line's bytes. */
  readonly splitsCode: boolean;
  /** Whether a page that ends while pagination is off just loses its header. Otherwise the header comes later. */
  readonly dropsHeaders: boolean;
  /** The `-ff` letter for a relocated byte; `significance` is 0 for the lowest of its unit. */
  markOf(kind: RelocationKind, significance: number): string;
  readonly hasHints: boolean;

  /** Whether a `.sym` file has pages even with `-p`. */
  readonly alwaysPagesSymbols: boolean;
  readonly narrow: TableFormat;
  readonly wide: TableFormat;
  /** What stands on each side of a symbol's `=`. */
  readonly equalsMargin: string;
  /** Whether the area table is split into pages, and each table ends in a blank line. */
  readonly spacedTables: boolean;
  readonly flagsWidth: ByRadix<number>;
  /** Whether areas are grouped under their banks. */
  readonly listsBanks: boolean;
}

/** How many bits of an address or value are shown. */
export function valueBitsOf(format: ListingFormat, module: ObjectModule): number {
  return Math.max(module.addressBytes * 8, format.reducesValues ? 0 : 32);
}
