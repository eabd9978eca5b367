import type { ObjectModule } from '../object/model';
import { bitsOf, type RelocationKind, rangeOf } from '../object/relocation-kind';
import { type Int, signed, subtract, unsigned } from '../support/int';
import type { Machine } from './model';

export const isAligned = (value: Int, alignment: number): boolean =>
  alignment === 1 || (typeof value === 'number' ? value % alignment === 0 : value % BigInt(alignment) === 0n);

/** The start of the block that an address lies in, for a kind that stores only the low bits of one. */
export const blockOf = (kind: RelocationKind, address: Int): Int =>
  subtract(address, unsigned(address, bitsOf(kind) + kind.shift));

/**
 * The width at which a value wraps before it is checked: that of the CPU's addresses, as in the originals. But then
 * nothing could overflow a field as wide as an address, so an extended object has it checked at the assembler's 32 bits,
 * or at 64 if the field has more than 32.
 */
export function wrapBitsOf(kind: RelocationKind, { format }: ObjectModule, machine: Machine): number {
  const addressBits = machine.addressBytes * 8;
  if (format !== 'extended') return addressBits;
  const fieldBits = bitsOf(kind) + kind.shift;
  const valueBits = Math.max(fieldBits > 32 ? 64 : 32, addressBits);
  const spare = fieldBits - addressBits;
  // A distance in a field of just that width is meant to wrap.
  return spare > 0 || (spare === 0 && kind.pcBias === undefined) ? valueBits : addressBits;
}

/** Decides whether a value suits its relocation. */
export class RangeChecker {
  private readonly ranges = new Map<RelocationKind, readonly [Int, Int]>();

  /** `value` is already relative to the page or the program counter, and wraps at `bits`; `next` follows the relocated bytes. */
  accepts(kind: RelocationKind, value: Int, bits: number, page: Int, next: Int): boolean {
    if (!isAligned(value, kind.alignment)) return false;
    const { check } = kind;
    if (check === 'none') return true;
    const wrapped = unsigned(value, bits);
    if (check === 'page') return wrapped <= 0xff;
    if (check === 'page0') return wrapped <= 0xff && page === 0;
    if (check === 'block') return blockOf(kind, wrapped) === blockOf(kind, unsigned(next, bits));
    const [low, high] = this.rangeOf(kind);
    const nearZero = signed(value, bits);
    return (check !== 'signed' && wrapped <= high) || (nearZero >= low && nearZero <= high);
  }

  private rangeOf(kind: RelocationKind): readonly [Int, Int] {
    let range = this.ranges.get(kind);
    if (range === undefined) {
      range = rangeOf(kind);
      this.ranges.set(kind, range);
    }
    return range;
  }
}
