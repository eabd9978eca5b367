/** Operand patterns such as `{rd}, [{rs} + {offset}]`. */
import { DescriptionError, demand } from '../support/description-error';
import { NAME, type Operand, type RegisterOperand } from './operands';

/** A place for an operand. `index` counts the pattern's slots. */
export interface Slot {
  readonly type: 'slot';
  readonly text: string;
  readonly operand: Operand;
  readonly index: number;
}

/** Text that must stand in the source: a name or number in lower case, or any other single character. */
export interface Literal {
  readonly type: 'word' | 'mark';
  readonly text: string;
}

export type Token = Slot | Literal;

export interface Pattern {
  readonly tokens: readonly Token[];
  readonly slots: readonly Slot[];
  /** As messages show it. */
  readonly text: string;
}

export type Operands = Readonly<Record<string, Operand>>;

/** Slots with their braces, names and numbers, and single characters. */
export const piecesOf = (text: string): string[] => text.match(/\{\w+\}|[\w.$]+|\S/g) ?? [];

export const slotNameOf = (piece: string): string | undefined => /^\{(\w+)\}$/.exec(piece)?.[1];

/** `[{rs} + {offset}]` also takes `[r1 - 2]`. */
export const isSignOfValue = (token: Token, following: Token | undefined): boolean =>
  token.text === '+' && following?.type === 'slot' && following.operand.type === 'value';

const OPERATORS = '+-*/%&|^';

const isExpression = (token: Token | undefined): boolean =>
  token?.type === 'slot' && token.operand.type === 'value' && token.operand.read === undefined;

/** An expression ends before an operator that leads to a register or keyword. What a `read` takes is not known here. */
const mayEndExpression = (token: Token | undefined): boolean =>
  token?.type === 'slot' ? !isExpression(token) : token?.type === 'word' && NAME.test(token.text);

/** Refuses a pattern that no statement could match. */
function checkMarks(tokens: readonly Token[]): void {
  for (const [index, { type, text }] of tokens.entries()) {
    if (type !== 'mark') continue;
    if (index === 0 && ':='.includes(text))
      throw new DescriptionError(`a pattern cannot start with '${text}', which would define the mnemonic as a symbol`);
    const before = tokens[index - 1];
    if (OPERATORS.includes(text) && isExpression(before) && !mayEndExpression(tokens[index + 1])) {
      const cause = `the '${text}' after {${before.text}} would be read as part of its expression`;
      throw new DescriptionError(`${cause}; give that operand a 'read' that calls term()`);
    }
  }
}

export function parsePattern(text: string, operands: Operands): Pattern {
  demand(typeof text === 'string', 'the pattern', "a text such as '{rd}, {rs}'", text);
  const slots: Slot[] = [];
  const tokens = piecesOf(text).map((piece): Token => {
    const name = slotNameOf(piece);
    if (name === undefined) {
      if (piece === ';') throw new DescriptionError("a pattern cannot hold ';', which starts a comment");
      return { type: NAME.test(piece) || /^\d/.test(piece) ? 'word' : 'mark', text: piece.toLowerCase() };
    }
    if (!Object.hasOwn(operands, name)) {
      throw new DescriptionError(
        `${piece} is not in 'operands', which has ${Object.keys(operands).join(', ') || 'none'}`,
      );
    }
    if (slots.some((slot) => slot.text === name)) throw new DescriptionError(`${piece} is in the pattern twice`);
    slots.push({ type: 'slot', text: name, operand: operands[name], index: slots.length });
    return slots[slots.length - 1];
  });
  checkMarks(tokens);
  return { tokens, slots, text: text.replace(/\{(\w+)\}/g, '$1').trim() };
}

const sameRegisters = ({ codes }: RegisterOperand, other: RegisterOperand): boolean =>
  codes === other.codes ||
  (codes.size === other.codes.size && [...codes].every(([name, code]) => other.codes.get(name) === code));

/** Whether two patterns read the same text in the same way, so that only the values can decide between them. */
export function sameShape({ tokens }: Pattern, other: Pattern): boolean {
  const alike = (left: Token, right: Token): boolean => {
    if (left.type !== 'slot' || right.type !== 'slot') return left.type === right.type && left.text === right.text;
    const [one, two] = [left.operand, right.operand];
    if (one.type === 'value' || two.type === 'value') return one.type === two.type && one.read === two.read;
    return one.read === two.read && sameRegisters(one, two);
  };
  return tokens.length === other.tokens.length && tokens.every((token, index) => alike(token, other.tokens[index]));
}
