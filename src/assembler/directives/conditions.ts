/** What the `.if` and `.iif` families can test. */
import { COMMA } from '../../source/characters';
import { textOf } from '../../source/decode';
import type { Int } from '../../support/int';
import type { Assembly } from '../assembly';
import { readAbsolute } from '../expression';
import { OPEN } from '../memo';
import { readArgument } from './macro-arguments';

/** Reads a condition's operands. The result is 0 if it does not hold. */
export type Test = (assembly: Assembly) => Int;

const compares =
  (holds: (value: Int) => boolean): Test =>
  (assembly) =>
    Number(holds(readAbsolute(assembly).exact));

const not =
  (test: Test): Test =>
  (assembly) =>
    Number(test(assembly) === 0);

export const isNonZero: Test = (assembly) => readAbsolute(assembly).exact;

/** As in the original, a symbol that an earlier pass defined further down counts too. */
const isDefined: Test = (assembly) => {
  const { scanner, symbols, state, memo } = assembly;
  const { text: name } = scanner.expectWord('a symbol');
  if (name === '.' || state.keywords.has(symbols.keyOf(name))) return 1;
  const symbol = symbols.find(name);
  if (symbol?.pass !== assembly.pass) memo.depend(OPEN);
  return Number(symbol?.defined ?? false);
};

const isBlank: Test = (assembly) => Number(readArgument(assembly).length === 0);

const areIdentical: Test = (assembly) => {
  const first = textOf(readArgument(assembly));
  assembly.scanner.accept(COMMA);
  const second = textOf(readArgument(assembly));
  return Number(assembly.symbols.keyOf(first) === assembly.symbols.keyOf(second));
};

export const TESTS: ReadonlyMap<string, Test> = new Map([
  ['ne', compares((value) => value !== 0)],
  ['eq', compares((value) => value === 0)],
  ['gt', compares((value) => value > 0)],
  ['lt', compares((value) => value < 0)],
  ['ge', compares((value) => value >= 0)],
  ['le', compares((value) => value <= 0)],
  ['def', isDefined],
  ['ndef', not(isDefined)],
  ['b', isBlank],
  ['nb', not(isBlank)],
  ['idn', areIdentical],
  ['dif', not(areIdentical)],
]);

/** Which part of the enclosing `.if` a subcondition selects: given whether that holds, whether to assemble. */
export type Subcondition = (holds: boolean) => boolean;

export const SUBCONDITIONS: ReadonlyMap<string, Subcondition> = new Map<string, Subcondition>([
  ['t', (holds) => holds],
  ['f', (holds) => !holds],
  ['tf', () => true],
]);
