import { expect, test } from 'vitest';
import { evaluate } from '../../src/linker/expression';

test.each([
  ['100.', 100],
  ['100.+1', 101],
  ['$$1F', 31],
  ['$#100', 100],
  ['$&100', 64],
  ['$%100', 4],
  ['$$fig', 7],
])('%s in a base is %i', (text, value) => {
  expect(evaluate(text, 0, () => 7)).toBe(value);
});

test('a digit beyond the radix is refused', () => {
  expect(evaluate('$%12', 0, () => 7).message).toContain('is not a number');
});
