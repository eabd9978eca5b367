/** Finds the addresses and bytes in the text of a listing, whichever assembler wrote it. */
import { type Int, toInt } from '../../support/int';
import { enlarged } from '../../support/rows';
import type { Geometry } from '../listing/geometry';
import { FORM_FEED, headerLength, lineAfter } from './page-headers';

const SPACE = 0x20;
const OPEN_BRACKET = 0x5b;
const ERROR_COLUMNS = 3;
/** More digits than this may not fit a number. */
const SAFE_DIGITS = 13;
const NO_DIGIT = 0xff;
/** Few rows are shorter, so the arrays seldom grow. */
const USUAL_ROW_LENGTH = 24;

const DIGIT_VALUES = new Uint8Array(256).fill(NO_DIGIT);
for (let value = 0; value < 16; value++) DIGIT_VALUES[value + (value < 10 ? 0x30 : 0x37)] = value;

/** The value of the few digits `text[start..end)`, or -1 if they are not all digits. */
export function smallNumberAt(text: Uint8Array, start: number, end: number, radix: number): number {
  if (end > text.length) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = DIGIT_VALUES[text[at]];
    if (digit >= radix) return -1;
    value = value * radix + digit;
  }
  return value;
}

/** The same for any number of digits. */
export function numberAt(text: Uint8Array, start: number, end: number, radix: number): Int {
  const value = smallNumberAt(text, start, end, radix);
  if (value < 0 || end - start <= SAFE_DIGITS) return value;
  let exact = 0n;
  for (let at = start; at < end; at++) exact = exact * BigInt(radix) + BigInt(DIGIT_VALUES[text[at]]);
  return toInt(exact);
}

function isBlank(text: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text[at] !== SPACE) return false;
  return true;
}

/** The lines of a listing up to its symbol table. A row is an index from 0, since an object for each is slow. */
export class Rows {
  count = 0;
  /** The bytes in all rows. */
  byteTotal = 0;
  /** Where each row starts in the text, and after the last one where it ends. */
  starts: Int32Array;
  /** Where the address ends and the bytes start, or 0 in a page header. An address can outgrow its field. */
  codeStarts: Int32Array;
  byteCounts: Int32Array;
  /** -1 for a row without one. */
  readonly addresses: Int[] = [];

  /** @param text lines that each end in a line feed */
  constructor(
    readonly text: Uint8Array,
    readonly geometry: Geometry,
  ) {
    const capacity = Math.ceil(text.length / USUAL_ROW_LENGTH) + 2;
    this.starts = new Int32Array(capacity);
    this.codeStarts = new Int32Array(capacity);
    this.byteCounts = new Int32Array(capacity);
    let headerLines: number | undefined = 0;
    for (let start = 0; start < text.length; start = this.starts[this.count]) {
      if (text[start] === FORM_FEED) headerLines = headerLength(text, start);
      if (headerLines === undefined) break;
      this.add(start, headerLines > 0);
      if (headerLines > 0) headerLines--;
    }
  }

  /** Where the digits of a row's byte start. Its relocation mark is just before. */
  byteAt(row: number, index: number): number {
    return this.codeStarts[row] + index * (this.geometry.byteDigits + 1) + 1;
  }

  /** Where a row's line feed is. */
  endOf(row: number): number {
    return this.starts[row + 1] - 1;
  }

  private add(start: number, isHeader: boolean): void {
    const row = this.count++;
    if (this.count === this.starts.length) {
      this.starts = enlarged(this.starts, 2);
      this.codeStarts = enlarged(this.codeStarts, 2);
      this.byteCounts = enlarged(this.byteCounts, 2);
    }
    const next = lineAfter(this.text, start);
    this.starts[row + 1] = next;
    this.addresses.push(isHeader ? -1 : this.readFields(row, start, next - 1));
  }

  /** Returns the address. */
  private readFields(row: number, start: number, end: number): Int {
    const { text } = this;
    const { addressEnd, addressDigits, radix } = this.geometry;
    const addressAt = start + addressEnd - addressDigits;
    let codeAt = start + addressEnd;
    this.codeStarts[row] = codeAt;
    if (codeAt > end || !isBlank(text, start + ERROR_COLUMNS, addressAt)) return -1;
    let address: Int = -1;
    if (text[addressAt] !== SPACE) {
      while (DIGIT_VALUES[text[codeAt]] < radix) codeAt++;
      this.codeStarts[row] = codeAt;
      address = numberAt(text, addressAt, codeAt, radix);
    }
    if (address >= 0 || isBlank(text, addressAt, codeAt)) this.byteCounts[row] = this.countBytes(codeAt, end);
    this.byteTotal += this.byteCounts[row];
    return address;
  }

  private countBytes(codeAt: number, end: number): number {
    const { text } = this;
    const { bytesPerRow, byteDigits, radix } = this.geometry;
    let count = 0;
    for (let at = codeAt + 1; count < bytesPerRow && at + byteDigits <= end; at += byteDigits + 1, count++) {
      const isCycles = text[at - 1] === OPEN_BRACKET;
      if (isCycles || smallNumberAt(text, at, at + byteDigits, radix) < 0) break;
    }
    return count;
  }
}
