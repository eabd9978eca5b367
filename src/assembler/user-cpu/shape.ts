/** Checks the types in a description that may have been written in plain JavaScript. */
import { demand, demandKeys, isIntegerIn, isRecord } from '../../support/description-error';
import type { Cpu, SourceSyntax, Target } from '../target';

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];
type Rules<Shape> = Readonly<Record<keyof Shape, Rule>>;

const optional = ([wanted, holds]: Rule): Rule => [wanted, (value) => value === undefined || holds(value)];
const integer = (low: number, high: number): Rule => [
  `an integer from ${low} to ${high}`,
  (value) => isIntegerIn(value, low, high),
];
const text = (wanted: string, pattern: RegExp): Rule => [
  wanted,
  (value) => typeof value === 'string' && pattern.test(value),
];

const TEXT = text('a line of text', /^.*$/);
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const OBJECT: Rule = ['an object', isRecord];

const CPU_RULES: Rules<Cpu> = {
  name: text('a name without blanks', /^[!-~]+$/),
  description: optional(TEXT),
  editions: OBJECT,
};

const TARGET_RULES: Rules<Target> = {
  title: TEXT,
  byteOrder: text("'big' or 'little'", /^(big|little)$/),
  addressBytes: integer(1, 8),
  maxAddressBytes: optional(integer(1, 8)),
  wideValues: optional(BOOLEAN),
  unitBytes: optional(integer(1, 8)),
  selfDescribing: optional(BOOLEAN),
  fill: optional(integer(0, 0xff)),
  separateMemories: optional(BOOLEAN),
  syntax: optional(OBJECT),
  mergeModes: optional(['an array', Array.isArray]),
  areaAttributes: optional(OBJECT),
  instructions: OBJECT,
  assemble: FUNCTION,
  directives: optional(OBJECT),
  switches: optional(OBJECT),
  extraPasses: optional(integer(0, 1000)),
  symbols: optional([
    'a Map of integers',
    (value) => value instanceof Map && [...value.values()].every(Number.isInteger),
  ]),
  subscript: optional(FUNCTION),
  relocationFor: optional(FUNCTION),
  createState: optional(FUNCTION),
  start: optional(FUNCTION),
};

export const TARGET_FIELDS: readonly string[] = Object.keys(TARGET_RULES);

const SYNTAX_RULES: Rules<SourceSyntax<unknown>> = {
  extension: optional(text("an extension such as '.s'", /^\.\w+$/)),
  caseSensitive: optional(BOOLEAN),
  symbolName: optional(FUNCTION),
  closingQuotes: optional(BOOLEAN),
  comment: optional(text("a mark such as '//'", /^[!-~]+$/)),
  reserved: optional(['a Set', (value) => value instanceof Set]),
  statement: optional(FUNCTION),
  term: optional(FUNCTION),
};

const EDITIONS = ['v2', 'v5', 'v550', 'sdas'];

function checkShape(value: unknown, rules: Readonly<Record<string, Rule>>, what: string): void {
  demand(isRecord(value), what, 'an object', value);
  demandKeys(value, Object.keys(rules), what);
  for (const [key, [wanted, holds]] of Object.entries(rules)) demand(holds(value[key]), `'${key}'`, wanted, value[key]);
}

export function checkCpu(cpu: Cpu): void {
  const isCpu = isRecord(cpu as unknown) && 'editions' in cpu;
  demand(isCpu, 'a CPU', 'made by defineCpu(), or be { name, description, editions }', cpu);
  checkShape(cpu, CPU_RULES, 'a CPU');
  const editions = Object.entries(cpu.editions);
  demandKeys(cpu.editions, EDITIONS, "'editions'");
  demand(editions.length > 0, "the number of 'editions'", 'at least 1', 0);
  for (const [name, build] of editions) demand(typeof build === 'function', `edition '${name}'`, 'a function', build);
}

export function checkTarget(target: Target): void {
  checkShape(target, TARGET_RULES, 'the description');
  checkShape(target.syntax ?? {}, SYNTAX_RULES, "'syntax'");
  const { instructions, directives = {} } = target;
  for (const name of [...Object.keys(instructions), ...Object.keys(directives)]) {
    demand(/^[a-z_.$][a-z\d_.$]*$/.test(name), 'a mnemonic or directive', 'a name in lower case', name);
  }
  for (const [name, run] of Object.entries(directives)) {
    demand(typeof run === 'function', `directive '${name}'`, 'a function', run);
  }
}
