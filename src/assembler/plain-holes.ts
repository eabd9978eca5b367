/**
 * Most holes hold a number, or else `label`, `label+2` or `1$` as an address or a short branch. This fills those without
 * evaluating an expression. It declines whatever could be a fault or needs a second look, which `emit` then handles.
 */
import { type RelocationKind, storeUnit } from '../object/relocation-kind';
import {
  BLANK,
  CLASSES,
  DIGIT,
  DIGIT_VALUES,
  DOLLAR,
  DOT,
  LETTER,
  MINUS,
  NAME,
  OPEN_SQUARE,
  PLUS,
  ZERO,
} from '../source/characters';
import { PRECEDENCE } from './arithmetic';
import type { Assembly } from './assembly';
import type { KnownHole, KnownStatement } from './known-statements';
import { reusableNumber } from './literals';
import { OPEN } from './memo';
import type { ModuleSymbol } from './symbol';

/** Larger offsets could wrap. */
const LARGEST_OFFSET = 9999;
const LOWER_X = 0x78;

/** Whether a hole of this kind is nothing but the value's low bytes, or a signed byte of distance. */
export function isPlainHole(assembly: Assembly, kind: RelocationKind, rest: KnownHole['rest']): boolean {
  const { size, shift, fields, alignment, bitAddress, pcBias, check } = kind;
  if (rest !== 0 || size > 4 || shift !== 0 || fields !== undefined || alignment > 1 || bitAddress) return false;
  if (assembly.valueBits > 32 || assembly.output.unitBytes > 1) return false;
  if (pcBias !== undefined) return size === 1 && check === 'signed';
  return assembly.relocationFor === undefined && assembly.kinds.canStore(kind, assembly);
}

/** Takes a decimal `+2` or `-2` if one comes next. Gives NaN if the expression does not end after that. */
function readOffset({ scanner, state }: Assembly): number {
  const { text } = scanner;
  let at = scanner.position;
  const sign = text[at];
  let offset = 0;
  if ((sign === PLUS || sign === MINUS) && CLASSES[text[at + 1]] === DIGIT && state.radix === 10) {
    for (at++; CLASSES[text[at]] === DIGIT && offset <= LARGEST_OFFSET; at++) offset = offset * 10 + text[at] - ZERO;
  }
  if (offset > LARGEST_OFFSET || CLASSES[text[at]] & NAME) return Number.NaN;
  while (CLASSES[text[at]] === BLANK) at++;
  scanner.position = at;
  if (PRECEDENCE[text[at]] !== 0 || text[at] === OPEN_SQUARE) return Number.NaN;
  return sign === MINUS ? 0 - offset : offset;
}

/** Adds the statement's own bytes and a unit of zeros for the hole, and gives the unit's offset. */
function reserve({ memo, output }: Assembly, known: KnownStatement, { size }: RelocationKind): number {
  memo.statements.repeat(known, output, 0, memo.statements.sizeOf(known));
  return output.unit(size);
}

function addBranch(assembly: Assembly, known: KnownStatement, kind: RelocationKind, target: number): boolean {
  const { output, memo, runAddress } = assembly;
  const distance = target - (runAddress as number) - memo.statements.sizeOf(known) - (kind.pcBias as number);
  if (distance < -128 || distance > 127) return false;
  const offset = reserve(assembly, known, kind);
  output.code[offset] = distance;
  return true;
}

function addReference(
  assembly: Assembly,
  known: KnownStatement,
  kind: RelocationKind,
  symbol: ModuleSymbol,
  sum: number,
): void {
  const { output, valueBits, byteOrder } = assembly;
  const { type: target, index } = symbol.base ?? symbol;
  const addend = (sum << (32 - valueBits)) >> (32 - valueBits);
  const offset = reserve(assembly, known, kind);
  storeUnit(output.code, offset, kind.size, addend, byteOrder);
  output.relocations.push({ offset, kind, target, index, addend });
}

/** For a decimal or `0x` number of up to five digits that fits. */
function fillWithNumber(assembly: Assembly, known: KnownStatement, { kind, relocatableOnly }: KnownHole): boolean {
  const { scanner, state, output, byteOrder } = assembly;
  const { text, position } = scanner;
  if (relocatableOnly || kind.check !== 'none' || kind.pcBias !== undefined || state.radix !== 10) return false;
  const radix = text[position] === ZERO && text[position + 1] === LOWER_X ? 16 : 10;
  const first = radix === 16 ? position + 2 : position;
  let number = 0;
  let at = first;
  for (; DIGIT_VALUES[text[at]] < radix && at < first + 5; at++) number = number * radix + DIGIT_VALUES[text[at]];
  if (at === first || CLASSES[text[at]] & NAME || number >= (kind.size === 1 ? 0x100 : 0x8000)) return false;
  scanner.position = at;
  if (readOffset(assembly) !== 0) return false;
  const offset = reserve(assembly, known, kind);
  storeUnit(output.code, offset, kind.size, number, byteOrder);
  return true;
}

/** Assembles a known statement whose plain hole starts at the scanner's position, and says whether it could. */
export function fillPlainHole(assembly: Assembly, known: KnownStatement, hole: KnownHole): boolean {
  const { scanner, symbols, memo } = assembly;
  const { kind } = hole;
  const first = scanner.skipBlanks();
  let symbol: ModuleSymbol | undefined;
  if (CLASSES[first] === LETTER && first !== DOLLAR && first !== DOT) {
    const word = scanner.words.at(scanner.text, scanner.position);
    scanner.position += word.text.length;
    symbol = word.symbol ?? symbols.of(word);
  } else {
    const number = CLASSES[first] === DIGIT ? reusableNumber(assembly) : -1;
    if (number < 0) return CLASSES[first] === DIGIT && fillWithNumber(assembly, known, hole);
    symbol = symbols.findReusable(number);
  }
  const offset = readOffset(assembly);
  if (Number.isNaN(offset) || symbol?.changes || symbol?.assigned || symbol?.predefined) return false;

  if (symbol !== undefined && symbol.pass !== 0) {
    const sum = (symbol.value as number) + offset;
    if (kind.pcBias !== undefined) return symbol.base === assembly.output.area && addBranch(assembly, known, kind, sum);
    addReference(assembly, known, kind, symbol, sum);
  } else if (symbol?.global) {
    if (kind.pcBias !== undefined) return false;
    memo.await(symbol);
    addReference(assembly, known, kind, symbol, offset);
  } else {
    if (assembly.phase !== 'first' || hole.relocatableOnly) return false;
    memo.depend(OPEN);
    reserve(assembly, known, kind);
  }
  return true;
}
