// What the library does with arguments that its types would have refused.
import { expect, it } from 'vitest';
import { assemble, link } from '../src';
import { hexOf, object } from './support/linking';

const include = (options) => assemble('.include "a"\n', { cpu: '6811', ...options });
const linked = (options) => link([object('.area C|x:: .dw x')], options);

it.each([
  [() => include({ dialect: 5.44 }), RangeError, "unknown dialect 5.44; the dialects are '2.0', '5.44'"],
  [() => include({ cpu: null }), TypeError, 'must name a CPU'],
  [() => include({ files: null }), TypeError, "'files' must be an object"],
  [() => include({ files: () => 'nop' }), TypeError, "'files' must be an object"],
  [() => include({ files: { a: 5 } }), TypeError, "the content of 'a' must be"],
  [() => include({ files: { read: async () => 'nop' } }), TypeError, 'not a promise'],
  [() => include({ includeFolders: 'inc' }), TypeError, "'includeFolders' must be an array"],
  [() => include({ defines: { X: Number.NaN } }), TypeError, "'X' in 'defines' must be a whole number, not NaN"],
  [() => assemble(new Uint16Array(2), { cpu: '6811' }), TypeError, 'the source must be'],
  [() => link([assemble('nop', { cpu: '6811' })]), TypeError, 'give its object or module'],
  [() => linked(null), TypeError, 'the options must be an object'],
  [() => linked({ areas: { C: undefined } }), TypeError, "'C' in 'areas' must be a whole number"],
  [() => linked({ globals: { y: 1.5 } }), TypeError, "'y' in 'globals' must be a whole number"],
  [() => linked({ areas: ['C=5'] }), TypeError, "'areas' must be an object"],
  [() => linked({ libraries: 'm' }), TypeError, "'libraries' must be an array"],
  [() => linked({ script: 5 }), TypeError, "'script' must be"],
  [() => linked().program.binary({ fill: 256 }), RangeError, 'the fill is a byte'],
  [() => linked().program.map({ radix: 3 }), RangeError, 'the radix is 8, 10 or 16'],
])('names the wrong argument, case %#', (call, kind, text) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(text);
});

it('takes a Map where it takes values by name', () => {
  const { module } = include({ files: new Map([['a', '.db X']]), defines: new Map([['X', 7]]) });
  expect(hexOf(module.code)).toBe('07');
  expect(hexOf(linked({ areas: new Map([['C', 0xe000]]) }).program.binary())).toBe('E0 00');
});

it('takes null from a reader for a missing file', () => {
  expect(include({ files: { read: () => null } }).diagnostics[0].message).toContain("cannot find 'a'");
});
