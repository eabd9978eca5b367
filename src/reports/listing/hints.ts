/** The `.hlr` file: a record for each line of the listing, and for each line with bytes that the listing leaves out. */
import { NONE, type ObjectModule } from '../../object/model';
import type { ByteWriter } from '../../support/byte-writer';
import { Column, type LineStyle, type ListedLine, type ListingOptions } from '../listing-model';
import { BYTE_DIGITS } from '../notation';

/** In place of a record's columns: the line is not in the listing. */
export const NOT_LISTED = 0x80;

/** The columns of the line number that starts a detailed record. */
export const HINT_NUMBER_WIDTH = 7;

export const HINT_MODES: Readonly<Record<LineStyle, number>> = {
  source: 1,
  address: 2,
  block: 3,
  code: 4,
  value: 5,
  condition: 5,
};

const SPACE = 0x20;
const LINE_FEED = 0x0a;

export class HintWriter {
  constructor(
    private readonly out: ByteWriter,
    private readonly module: ObjectModule,
    private readonly options: ListingOptions,
  ) {}

  /** One row of a line, with the columns and the number of bytes that it stands for. */
  row(line: ListedLine, columns: number, byteCount: number): void {
    this.record(line, columns, HINT_MODES[line.style], byteCount);
  }

  /** Lines of a page header or of messages, written before `line`. */
  text(line: ListedLine, count: number): void {
    for (let left = count; left > 0; left--) this.record(line, Column.source, HINT_MODES.source, 0);
  }

  notListed(line: ListedLine): void {
    const byteCount = line.codeEnd - line.codeStart;
    if (byteCount > 0 || this.options.hintDetail === 2) this.row(line, NOT_LISTED, byteCount);
  }

  private record(line: ListedLine, columns: number, mode: number, byteCount: number): void {
    const { out } = this;
    if (this.options.hintDetail) out.number(line.number, 10, HINT_NUMBER_WIDTH, SPACE);
    this.field(columns);
    this.field(mode);
    this.field(byteCount);
    if (line.style === 'value' && line.area !== NONE) out.text(` ${this.module.areas[line.area].name}`);
    out.byte(LINE_FEED);
  }

  private field(value: number): void {
    const { radix } = this.options;
    this.out.byte(SPACE);
    this.out.number(value, radix, BYTE_DIGITS[radix]);
  }
}
