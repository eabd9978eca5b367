/** Works out, from the words of a form, its fixed bits, its register fields and a relocation kind for each value. */
import { checkedKind } from '../object/check-kind';
import { type BitField, type ByteOrder, type RelocationKind, relocationKind } from '../object/relocation-kind';
import { DescriptionError, demand, isRecord } from '../support/description-error';
import { hex } from '../support/int';
import type { RegisterOperand, ValueOperand } from './operands';
import type { Pattern, Slot } from './pattern';

/** A constant; an operand by name; or some of its bits, as in `'address[15:8]'`. */
export type Contents = number | bigint | string;

/** One instruction word: its contents as a whole, or by bits, as in `{ '15:12': 0b0110, '11:8': 'rd' }`. The rest are 0. */
export type InstructionWord = Contents | Readonly<Record<string, Contents>>;

export interface WordFormat {
  readonly wordBytes: number;
  readonly byteOrder: ByteOrder;
}

/** All the words of a form are one integer of `size` bytes in the CPU's byte order. */
export interface Encoding {
  readonly size: number;
  readonly fixed: bigint;
  /** By slot. Those of a register have only `fields`. */
  readonly kinds: readonly RelocationKind[];
}

/** The size of a unit is kept in a byte. */
const LONGEST = 255;

interface BitRange {
  readonly low: number;
  readonly width: number;
}

function rangeOf(text: string, bits: number, whole: string): BitRange {
  const [, first, second = first] = /^(\d+)(?::(\d+))?$/.exec(text) ?? [];
  if (first === undefined || Number(first) < Number(second)) {
    throw new DescriptionError(`'${text}' is not a bit such as '7', or a range from high to low such as '7:4'`);
  }
  if (Number(first) >= bits) throw new DescriptionError(`bits ${text} are not within ${whole} of ${bits} bits`);
  return { low: Number(second), width: Number(first) - Number(second) + 1 };
}

function partsOf(word: InstructionWord, bits: number): (readonly [BitRange, string, Contents])[] {
  if (Array.isArray(word)) throw new DescriptionError('each word is an argument of form(), and not in an array');
  const entries = isRecord(word) ? Object.entries(word) : [[`${bits - 1}:0`, word] as const];
  const parts = entries.map(([text, contents]) => [rangeOf(text, bits, 'a word'), text, contents] as const);
  const ascending = parts.toSorted(([left], [right]) => left.low - right.low);
  for (const [index, [{ low }, text]] of ascending.entries()) {
    const below = ascending[index - 1];
    if (below && below[0].low + below[0].width > low)
      throw new DescriptionError(`bits ${text} overlap bits ${below[1]}`);
  }
  return parts;
}

function constantOf(contents: unknown, { width }: BitRange, text: string): bigint {
  demand(
    typeof contents === 'bigint' || Number.isSafeInteger(contents),
    `bits ${text}`,
    'an integer or an operand',
    contents,
  );
  const constant = BigInt(contents as number);
  if (constant >> BigInt(width) === 0n) return constant;
  throw new DescriptionError(`${constant}${constant > 9n ? ` (${hex(constant)})` : ''} does not fit in bits ${text}`);
}

const droppedBits = ({ operand }: Slot): number => (operand.type === 'value' ? Math.log2(operand.alignment ?? 1) : 0);

function adviceFor(contents: string): string {
  if (contents.includes('{')) return '; only a pattern has braces';
  return /^\d/.test(contents) ? '; a constant is a number without quotes, such as 0b0101' : '';
}

/** The slot that `contents` names, and which of its stored bits comes first. */
function sourceOf(contents: string, { width }: BitRange, pattern: Pattern): readonly [Slot, number] {
  const [, name, slice] = /^(\w+)(?:\[(.*)\])?$/.exec(contents) ?? [];
  const slot = pattern.slots.find(({ text }) => text === name);
  if (slot === undefined) {
    throw new DescriptionError(`'${contents}' is not an operand of the pattern${adviceFor(contents)}`);
  }
  if (slice === undefined) return [slot, 0];
  const taken = rangeOf(slice, 64, 'a value');
  if (taken.width !== width)
    throw new DescriptionError(`'${contents}' has ${taken.width} bits, and its field has ${width}`);
  if (taken.low < droppedBits(slot)) throw new DescriptionError(`'${contents}' has bits below the operand's alignment`);
  return [slot, taken.low - droppedBits(slot)];
}

function checkRegisters({ codes }: RegisterOperand, name: string, fields: readonly BitField[]): void {
  let stored = 0n;
  for (const { from, width } of fields) stored |= ((1n << BigInt(width)) - 1n) << BigInt(from);
  for (const [register, code] of codes) {
    if ((BigInt(code) & ~stored) === 0n) continue;
    throw new DescriptionError(`register '${register}' is number ${code}, which does not fit in the bits of '${name}'`);
  }
}

/** A checked value would lose the bits in a gap without a word. One that has only its high bits stored means to. */
function checkForGaps(slot: Slot, fields: readonly BitField[]): void {
  const ascending = fields.toSorted((left, right) => left.from - right.from);
  let next = ascending[0].from;
  for (const { from, width } of ascending) {
    const dropped = droppedBits(slot);
    if (from > next)
      throw new DescriptionError(`bits ${from + dropped - 1}:${next + dropped} of {${slot.text}} are in no field`);
    next = Math.max(next, from + width);
  }
}

function kindOf(slot: Slot, fields: BitField[], size: number, mnemonic: string): RelocationKind {
  const { operand, text } = slot;
  if (operand.type === 'register') {
    // A register that has only one number, such as an accumulator, needs no bits.
    if (fields.length === 0 && new Set(operand.codes.values()).size === 1) return relocationKind({ size, fields });
    checkRegisters(operand, text, fields);
  }
  if (fields.length === 0) throw new DescriptionError(`{${text}} is in the pattern, but in none of the bits`);
  if (operand.type === 'value' && operand.check !== 'none') checkForGaps(slot, fields);
  const rules: Partial<ValueOperand> = operand.type === 'value' ? operand : {};
  const { name = mnemonic, check, alignment, placeAlignment, relativeTo: pcBias } = rules;
  return checkedKind({ name, size, fields, shift: droppedBits(slot), check, alignment, placeAlignment, pcBias });
}

export function encodingOf(
  words: readonly InstructionWord[],
  pattern: Pattern,
  mnemonic: string,
  { wordBytes, byteOrder }: WordFormat,
): Encoding {
  if (words.length === 0) throw new DescriptionError('there is no instruction word after the pattern');
  demand(words.length * wordBytes <= LONGEST, 'its size', `at most ${LONGEST} bytes`, words.length * wordBytes);
  const bits = wordBytes * 8;
  const fields = pattern.slots.map((): BitField[] => []);
  let fixed = 0n;
  for (const [index, word] of words.entries()) {
    const base = bits * (byteOrder === 'little' ? index : words.length - 1 - index);
    for (const [range, text, contents] of partsOf(word, bits)) {
      if (typeof contents === 'string') {
        const [slot, from] = sourceOf(contents, range, pattern);
        fields[slot.index].push({ from, to: base + range.low, width: range.width });
      } else fixed |= constantOf(contents, range, text) << BigInt(base + range.low);
    }
  }
  const size = words.length * wordBytes;
  return { size, fixed, kinds: pattern.slots.map((slot) => kindOf(slot, fields[slot.index], size, mnemonic)) };
}
