/** The expressions of `-b` and `-g`: the assembler's operators over numbers and global symbols, evaluated exactly. */
import { type Int, toInt } from '../support/int';

export interface ExpressionFault {
  readonly message: string;
  /** Where in the text, and how many characters. */
  readonly at: number;
  readonly length: number;
}

/** Gives a symbol's value; `at` is the place of its name in the text. */
export type SymbolValues = (name: string, at: number) => Int;

const MAX_DEPTH = 200;
const MAX_SHIFT = 64n;
const RADIXES: Readonly<Record<string, number>> = { b: 2, '@': 8, o: 8, q: 8, d: 10, h: 16, x: 16 };
const RADIX_MARKS: Readonly<Record<string, number>> = { '%': 2, '&': 8, '#': 10, $: 16 };
const PRIORITIES: Readonly<Record<string, number>> = {
  '*': 6,
  '/': 6,
  '%': 6,
  '+': 5,
  '-': 5,
  '<<': 4,
  '>>': 4,
  '^': 3,
  '&': 2,
  '|': 1,
};

class Evaluator {
  fault: ExpressionFault | undefined;
  private depth = 0;

  constructor(
    private readonly text: string,
    private at: number,
    private readonly symbolValue: SymbolValues,
  ) {}

  whole(): bigint {
    const value = this.binary(0);
    // What follows a semicolon is a comment.
    if (this.match(/[^\s;][^;]*/y, false)) this.fail('an operator is missing here', this.text.length - this.at);
    return value;
  }

  private fail(message: string, length = 1, at = this.at): bigint {
    this.fault ??= { message, at, length };
    this.at = this.text.length;
    return 0n;
  }

  private match(pattern: RegExp, consume = true): string | undefined {
    while (this.text[this.at] === ' ' || this.text[this.at] === '\t') this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found !== undefined && consume) this.at += found.length;
    return found;
  }

  private binary(floor: number): bigint {
    let value = this.term();
    for (;;) {
      const operator = this.match(/<<|>>|[-+*/%^&|]/y, false);
      if (operator === undefined || PRIORITIES[operator] <= floor) return value;
      const at = this.at;
      this.at += operator.length;
      value = this.apply(operator, value, this.binary(PRIORITIES[operator]), at);
    }
  }

  private apply(operator: string, left: bigint, right: bigint, at: number): bigint {
    if (operator === '+') return left + right;
    if (operator === '-') return left - right;
    if (operator === '*') return left * right;
    if (operator === '&') return left & right;
    if (operator === '|') return left | right;
    if (operator === '^') return left ^ right;
    if (operator === '<<' || operator === '>>') {
      if (right < 0n || right > MAX_SHIFT) return this.fail(`a shift must be by 0 to ${MAX_SHIFT} bits`, 2, at);
      return operator === '<<' ? left << right : left >> right;
    }
    if (right === 0n) return this.fail('division by zero', 1, at);
    return operator === '/' ? left / right : left % right;
  }

  private term(): bigint {
    if (++this.depth > MAX_DEPTH) return this.fail(`the expression is nested more than ${MAX_DEPTH} deep`);
    const value = this.prefixed() ?? this.operand();
    this.depth--;
    return value;
  }

  private prefixed(): bigint | undefined {
    const prefix = this.match(/[-+~<>#(]/y);
    if (prefix === undefined) return undefined;
    if (prefix === '(') {
      const inner = this.binary(0);
      return this.match(/\)/y) ? inner : this.fail("a ')' is missing");
    }
    const value = this.term();
    if (prefix === '-') return -value;
    if (prefix === '~') return ~value;
    if (prefix === '<') return value & 0xffn;
    return prefix === '>' ? (value >> 8n) & 0xffn : value;
  }

  private operand(): bigint {
    const characters = this.match(/'.|"../y);
    if (characters !== undefined) {
      return [...characters.slice(1)].reduce((value, letter) => (value << 8n) | BigInt(letter.charCodeAt(0)), 0n);
    }
    const number = this.match(/\d+\.(?![\w.$])|\d@?\w*|\$[%&#]\d+|\$\$[\dA-Fa-f]+(?![\w.$])/y);
    if (number !== undefined) return this.number(number);
    const name = this.match(/[A-Za-z_.$][\w.$]*/y);
    if (name === undefined) return this.fail('a number or a symbol is missing here');
    return BigInt(this.symbolValue(name, this.at - name.length));
  }

  private number(text: string): bigint {
    if (text.endsWith('.')) return BigInt(text.slice(0, -1));
    const prefixes = text[0] === '$' ? RADIX_MARKS : text[0] === '0' ? RADIXES : undefined;
    const prefixed = prefixes?.[text[1]?.toLowerCase()];
    const radix = prefixed ?? 10;
    const values = [...(prefixed ? text.slice(2) : text)].map((digit) => Number.parseInt(digit, radix));
    if (values.length === 0 || values.some(Number.isNaN)) {
      const message = `'${text}' is not a number; hexadecimal ones start with 0x`;
      return this.fail(message, text.length, this.at - text.length);
    }
    return values.reduce((value, digit) => value * BigInt(radix) + BigInt(digit), 0n);
  }
}

/** The value of `text` from `start` to its end. */
export function evaluate(text: string, start: number, symbolValue: SymbolValues): Int | ExpressionFault {
  const evaluator = new Evaluator(text, start, symbolValue);
  const value = evaluator.whole();
  return evaluator.fault ?? toInt(value);
}
