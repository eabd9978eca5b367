import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from './support/project';

/** A folder outside the checkout in which the package is installed. */
function withPackage(files) {
  const scratch = project(files);
  fs.mkdirSync(scratch.at('node_modules'));
  fs.symlinkSync(ROOT, scratch.at('node_modules/asxxxx-ts'));
  return scratch;
}

test('the tutorial, in under 100 lines, gives the image that it shows', () => {
  const [, tutorial] = fs.readFileSync(path.join(ROOT, 'docs/new-cpu.md'), 'utf8').split(/^## /m);
  const blocks = [...tutorial.matchAll(/(?:`([\w.]+)`:\n\n)?```(\w+)\n(.*?)```/gs)];
  const blockIn = (language) => blocks.find((block) => block[2] === language)[3];
  const { sh, bytes } = withPackage(
    Object.fromEntries(blocks.flatMap(([, name, , text]) => (name ? [[name, text]] : []))),
  );
  const build =
    'asxxxx build --cpu ./pico.mjs main.asm sum.asm --section-start CODE=0x1200 -o built.bin --dialect sdcc --depfile built.d';

  expect(sh(blockIn('sh') + build)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(bytes('pico.bin').toString('hex')).toBe(blockIn('text').replace(/\s/g, '').toLowerCase());
  expect(bytes('built.bin')).toEqual(bytes('pico.bin'));
  expect(bytes('built.d').toString()).toContain('built.bin: main.asm sum.asm ./pico.mjs\n');
  expect(tutorial.split('\n').length).toBeLessThan(100);
});

test('examples/own-cpu builds', () => {
  const { sh, bytes } = project();
  const example = path.join(ROOT, 'examples/own-cpu');
  const built = sh(
    `from='${example}'; asxxxx build --cpu "$from/hack.js" "$from/main.asm" "$from/halt.asm" -o max.bin`,
  );

  expect(built.stderr).toBe('');
  expect(bytes('max.bin').toString('hex').match(/..../g).join(' ')).toBe(
    '0000 fc10 0001 f4d0 000a e301 0001 fc10 000c ea87 0000 fc10 0002 e308 0010 ea87 0010 ea87',
  );
});

const HEAD = "const { defineCpu, form, value } = require('asxxxx-ts/target');\n";
const described = (instructions) =>
  `${HEAD}module.exports = defineCpu({ name: 'toy', byteOrder: 'big', addressBytes: 2,\n instructions: ${instructions} });`;

test.each([
  ['other.js', '', 2, "cannot find the CPU's module './cpu.js'"],
  ['cpu.js', 'exports.processor = {};', 1, "'./cpu.js' exports no 'cpu'"],
  ['cpu.js', '\nconst a = ;', 1, "Unexpected token ';' (at ./cpu.js:2)"],
  ['cpu.js', `${HEAD}value({ check: 'yes' });`, 1, "but is 'yes' (at ./cpu.js:2)"],
  ['cpu.js', "require('asxxxx-ts-missing');", 1, "Cannot find module 'asxxxx-ts-missing' (at ./cpu.js:1)"],
  ['cpu.mjs', "\n\nthrow new Error('not today');", 1, 'not today (at ./cpu.mjs:3)'],
  [
    'cpu.js',
    described("{ op: form('', 256) }"),
    1,
    "instruction 'op': 256 (0x0100) does not fit in bits 7:0 (in ./cpu.js)",
  ],
  [
    'cpu.js',
    described('{ op: (context) => context.bite(1) }'),
    1,
    /main.asm:1:1: .*bite is not a function \(at .\/cpu.js:3\)/,
  ],
])('a faulty module is reported without a stack: %#', (name, text, status, message) => {
  const { sh, exists } = withPackage({ [name]: text, 'main.asm': 'op\n' });
  const result = sh(`asxxxx as --cpu ./cpu${path.extname(name)} -o main.asm`);

  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect([result.status, exists('main.rel')]).toEqual([status, false]);
});
