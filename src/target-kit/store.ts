/** Puts the operands of one instruction into its bits. */
import type { Context } from '../assembler/context';
import type { Value } from '../assembler/value';
import { bitsOf, type RelocationKind, rangeOf } from '../object/relocation-kind';
import { DescriptionError } from '../support/description-error';
import { add, hex, type Int, signed, subtract, toInt } from '../support/int';
import type { Encoding } from './encoding';
import type { Pattern } from './pattern';

/** A register's number, or a value. */
export type Argument = number | Value;

function scattered(number: Int, { fields = [], shift }: RelocationKind): bigint {
  const whole = BigInt(number);
  let bits = 0n;
  for (const { from, to, width } of fields) bits |= BigInt.asUintN(width, whole >> BigInt(from + shift)) << BigInt(to);
  return bits;
}

function isInRange(number: Int, kind: RelocationKind, context: Context<unknown>): boolean {
  // Arithmetic has this many bits, so -1 and the largest value cannot be told apart in a field that is as wide.
  if (kind.check === 'none' || bitsOf(kind) + kind.shift >= context.valueBits) return true;
  const [low, high] = rangeOf(kind);
  return number >= low && number <= high;
}

const isMultiple = (number: Int, alignment: number): boolean =>
  alignment === 1 || BigInt(number) % BigInt(alignment) === 0n;

function surelyFits(value: Value, kind: RelocationKind, here: Value, context: Context<unknown>): boolean {
  if (kind.check === 'block') return false;
  let number = value.exact;
  if (kind.pcBias !== undefined) {
    if (value.base !== here.base) return false;
    number = signed(subtract(number, add(here.exact, kind.pcBias)), context.addressBytes * 8);
  } else if (!value.isAbsolute) return false;
  return isInRange(number, kind, context) && isMultiple(number, kind.alignment);
}

/** Whether all the values are known now, and fit an instruction that is `here`. */
export const allFit = (
  { kinds }: Encoding,
  given: readonly Argument[],
  here: Value,
  context: Context<unknown>,
): boolean => given.every((each, index) => typeof each === 'number' || surelyFits(each, kinds[index], here, context));

function checkConstant(value: Value, kind: RelocationKind, context: Context<unknown>): void {
  const { exact } = value;
  const { alignment } = kind;
  const inRange = isInRange(exact, kind, context);
  if (inRange && isMultiple(exact, alignment)) return;
  const [low, high] = rangeOf(kind);
  const fault = inRange
    ? `is not a multiple of ${alignment}`
    : `is out of range: '${context.mnemonic}' takes ${low} to ${subtract(high, alignment - 1)} here`;
  context.error('a', `${exact > 0xfffff ? hex(exact) : exact} ${fault}`, { at: value });
}

/** The numbers in a table of registers are checked once, but a `read` may give any. */
function checkRegister(code: number, kind: RelocationKind, name: string): void {
  if (kind.fields?.length === 0 || (code >= 0 && code < 2 ** bitsOf(kind))) return;
  throw new DescriptionError(`'read' gives register number ${code}, which does not fit in the bits of {${name}}`);
}

export function store(
  encoding: Encoding,
  pattern: Pattern,
  given: readonly Argument[],
  context: Context<unknown>,
): void {
  const { size, kinds } = encoding;
  const open: number[] = [];
  let bits = encoding.fixed;
  for (let index = 0; index < given.length; index++) {
    const each = given[index];
    const kind = kinds[index];
    if (typeof each === 'number') {
      if (pattern.slots[index].operand.read !== undefined) checkRegister(each, kind, pattern.slots[index].text);
      bits |= scattered(each, kind);
    } else if (each.isAbsolute && kind.pcBias === undefined && kind.check !== 'block') {
      checkConstant(each, kind, context);
      bits |= scattered(each.exact, kind);
    } else open.push(index);
  }
  context.unit(toInt(bits), size);
  for (const index of open) {
    const { operand } = pattern.slots[index];
    context.merge(given[index] as Value, kinds[index], operand.type === 'value' ? operand.hint : undefined);
  }
}
