import { expect, test } from 'vitest';
import { assemble } from '../src';
import { form, pseudo, registers, value } from '../src/target';
import { cpuWith, imageOf } from './support/own-cpu';

const operands = {
  a: registers('r0..r7'),
  b: registers('r0..r7'),
  upper: registers('r4..r7'),
  other: registers('x y'),
  n: value(),
  small: value({ check: 'unsigned' }),
  low: value({ check: 'none', read: (context) => (context.accept('@') ? context.expression() : undefined) }),
};

const instructions = {
  xor: form('{a}, {b}', { '6:4': 'a', '2:0': 'b' }),
  clr: pseudo('{a}', 'xor {a}, {a}'),
  clru: pseudo('{upper}', 'xor {upper}, {upper}'),
  add: [form('{low}', 1, 'low'), form('{n}', 2, 'n')],
  plus: pseudo('{n}', 'add {n}'),
  pluslow: pseudo('{low}', 'add {low}'),
  inc: pseudo('', 'add 1'),
  st: form('[{a} + {n}]', 'a', 'n'),
  push: pseudo('', 'st [r7 - 2]'),
  ld: [form('{a}, {small}', { '7:4': 3, '2:0': 'a' }, 'small'), form('{b}, {n}', 'b', 'n[15:8]', 'n[7:0]')],
  quick: form('{small}', { '7:4': 9, '3:0': 'small' }),
  li: [pseudo('{n}', 'quick {n}'), pseudo('{n}', 'plus {n}'), pseudo('{n}', 'clr r1', 'ld r1, {n}')],
};

const cpu = cpuWith({ operands, instructions });

test.each([
  ['clr r3', '33'],
  ['clru r5', '55'],
  ['plus 5\ninc\npluslow @0x1234', '020502010134'],
  ['push', '07fe'],
  ['ld r1, 255\nld r1, 256', '31ff010100'],
  ['li 15\nli 16\nli -1\nli 256', '9f021002ff11010100'],
  ['x: li x', '11010000'],
])('%j', (source, bytes) => expect(imageOf(cpu, source)).toBe(bytes));

test('a line is not cut by a form that is spelt in another way', () => {
  expect(imageOf(cpu, 'plus 0x1234')).toContain("4660 is out of range: 'plus' takes -128 to 255");
});

test.each([
  [pseudo('{other}', 'clr {other}'), "'clr {other}' matches no form of 'clr'"],
  [pseudo('{a}', 'clru {a}'), "'clru {a}' matches no form of 'clru'"],
  [pseudo('{n}', 'add -{n}'), 'and not expressions'],
  [[pseudo('{n}', 'inc', 'add {n}'), form('{n}', 'n')], "'n' stands for several lines, so it must be the last"],
])('a wrong one is refused: %#', (op, message) => {
  expect(() => assemble('', { cpu: cpuWith({ operands, instructions: { ...instructions, op } }) })).toThrow(message);
});
