/** The body of a listing. It runs once for each source line, so it writes bytes and makes no strings. */
import { NONE, type ObjectModule, type Relocation } from '../../object/model';
import type { ByteWriter } from '../../support/byte-writer';
import { unsigned } from '../../support/int';
import { putNumber } from '../../support/put-number';
import { Column, type LineStyle, type ListedLine, type ListingOptions } from '../listing-model';
import { type ListingFormat, valueBitsOf } from './format';
import { CYCLES_WIDTH, type Geometry, geometryOf, LINE_NUMBER_WIDTH } from './geometry';
import type { HintWriter } from './hints';
import type { Pager } from './pager';

const SPACE = 0x20;
const LINE_FEED = 0x0a;
const ZERO = 0x30;
const BACKQUOTE = 0x60;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

const ERROR_LETTERS = 2;
/** More than all fields before the source text take. */
const FIELDS_ROOM = 256;
const TEXT = Column.lineNumber | Column.source;

function columnsOfStyle(style: LineStyle): number {
  if (style === 'code') return Column.address | Column.code | TEXT;
  if (style === 'source') return TEXT;
  return style === 'address' || style === 'block' ? Column.address | TEXT : Column.value | TEXT;
}

/** See `ListingFormat.keepsRows`. */
function columnsOfKeptRow({ style, columns }: ListedLine): number {
  if (style === 'code' || style === 'value' || style === 'condition' || columns === 0) return columns;
  if (style !== 'source') return columns | Column.source;
  return (columns & Column.errors) | Column.source | (columns & Column.address ? Column.lineNumber : 0);
}

/** Stores blanks from `start` up to `end`, if that is further, and gives the place after them. */
function padTo(buffer: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end) buffer[at++] = SPACE;
  return at;
}

export class LineWriter {
  private readonly geometry: Geometry;
  private readonly valueBits: number;
  /** In a kept row, an address that is off leaves the blanks of a hexadecimal one, whatever the radix. */
  private readonly missingAddressShift: number;
  /** The first of the line's relocations that is not yet passed. */
  private relocation = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly pager: Pager,
    private readonly format: ListingFormat,
    private readonly module: ObjectModule,
    private readonly options: ListingOptions,
    private readonly hints: HintWriter | undefined,
  ) {
    this.geometry = geometryOf(module.addressBytes, options.radix);
    this.valueBits = valueBitsOf(format, module);
    const shift = this.geometry.addressEnd - geometryOf(module.addressBytes, 16).addressEnd;
    this.missingAddressShift = format.keepsRows ? shift : 0;
  }

  write(line: ListedLine): void {
    if (line.messages !== undefined) {
      for (const message of line.messages) this.out.line(message);
      this.hints?.text(line, line.messages.length);
    }
    const columns = this.columnsOf(line);
    const mayBreak = this.options.paginate && (line.columns & Column.pagination) !== 0;
    if (columns === 0 && !(this.format.keepsRows && line.columns !== 0)) {
      this.skip(line, mayBreak);
      return;
    }
    const last = Math.min(line.codeEnd, line.codeStart + this.format.bytesPerLine);
    let next = last;
    if (columns & Column.code) next = this.rowEnd(line, line.codeStart, last, columns & Column.cycles ? 1 : 0);
    this.relocation = 0;
    this.row(line, mayBreak, columns, line.codeStart, next);
    while (next < last) {
      const end = this.rowEnd(line, next, last, 0);
      this.row(line, mayBreak && this.format.splitsCode, Column.code, next, end);
      next = end;
    }
  }

  /** A line with nothing for the columns that are on still counts towards its page. */
  private skip(line: ListedLine, mayBreak: boolean): void {
    const headerLines = line.columns !== 0 ? this.pager.startLine(mayBreak) : 0;
    this.hints?.text(line, headerLines);
    this.hints?.notListed(line);
  }

  /** The columns that are on and that the line has something for. In most layouts a listed error turns them all on. */
  private columnsOf(line: ListedLine): number {
    let filled = columnsOfStyle(line.style);
    if (line.cycles >= 0 && this.options.cycles && line.style === 'code') filled |= Column.cycles;
    const { keepsRows, flagsSourceLines } = this.format;
    const on = keepsRows ? columnsOfKeptRow(line) : line.columns;
    if (line.errors === '' || (on & Column.errors) === 0) return filled & on;
    if (line.style !== 'source' || flagsSourceLines) filled |= Column.errors;
    return keepsRows ? filled & on : filled;
  }

  /** Where the row that starts at `start` ends. A row holds whole words in a memory of words. */
  private rowEnd(line: ListedLine, start: number, last: number, placesTaken: number): number {
    const room = this.geometry.bytesPerRow - placesTaken;
    if (start + room >= last) return last;
    const unitBytes = line.area === NONE ? 1 : this.module.areas[line.area].unitBytes;
    return start + (unitBytes > room ? room : room - (room % unitBytes));
  }

  /** Each field pads up to its own start, so a row never ends in the blanks of fields that are off. */
  private row(line: ListedLine, mayBreak: boolean, columns: number, codeStart: number, codeEnd: number): void {
    const { out, geometry, hints } = this;
    const headerLines = this.pager.startLine(mayBreak);
    hints?.text(line, headerLines);
    hints?.row(line, columns, codeEnd - codeStart);
    const { text, start, end } = line;
    out.reserve(FIELDS_ROOM + end - start);
    const { buffer } = out;
    let at = out.length;
    /** Where the columns count from. A field that is too wide pushes the rest aside. */
    let margin = at;
    if (columns & Column.errors) {
      for (const letter of line.errors.slice(0, ERROR_LETTERS)) buffer[at++] = letter.charCodeAt(0);
    }
    if (columns & (Column.address | Column.value)) {
      const { addressDigits, radix } = geometry;
      const fieldEnd = columns & Column.value ? geometry.codeEnd - this.format.valueIndent[radix] : geometry.addressEnd;
      at = padTo(buffer, at, margin + fieldEnd - addressDigits);
      at = putNumber(buffer, at, unsigned(line.address, this.valueBits), radix, addressDigits, ZERO);
      margin = at - fieldEnd;
    } else if (columns !== Column.code && columnsOfStyle(line.style) & Column.address) {
      margin -= this.missingAddressShift;
    }
    if (columns & Column.code && codeEnd > codeStart) {
      at = this.code(line, padTo(buffer, at, margin + geometry.addressEnd), codeStart, codeEnd);
    }
    const numberStart = geometry.codeEnd + 1;
    if (columns & Column.cycles) {
      at = padTo(buffer, at, margin + numberStart - CYCLES_WIDTH);
      buffer[at] = OPEN_BRACKET;
      at = putNumber(buffer, at + 1, line.cycles, 10, CYCLES_WIDTH - 2, SPACE);
      buffer[at++] = CLOSE_BRACKET;
      margin = at - numberStart;
    }
    if (columns & Column.lineNumber) {
      at = putNumber(buffer, padTo(buffer, at, margin + numberStart), line.number, 10, LINE_NUMBER_WIDTH, SPACE);
      margin = at - numberStart - LINE_NUMBER_WIDTH;
    }
    if (columns & Column.source) {
      at = padTo(buffer, at, margin + numberStart + LINE_NUMBER_WIDTH + 1);
      for (let from = start; from < end; ) buffer[at++] = text[from++];
    } else if (this.format.keepsRows) {
      at = padTo(buffer, at, margin + (line.style === 'code' ? geometry.addressEnd : geometry.codeEnd));
    }
    buffer[at++] = LINE_FEED;
    out.length = at;
  }

  /** Stores the bytes `start..end` at `place` in the output's buffer, and gives the place after them. */
  private code(line: ListedLine, place: number, start: number, end: number): number {
    const { buffer } = this.out;
    const { byteDigits, radix } = this.geometry;
    const { code } = this.module;
    const relocations = this.options.relocationMarks === 0 ? undefined : line.relocations;
    let at = place;
    for (let offset = start; offset < end; offset++) {
      buffer[at] = relocations?.length ? this.markAt(relocations, offset) : SPACE;
      at = putNumber(buffer, at + 1, code[offset], radix, byteDigits, ZERO);
    }
    if (end === start + 2 && this.format.showsJumpTargets) this.showJumpTarget(line, place, start);
    return at;
  }

  /** Writes over the two bytes at `place`, if they are a jump within a block. */
  private showJumpTarget({ relocations }: ListedLine, place: number, start: number): void {
    if (relocations.length === 0) return;
    const { offset, kind, addend } = relocations[0];
    if (kind.check !== 'block' || offset !== start) return;
    const { byteDigits, radix } = this.geometry;
    const target = Number(unsigned(addend, 16));
    const next = putNumber(this.out.buffer, place + 1, target >> 8, radix, byteDigits, ZERO);
    putNumber(this.out.buffer, next + 1, target & 0xff, radix, byteDigits, ZERO);
  }

  private markAt(relocations: readonly Relocation[], at: number): number {
    for (; this.relocation < relocations.length; this.relocation++) {
      const { offset, kind } = relocations[this.relocation];
      if (at < offset) break;
      if (at >= offset + kind.size) continue;
      if (this.options.relocationMarks === 1) return BACKQUOTE;
      const significance = this.module.byteOrder === 'little' ? at - offset : offset + kind.size - 1 - at;
      return this.format.markOf(kind, significance).charCodeAt(0);
    }
    return SPACE;
  }
}
