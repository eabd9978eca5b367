/** Expressions, which are evaluated as they are read. */
import {
  AMPERSAND,
  CARET,
  CLASSES,
  CLOSE,
  CLOSE_SQUARE,
  COMMA,
  DIGIT,
  DIGIT_VALUES,
  DOLLAR,
  DOUBLE_QUOTE,
  GREATER,
  HASH,
  LESS,
  MINUS,
  OPEN,
  OPEN_SQUARE,
  PERCENT,
  PLUS,
  QUOTE,
  SLASH,
  TILDE,
} from '../source/characters';
import type { Int } from '../support/int';
import { calculate, PRECEDENCE } from './arithmetic';
import type { Assembly } from './assembly';
import { LIMITS } from './limits';
import { RADIX_LETTERS, radixMark, readCharacter, readDigits, readNumber, reusableNumber } from './literals';
import { reusableValue, symbolValue } from './references';
import { type Selection, Value, WHOLE } from './value';

export function readExpression(assembly: Assembly): Value {
  return readBinary(assembly, 0, 0);
}

/** An expression whose value must be known now. */
export function readAbsolute(assembly: Assembly): Value {
  const value = readBinary(assembly, 0, 0);
  if (value.base === undefined) return value;
  assembly.scanner.error('r', `${describeBase(value)}, but an absolute value is needed here`, { at: value });
  return value.withConstant(value.exact);
}

/** Why a value is not known before linking. */
export function describeBase({ base }: Value): string {
  if (base?.type === 'symbol') return `'${base.name}' is defined in another module`;
  return `this address in area '${base?.name}' is not known until link time`;
}

/** Reads terms and the operators that bind more tightly than `floor`. */
function readBinary(assembly: Assembly, floor: number, depth: number): Value {
  const { scanner } = assembly;
  let left = readTerm(assembly, depth);
  for (;;) {
    const operator = scanner.skipBlanks();
    if (operator === OPEN_SQUARE && assembly.subscript !== undefined) {
      scanner.position++;
      const index = readBinary(assembly, 0, depth + 1);
      scanner.expect(CLOSE_SQUARE);
      const { exact, base, select } = assembly.subscript(left, index);
      left = new Value(exact, base, select, left.start, scanner.position);
      continue;
    }
    const precedence = PRECEDENCE[operator];
    if (precedence <= floor || assembly.hooks?.endsExpression()) return left;
    if (operator === LESS || operator === GREATER) {
      if (scanner.text[scanner.position + 1] !== operator) rejectComparison(assembly, operator);
      scanner.position++;
    }
    scanner.position++;
    const right = readBinary(assembly, precedence, depth);
    left =
      left.base === undefined && right.base === undefined
        ? absoluteResult(assembly, operator, left, right)
        : relocatableResult(assembly, operator, left, right);
  }
}

function rejectComparison({ scanner }: Assembly, operator: number): never {
  const sign = String.fromCharCode(operator);
  const hint = `'${sign}${sign}' shifts; to compare, test a difference with .iflt or .ifgt`;
  return scanner.fail('q', `'${sign}' is not a binary operator`, { hint });
}

function absoluteResult(assembly: Assembly, operator: number, left: Value, right: Value): Value {
  let result: Int = 0;
  if (right.exact !== 0 || (operator !== SLASH && operator !== PERCENT)) {
    result = calculate(operator, left.exact, right.exact, assembly.valueBits);
  } else assembly.scanner.error('z', 'division by zero', { at: right });
  return new Value(result, undefined, WHOLE, left.start, right.end);
}

function relocatableResult(assembly: Assembly, operator: number, left: Value, right: Value): Value {
  const { scanner } = assembly;
  const at = { start: left.start, end: right.end };
  if (operator === PLUS || operator === MINUS) {
    const result = calculate(operator, left.exact, right.exact, assembly.valueBits);
    let base = operator === PLUS ? (left.base ?? right.base) : left.base;
    if (operator === PLUS) {
      if (left.base && right.base) scanner.error('r', 'two relocatable values cannot be added', { at });
    } else if (right.base?.type === 'area' && right.base === left.base) base = undefined;
    else if (right.base !== undefined) {
      const hint = 'only a label of the same area can be subtracted from a label';
      scanner.error('r', `${describeBase(right)}, so it cannot be subtracted`, { at: right, hint });
    }
    const select = base === undefined ? WHOLE : higher(left.select, right.select);
    return new Value(result, base, select, at.start, at.end);
  }
  const shift = right.base === undefined && operator === GREATER ? right.number : 0;
  if (assembly.syntax.shiftSelectsByte && (shift === 8 || shift === 16 || shift === 24)) {
    return new Value(left.exact, left.base, { shift, operator: undefined }, at.start, at.end);
  }
  const culprit = left.base === undefined ? right : left;
  const hint =
    operator === GREATER || operator === AMPERSAND || operator === SLASH
      ? 'write <label for its low byte and >label for its high byte'
      : undefined;
  scanner.error('r', `${describeBase(culprit)}, so only a constant can be added or subtracted`, { at: culprit, hint });
  return absoluteResult(assembly, operator, left, right);
}

export function constant(assembly: Assembly, number: Int, start: number): Value {
  return new Value(assembly.reduce(number), undefined, WHOLE, start, assembly.scanner.position);
}

export function checkDepth({ scanner }: Assembly, depth: number): void {
  if (depth > LIMITS.expressionDepth) {
    scanner.fail('q', `this expression is nested more than ${LIMITS.expressionDepth} levels deep`);
  }
}

export function readTerm(assembly: Assembly, depth: number): Value {
  const { scanner } = assembly;
  checkDepth(assembly, depth);
  const own = assembly.hooks?.term(depth);
  if (own !== undefined) return own;
  const first = scanner.skipBlanks();
  const start = scanner.position;
  if (CLASSES[first] === DIGIT) {
    const label = reusableNumber(assembly);
    return label >= 0 ? reusableValue(assembly, label, start) : constant(assembly, readNumber(assembly), start);
  }
  const radix = first === DOLLAR ? radixMark(assembly) : 0;
  if (radix !== 0) {
    scanner.position += 2;
    return constant(assembly, readDigits(assembly, start, radix), start);
  }
  const word = scanner.word();
  if (word !== undefined) return symbolValue(assembly, assembly.symbols.of(word), start);
  return readMarkedTerm(assembly, first, depth + 1);
}

/** A term that starts with a bracket, a quote or a unary operator. */
function readMarkedTerm(assembly: Assembly, mark: number, depth: number): Value {
  const { scanner } = assembly;
  const start = scanner.position++;
  switch (mark) {
    case HASH:
    case PLUS:
      return readTerm(assembly, depth);
    case OPEN: {
      const inner = readBinary(assembly, 0, depth);
      if (scanner.peek() === COMMA)
        scanner.missing("')'", 'round brackets only group here; an indexed operand may need square ones');
      scanner.expect(CLOSE);
      return new Value(inner.exact, inner.base, inner.select, start, scanner.position);
    }
    case MINUS:
    case TILDE:
      return invert(assembly, mark, readTerm(assembly, depth), start);
    case LESS:
    case GREATER:
      return selectByte(assembly, mark, readTerm(assembly, depth), start);
    case QUOTE:
    case DOUBLE_QUOTE:
      return constant(assembly, readCharacters(assembly, mark), start);
    default:
      if (mark === CARET && assembly.syntax.caretRadix && RADIX_LETTERS[scanner.text[scanner.position]] !== 0) {
        return readInRadix(assembly, start, depth);
      }
      scanner.position = start;
      return scanner.missing('an expression', mark === PERCENT ? 'write a binary number as 0b1010' : undefined);
  }
}

/** The term after the `^` of `^x`. Digits of that radix are a number, even if they could be a name. */
function readInRadix(assembly: Assembly, start: number, depth: number): Value {
  const { scanner, state } = assembly;
  const radix = RADIX_LETTERS[scanner.text[scanner.position++]];
  if (DIGIT_VALUES[scanner.skipBlanks()] < radix) return constant(assembly, readDigits(assembly, start, radix), start);
  const outer = state.termRadix;
  state.termRadix = radix;
  try {
    return readTerm(assembly, depth);
  } finally {
    state.termRadix = outer;
  }
}

function invert(assembly: Assembly, mark: number, operand: Value, start: number): Value {
  const { scanner, valueBits } = assembly;
  if (operand.base !== undefined) {
    const action = mark === MINUS ? 'negated' : 'complemented';
    scanner.error('r', `${describeBase(operand)}, so it cannot be ${action}`, { at: operand });
  }
  const result =
    mark === MINUS ? calculate(MINUS, 0, operand.exact, valueBits) : calculate(CARET, -1, operand.exact, valueBits);
  return new Value(result, undefined, WHOLE, start, operand.end);
}

/** Of two selections in one expression, the original keeps the higher byte. */
function higher(left: Selection | undefined, right: Selection | undefined): Selection | undefined {
  return (right?.shift ?? -1) > (left?.shift ?? -1) ? right : left;
}

function selectByte({ valueBits, state }: Assembly, mark: number, operand: Value, start: number): Value {
  const { exact, base, select, end } = operand;
  const shift = mark === LESS ? 0 : state.highShift;
  if (base !== undefined)
    return new Value(exact, base, higher({ shift, operator: mark === LESS ? '<' : '>' }, select), start, end);
  const byte = calculate(AMPERSAND, calculate(GREATER, exact, shift, valueBits), 0xff, valueBits);
  return new Value(byte, undefined, WHOLE, start, end);
}

/** `'c`, or `"cc` with the characters in memory order. */
function readCharacters(assembly: Assembly, quote: number): number {
  const { scanner } = assembly;
  let number = readCharacter(assembly);
  if (quote === DOUBLE_QUOTE) {
    const second = readCharacter(assembly);
    number = assembly.byteOrder === 'big' ? (number << 8) | second : (second << 8) | number;
  }
  if (assembly.syntax.closingQuotes && scanner.text[scanner.position] === quote) scanner.position++;
  return number;
}
