/** Stores values in the output: now if they are known, as relocations if not. */
import { bitsOf, type RelocationKind, rangeOf, relocationKind, storeValue } from '../object/relocation-kind';
import { add, type Int, signed, subtract } from '../support/int';
import type { Assembly } from './assembly';
import { checkFit, checkWidth } from './fit';
import { PLACED } from './memo';
import { type Selection, type Value, WHOLE } from './value';

/** `.__.ABS.` is the first symbol that every module enters. */
const ABSOLUTE_SYMBOL_INDEX = 0;

/** Whole values of 1 to 8 bytes, by size. */
export const PLAIN: readonly RelocationKind[] = Array.from({ length: 9 }, (_, size) => relocationKind({ size }));

function addUnit(assembly: Assembly, kind: RelocationKind, value: Int, rest: Int): number {
  const { output, byteOrder } = assembly;
  const offset = output.unit(kind.size);
  if (rest !== 0)
    storeValue(output.code, offset, PLAIN[kind.size] ?? relocationKind({ size: kind.size }), rest, byteOrder);
  storeValue(output.code, offset, kind, value, byteOrder);
  return offset;
}

export function emitUnit(assembly: Assembly, unit: Int, size: number): void {
  addUnit(assembly, PLAIN[size] ?? relocationKind({ size }), unit, 0);
}

/** The kind for a value under `<` or `>`. */
function selectingKind(assembly: Assembly, value: Value, select: Selection, kind: RelocationKind): RelocationKind {
  const { scanner, kinds, mnemonic } = assembly;
  if (assembly.objectRules.format === 'extended' && (kind.shift > 0 || kind.pcBias !== undefined)) {
    scanner.error('r', 'this operand takes a whole address, not one byte of it', { at: value });
  }
  if (kind.size === 1 || kind.fields !== undefined || assembly.objectRules.format === 'extended')
    return kinds.selecting(kind, select);
  const { highByteInData, highByteInOperand, lowByteInWord } = assembly.dialect.errors;
  const highByteCode = mnemonic.startsWith('.') ? highByteInData : highByteInOperand;
  const code = select.shift === 0 ? lowByteInWord : highByteCode;
  const message = `one byte of a relocatable value cannot be stored in ${kind.size} bytes`;
  if (code !== '') scanner.error(code, message, { at: value });
  else if (select.shift === 0) scanner.warn('select', `${message}, so the whole value is`, { at: value });
  else {
    const hint = 'load the byte with an 8-bit instruction';
    scanner.warn(
      'select',
      `${message}; from the object file, the linker stores one byte and misplaces those after it`,
      { at: value, hint },
    );
    return kinds.selecting(kind, select);
  }
  return kind;
}

export function relocate(assembly: Assembly, value: Value, wanted: RelocationKind, rest: Int): void {
  const { base, select, exact } = value;
  if (base === undefined) checkWidth(assembly, value);
  // The linker measures a distance from where the bytes are stored.
  const addend = wanted.pcBias === undefined ? exact : subtract(exact, assembly.state.runOffset);
  const selected = select === WHOLE ? wanted : selectingKind(assembly, value, select, wanted);
  const kind = assembly.relocationFor?.(value, selected) ?? selected;
  if (!assembly.kinds.canStore(kind, assembly)) {
    const message = "this dialect's object format has no relocation for this operand, so its value must be known now";
    assembly.scanner.error('r', message, { at: value });
  }
  const offset = addUnit(assembly, select !== WHOLE && kind.size > 1 && !kind.fields ? wanted : kind, addend, rest);
  const index = base === undefined ? ABSOLUTE_SYMBOL_INDEX : base.index;
  assembly.output.relocations.push({ offset, kind, target: base === undefined ? 'symbol' : base.type, index, addend });
}

function checkAlignment({ scanner }: Assembly, value: Value, number: Int, kind: RelocationKind): void {
  if (BigInt(number) % BigInt(kind.alignment) === 0n) return;
  const subject = `${kind.pcBias === undefined ? '' : 'the distance to '}'${scanner.textAt(value)}'`;
  scanner.error('a', `${subject} is not a multiple of ${kind.alignment}`, { at: value });
}

function reportReach(assembly: Assembly, value: Value, distance: Int, kind: RelocationKind, hint?: string): void {
  const { scanner, settings } = assembly;
  const [low, high] = rangeOf(kind);
  if (distance >= low && distance <= high) return;
  const excess = distance < low ? subtract(low, distance) : subtract(distance, high);
  const unit = `${(settings.target.unitBytes ?? 1) > 1 ? 'word' : 'byte'}${excess === 1 ? '' : 's'}`;
  const message = `'${scanner.textAt(value)}' is ${excess} ${unit} beyond the reach of a branch (${low} to ${high})`;
  scanner.error('a', message, { at: value, hint });
}

function emitDistance(assembly: Assembly, value: Value, kind: RelocationKind, rest: Int, hint?: string): void {
  assembly.memo.depend(PLACED);
  const from = add(assembly.runAddress, kind.pcBias ?? 0);
  const addressBits = assembly.addressBytes * 8;
  // A field that is wider than an address holds any distance as it is.
  const isWide = kind.fields !== undefined && bitsOf(kind) + kind.shift > addressBits;
  const distance = signed(subtract(value.exact, from), isWide ? assembly.valueBits : addressBits);
  const surelyFits = kind.check === 'signed' && kind.fields === undefined && distance >= -128 && distance <= 127;
  if (kind.check !== 'none' && !surelyFits) reportReach(assembly, value, distance, kind, hint);
  if (kind.alignment > 1) checkAlignment(assembly, value, distance, kind);
  addUnit(assembly, kind, distance, rest);
}

/** See `Context.emit`. */
export function emit(assembly: Assembly, value: Value, kind: RelocationKind, rest: Int, hint?: string): void {
  if (kind.pcBias !== undefined) {
    if (value.base === assembly.output.area) emitDistance(assembly, value, kind, rest, hint);
    else relocate(assembly, value, kind, rest);
  } else if (value.base !== undefined || kind.check === 'block') {
    relocate(assembly, value, kind, rest);
  } else {
    const { number } = value;
    const limit = (kind.size === 1 ? 0x100 : 0x10000) >> (kind.check === 'signed' ? 1 : 0);
    const surelyFits = number >= 0 && number < limit && kind.fields === undefined;
    if (!surelyFits) checkFit(assembly, value, kind);
    if (kind.alignment > 1) checkAlignment(assembly, value, value.exact, kind);
    addUnit(assembly, kind, value.exact, rest);
  }
}
