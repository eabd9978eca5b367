/** Finds the form that a statement's operands are written in, or says what was expected instead. */
import type { Context } from '../assembler/context';
import type { Value } from '../assembler/value';
import { demand, isRecord } from '../support/description-error';
import type { Shape } from './forms';
import { listOf } from './keywords';
import { describeRegisters, type RegisterOperand } from './operands';
import { isSignOfValue, type Pattern, type Slot, type Token } from './pattern';
import type { Argument } from './store';

/** What was wanted at the furthest place that any pattern got to. Undefined stands for the end of the statement. */
interface Mismatch {
  position: number;
  wanted: (Token | undefined)[];
}

export class Matcher {
  /** @param marksImmediates the CPU has `#` in a pattern, so a value cannot start with one as it otherwise may */
  constructor(private readonly marksImmediates: boolean) {}

  assemble(shapes: readonly Shape[], context: Context<unknown>): void {
    const mismatch: Mismatch = { position: -1, wanted: [] };
    for (const shape of shapes) {
      const given = context.attempt(() => this.read(shape.pattern, context, mismatch));
      if (given === undefined) continue;
      shape.emit(given, context);
      return;
    }
    reject(shapes, mismatch, context);
  }

  private read({ tokens }: Pattern, context: Context<unknown>, mismatch: Mismatch): Argument[] | undefined {
    const given: Argument[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      const next = context.peek();
      note(mismatch, context.position, token);
      if (token.type === 'slot') {
        const argument = this.readSlot(token, tokens[index + 1], context);
        if (argument === undefined) return undefined;
        given.push(argument);
      } else if (!(next === '-' && isSignOfValue(token, tokens[index + 1])) && !takeLiteral(token, context))
        return undefined;
    }
    if (context.atEnd()) return given;
    note(mismatch, context.position, undefined);
    return undefined;
  }

  private readSlot(slot: Slot, following: Token | undefined, context: Context<unknown>): Argument | undefined {
    const { operand } = slot;
    if (operand.read !== undefined) return checkedReading(slot, operand.read(context), context);
    if (operand.type === 'register') return context.keyword(operand.codes) ?? readStem(operand, following, context);
    return this.marksImmediates && context.peek() === '#' ? undefined : context.expression();
  }
}

/** A `read` may be plain JavaScript. A number that it gives for a value is checked like any constant. */
function checkedReading({ operand, text }: Slot, result: unknown, context: Context<unknown>): Argument | undefined {
  if (result === undefined || isRecord(result)) return result as Value | undefined;
  const wanted = `${operand.type === 'value' ? 'a value' : "a register's number"} or undefined`;
  demand(Number.isSafeInteger(result), `what 'read' gives for {${text}}`, wanted, result);
  return operand.type === 'value' ? context.constant(result as number, context.position) : (result as number);
}

/** The register in `d0.w`, which is one name to the assembler. */
function readStem(
  { codes }: RegisterOperand,
  suffix: Token | undefined,
  context: Context<unknown>,
): number | undefined {
  if (suffix?.type !== 'word' || !suffix.text.startsWith('.')) return undefined;
  const next = context.nextToken();
  const [stem] = context.textAt(next).toLowerCase().split('.');
  if (codes.has(stem)) context.position = next.start + stem.length;
  return codes.get(stem);
}

function takeLiteral({ type, text }: Token, context: Context<unknown>): boolean {
  if (context.atEnd()) return false;
  if (type === 'mark') return context.accept(text);
  const next = context.nextToken();
  context.position = next.end;
  return context.textAt(next).toLowerCase() === text;
}

function note(mismatch: Mismatch, position: number, token: Token | undefined): void {
  if (position < mismatch.position) return;
  if (position > mismatch.position) mismatch.wanted = [];
  mismatch.position = position;
  mismatch.wanted.push(token);
}

function describe(token: Token | undefined): string {
  if (token === undefined) return 'the end of the statement';
  if (token.type !== 'slot') return `'${token.text}'`;
  return token.operand.type === 'value' ? 'a value' : `a register (${describeRegisters(token.operand)})`;
}

function reject(shapes: readonly Shape[], { position, wanted }: Mismatch, context: Context<unknown>): never {
  const { mnemonic } = context;
  context.position = position;
  const at = context.nextToken();
  const found = context.atEnd() ? 'the end of the statement' : `'${context.textAt(at)}'`;
  const expected = [...new Set(wanted.map(describe))];
  // An expression that got under way has a better account of what is wrong with it.
  if (expected.length === 1 && expected[0] === 'a value' && /[\d(['"~-]/.test(context.peek())) context.expression();
  const forms = new Set(shapes.map(({ pattern }) => `'${`${mnemonic} ${pattern.text}`.trim()}'`));
  return context.fail('a', `expected ${listOf(expected)}, but found ${found}`, {
    at,
    hint: `write ${listOf([...forms])}`,
  });
}
