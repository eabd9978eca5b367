/** The types of operand that patterns name: registers and values. */
import type { Context } from '../assembler/context';
import type { Value } from '../assembler/value';
import { DescriptionError, demand, demandKeys, isIntegerIn, isRecord, within } from '../support/description-error';

export interface RegisterOperand {
  readonly type: 'register';
  /** By name, in lower case. */
  readonly codes: ReadonlyMap<string, number>;
  /** Replaces the usual reading. It gives the register's code, or undefined if none comes next. */
  readonly read?: (context: Context<unknown>) => number | undefined;
}

export interface ValueRules {
  /**
   * How the value must fit its bits. `either`, the default, takes -128 to 255 in a byte, and `none` takes any. With
   * `block`, the bits above those stored must be the same as in the address after the instruction.
   */
  readonly check?: 'signed' | 'unsigned' | 'either' | 'block' | 'none';
  /** A power of two that the value must be a multiple of. The bits below it are not stored. */
  readonly alignment?: number;
  /** What is stored is the distance from the instruction's address plus this. The default check is then `signed`. */
  readonly relativeTo?: number;
  /** The name of its relocation, for the linker's messages. The default is the mnemonic. */
  readonly name?: string;
  /** The linker checks that the address of the instruction is a multiple of this. */
  readonly placeAlignment?: number;
  /** The way out when a distance is out of reach. */
  readonly hint?: string;
  /** Replaces the usual reading of an expression. It gives undefined if no such operand comes next. */
  readonly read?: (context: Context<unknown>) => Value | undefined;
}

export interface ValueOperand extends ValueRules {
  readonly type: 'value';
}

export type Operand = RegisterOperand | ValueOperand;

export const NAME = /^[a-z_.$][\w.$]*$/i;
const CHECKS = ['signed', 'unsigned', 'either', 'block', 'none'];
const RULES = ['check', 'alignment', 'relativeTo', 'name', 'placeAlignment', 'hint', 'read'];

/** `r0..r3` is four names, and so is `r08..r11`. */
function namesIn(item: string): string[] {
  const [, stem, first, last] = /^(\D+)(\d{1,4})\.\.\1(\d{1,4})$/.exec(item) ?? [];
  if (stem === undefined && !item.includes('..')) return [item];
  if (!(Number(first) <= Number(last))) throw new DescriptionError(`'${item}' is not a range such as r0..r7`);
  const nameOf = (number: number): string => stem + String(number).padStart(first.length, '0');
  return Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => nameOf(Number(first) + index));
}

/**
 * A set of registers, or of any other keywords that stand for numbers. Those in `names`, such as `'zero r1..r6 sp'`,
 * count from 0. `others` gives further names their numbers.
 */
export function registers(names: string, others: Readonly<Record<string, number>> = {}): RegisterOperand {
  demand(typeof names === 'string', 'the first argument of registers()', "a text such as 'r0..r7 sp'", names);
  demand(isRecord(others), 'the second argument of registers()', 'an object such as { sp: 7 }', others);
  const listed = names
    .split(/[\s,]+/)
    .filter(Boolean)
    .flatMap(namesIn);
  const codes = new Map<string, number>();
  for (const [name, code] of [...listed.map((each, index) => [each, index] as const), ...Object.entries(others)]) {
    demand(NAME.test(name), 'a register', 'a name', name);
    demand(isIntegerIn(code, 0, 2 ** 32), `the number of register '${name}'`, 'an integer from 0 up', code);
    if (codes.has(name.toLowerCase())) throw new DescriptionError(`register '${name}' is named twice`);
    codes.set(name.toLowerCase(), code);
  }
  if (codes.size === 0) throw new DescriptionError('registers() names no register');
  return { type: 'register', codes };
}

/** An expression: a constant, an address, or with `relativeTo` a distance. Its width is that of the bits it fills. */
export function value(rules: ValueRules = {}): ValueOperand {
  demand(isRecord(rules as unknown), 'the argument of value()', "an object such as { check: 'signed' }", rules);
  demandKeys(rules, RULES, 'value()');
  const { relativeTo, check = relativeTo === undefined ? 'either' : 'signed', alignment = 1, hint } = rules;
  demand(CHECKS.includes(check), "'check'", `one of ${CHECKS.join(', ')}`, check);
  demand(
    isIntegerIn(alignment, 1, 2 ** 30) && !(alignment & (alignment - 1)),
    "'alignment'",
    'a power of two',
    alignment,
  );
  demand(relativeTo === undefined || Number.isSafeInteger(relativeTo), "'relativeTo'", 'an integer', relativeTo);
  demand(relativeTo === undefined || check !== 'block', "'relativeTo'", "left out with check 'block'", relativeTo);
  demand(hint === undefined || typeof hint === 'string', "'hint'", 'a text', hint);
  checkRead(rules);
  return { ...rules, type: 'value', check, alignment };
}

function checkRead({ read }: { readonly read?: unknown }): void {
  demand(read === undefined || typeof read === 'function', "'read'", 'a function', read);
}

/** An operand may have been changed since it was made, as in `{ ...registers('a b'), read }`. */
export function checkOperand(operand: Operand, name: string): void {
  const place = `operand '${name}'`;
  const isOperand = operand?.type === 'register' || operand?.type === 'value';
  demand(isOperand, place, 'made by registers() or value()', operand);
  within(place, () => {
    if (operand.type === 'register') return checkRead(operand);
    const { type: _, ...rules } = operand;
    return value(rules);
  });
}

const successorOf = (name: string): string =>
  name.replace(/\d+$/, (number) => String(Number(number) + 1).padStart(number.length, '0'));

/** `r0 to r7, sp`, for messages. */
export function describeRegisters({ codes }: RegisterOperand): string {
  const runs: string[][] = [];
  for (const name of codes.keys()) {
    const run = runs.at(-1);
    if (run !== undefined && successorOf(run[run.length - 1]) === name) run.push(name);
    else runs.push([name]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(', '))).join(', ');
}
