/** Matches a line of a pseudo-instruction against the pattern of a form. */
import type { Context } from '../assembler/context';
import type { Operand, RegisterOperand } from './operands';
import { isSignOfValue, type Pattern, type Slot, slotNameOf } from './pattern';
import type { Argument } from './store';

/** Gives an operand of an inner instruction from those of the pseudo-instruction. */
type Source = (given: readonly Argument[], context: Context<unknown>) => Argument;

/** The inner operand's number for each of the outer one's, if it has all their names. */
function renumbering(outer: RegisterOperand, inner: RegisterOperand): ReadonlyMap<number, number> | undefined {
  const numbers = new Map<number, number>();
  for (const [name, code] of outer.codes) {
    const wanted = inner.codes.get(name);
    if (wanted === undefined || (numbers.get(code) ?? wanted) !== wanted) return undefined;
    numbers.set(code, wanted);
  }
  return numbers;
}

function passOn({ operand: outer, index }: Slot, inner: Operand): Source | undefined {
  if (outer.type === 'value' || inner.type === 'value')
    return outer.type === inner.type ? (given) => given[index] : undefined;
  if (outer.codes === inner.codes) return (given) => given[index];
  const numbers = renumbering(outer, inner);
  return numbers && ((given) => numbers.get(given[index] as number) ?? given[index]);
}

/** A register's name, or an integer whose sign may be a piece of its own. */
function takeConstant(operand: Operand, pieces: string[]): Source | undefined {
  const negative = operand.type === 'value' && pieces[0] === '-' && pieces.shift() !== undefined;
  const piece = pieces.shift();
  if (piece === undefined) return undefined;
  if (operand.type === 'register') {
    const code = operand.codes.get(piece.toLowerCase());
    return code === undefined ? undefined : () => code;
  }
  const number = Number(piece) * (negative ? -1 : 1);
  return Number.isSafeInteger(number) ? (_, context) => context.constant(number, context.position) : undefined;
}

interface LineMatch {
  readonly sources: readonly Source[];
  /** How many operands the form reads in another way than the line's were read, so that it may mean others. */
  readonly otherReads: number;
}

/** @param line its pieces after the mnemonic */
export function matchLine({ tokens }: Pattern, line: readonly string[], outer: Pattern): LineMatch | undefined {
  const pieces = [...line];
  const sources: Source[] = [];
  let otherReads = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'slot') {
      if (pieces[0] === '-' && isSignOfValue(token, tokens[index + 1])) continue;
      if (pieces.shift()?.toLowerCase() !== token.text) return undefined;
      continue;
    }
    const { operand } = token;
    const slot = outer.slots.find(({ text }) => text === slotNameOf(pieces[0] ?? ''));
    if (slot !== undefined) pieces.shift();
    const source = slot === undefined ? takeConstant(operand, pieces) : passOn(slot, operand);
    if (source === undefined) return undefined;
    sources.push(source);
    if (operand.read !== slot?.operand.read) otherReads++;
  }
  return pieces.length === 0 ? { sources, otherReads } : undefined;
}
