/** Takes an `.eh_frame` section apart into its records: those of functions (FDEs), and what they have in common (CIEs). */
import type { Relocation } from '../../object/model';
import type { Piece } from '../model';
import { type Contents, itemAt, shifted } from './rewrite';

export const UNWIND_SECTION = '.eh_frame';
/** The offsets of a record's distance back to its common record, and of a function's address. */
export const COMMON_POINTER = 4;
const FUNCTION_ADDRESS = 8;

export interface UnwindRecord {
  readonly type: 'common' | 'function' | 'end';
  readonly start: number;
  /** Without the no-operations that pad it. */
  readonly bytes: Uint8Array;
  /** Counted from its start. */
  readonly relocations: Relocation[];
  readonly common?: UnwindRecord;
}

/** How the records of functions are written. */
interface Style {
  readonly record: UnwindRecord;
  readonly addressSize: number;
  readonly augmented: boolean;
}

/** By the low three bits of a pointer's encoding. 0 is the machine's own size. */
const POINTER_SIZES: Readonly<Record<number, number>> = { 2: 2, 3: 4, 4: 8 };
const ALIGNED_POINTER = 0x50;

/** Of DWARF's call frame instructions from 0 up: a digit counts bytes, `n` is a LEB128 number and `b` a counted block. */
const OPERANDS: Readonly<Record<number, string | undefined>> = {
  ...['', 'address', '1', '2', '4', 'nn', 'n', 'n', 'n', 'nn', '', '', 'nn', 'n', 'n', 'b'],
  ...{ 16: 'nb', 17: 'nn', 18: 'nn', 19: 'n', 20: 'nn', 21: 'nn', 22: 'nb', 45: '', 46: 'n', 47: 'nn' },
};
/** Of those that have an operand in their own low six bits, by the top two. */
const SHORT_OPERANDS = [undefined, '', 'n', ''];

/** Reading past the end gives zeros, so `at` is checked once afterwards. */
class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public at: number,
  ) {}

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  number(): number {
    let value = 0;
    for (let weight = 1, more = true; more; weight *= 0x80) {
      const byte = this.byte();
      if (byte & 0x7f) value += (byte & 0x7f) * weight;
      more = byte >= 0x80;
    }
    return value;
  }

  skip(operands: string): void {
    for (const operand of operands) {
      const size = operand === 'n' || operand === 'b' ? this.number() : Number(operand);
      if (operand !== 'n') this.at += size;
    }
  }

  /** The record up to the end of the last instruction that does something. */
  trimmed(addressSize: number): Uint8Array {
    let end = this.at;
    while (this.at < this.bytes.length) {
      const code = this.byte();
      const operands = SHORT_OPERANDS[code >> 6] ?? OPERANDS[code];
      if (operands === undefined) return this.bytes;
      this.skip(operands === 'address' ? `${addressSize}` : operands);
      if (code !== 0) end = this.at;
    }
    return this.bytes.subarray(0, end);
  }
}

function readCommon(bytes: Uint8Array, start: number, addressBytes: number): Style | undefined {
  const cursor = new Cursor(bytes, FUNCTION_ADDRESS);
  const sizeOf = (encoding: number): number => POINTER_SIZES[encoding & 7] ?? addressBytes;
  const version = cursor.byte();
  let augmentation = '';
  for (let letter = cursor.byte(); letter !== 0; letter = cursor.byte()) augmentation += String.fromCharCode(letter);
  if (![1, 3, 4].includes(version) || !/^(?:z[LPRS]*)?$/.test(augmentation)) return undefined;
  cursor.skip(`${version === 4 ? '2' : ''}nn${version === 1 ? '1' : 'n'}${augmentation && 'n'}`);
  let addressSize = addressBytes;
  for (const letter of augmentation.replace(/[zS]/g, '')) {
    const encoding = cursor.byte();
    if ((encoding & 0x70) === ALIGNED_POINTER) return undefined;
    if (letter === 'R') addressSize = sizeOf(encoding);
    if (letter === 'P') cursor.at += sizeOf(encoding);
  }
  const record: UnwindRecord = { type: 'common', start, bytes: cursor.trimmed(addressSize), relocations: [] };
  return { record, addressSize, augmented: augmentation !== '' };
}

function readFunction(bytes: Uint8Array, start: number, { record, addressSize, augmented }: Style): UnwindRecord {
  const cursor = new Cursor(bytes, FUNCTION_ADDRESS + 2 * addressSize);
  if (augmented) cursor.skip('b');
  return { type: 'function', start, bytes: cursor.trimmed(addressSize), relocations: [], common: record };
}

function readRecords(section: Uint8Array, addressBytes: number): UnwindRecord[] | undefined {
  const view = new DataView(section.buffer, section.byteOffset, section.length);
  const styles = new Map<number, Style | undefined>();
  const records: UnwindRecord[] = [];
  for (let start = 0, size = 0; start < section.length; start += size) {
    size = start + 4 > section.length ? Number.POSITIVE_INFINITY : view.getUint32(start, true) + 4;
    if (start + size > section.length || (size > 4 && size <= FUNCTION_ADDRESS)) return undefined;
    const bytes = section.subarray(start, start + size);
    if (size === 4) {
      records.push({ type: 'end', start, bytes, relocations: [] });
      continue;
    }
    const distance = view.getUint32(start + COMMON_POINTER, true);
    if (distance === 0) styles.set(start, readCommon(bytes, start, addressBytes));
    const style = styles.get(distance === 0 ? start : start + COMMON_POINTER - distance);
    if (style === undefined) return undefined;
    records.push(distance === 0 ? style.record : readFunction(bytes, start, style));
  }
  return records;
}

/** Undefined for a section that is damaged or of an unknown kind, which is then linked as it is. */
export function unwindRecords({ module }: Piece, { bytes, relocations }: Contents): UnwindRecord[] | undefined {
  const records = readRecords(bytes, module.object.addressBytes);
  if (records === undefined) return undefined;
  for (const relocation of relocations) {
    const record = itemAt(records, relocation.offset);
    if (relocation.offset + relocation.kind.size > record.start + record.bytes.length) return undefined;
    record.relocations.push(...shifted([relocation], -record.start));
  }
  return records;
}

export const targetOf = ({ module }: Piece, { target, index }: Relocation): Piece | undefined =>
  target === 'area' ? module.pieces[index] : module.symbols[index].piece;

/** The piece with the code that a function's record describes. */
export function describedPiece(table: Piece, { type, relocations }: UnwindRecord): Piece | undefined {
  const address = relocations.find(({ offset }) => offset === FUNCTION_ADDRESS);
  return type === 'function' && address ? targetOf(table, address) : undefined;
}
