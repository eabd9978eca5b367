import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, project, ROOT } from './support/project';

const FILES = {
  'main.asm':
    '\t.include "config.inc"\n\t.globl put, get\n\t.area CODE\nstart::\tldaa #SPEED+BONUS\n\tbsr put\n\tjmp get\n',
  'inc/config.inc': 'SPEED = 1\n',
  'io/put.asm': '\t.area CODE\nput::\trts\n',
  'get.asm': '\t.area CODE\nget::\tswi\n',
};
const BUILD = 'asxxxx build --cpu 6811 -I inc -D BONUS=2 -b CODE=0xE000';
const IMAGE = '86038d037ee008393f';

describe('asxxxx build', () => {
  test.each(['2.0', '5.44'])('gives the image and files of the separate tools in %s', (dialect) => {
    const run = (script) => {
      const scratch = project(FILES);
      expect(scratch.sh(script, { env: { ASXXXX_DIALECT: dialect } })).toMatchObject({ status: 0, stderr: '' });
      return ['out.s19', 'main.rel', 'io/put.rel', 'io/put.rst'].map((name) =>
        scratch.text(name).replace(/\d\d:\d\d:\d\d/g, ''),
      );
    };
    const separate = `for m in main io/put get; do as6811 -lo -I inc --define BONUS=2 $m; done
      asxxxx link -b CODE=0xE000 main.rel io/put.rel get.rel --rst -o out.s19`;
    expect(run(`${BUILD} main.asm io/put.asm get.asm --objects --listings --rst -o out.s19`)).toEqual(run(separate));
  });

  test('takes objects and libraries among the sources, and writes only the image', () => {
    const { sh, bytes, exists, text } = project({ ...FILES, 'more.lib': 'get.rel\n' });
    expect(
      sh(`as6811 -o io/put; as6811 -o get; ${BUILD} main io/put.rel more.lib -o out.bin --depfile out.d`).status,
    ).toBe(0);
    expect(bytes('out.bin').toString('hex')).toBe(IMAGE);
    expect([exists('main.rel'), exists('main.lst')]).toEqual([false, false]);
    expect(text('out.d')).toMatch(/^out.bin: main.asm inc\/config.inc io\/put.rel more.lib get.rel\n/);
  });

  test("reports every module's errors in order, and leaves no image", () => {
    const { sh, exists } = project({ 'z.asm': 'frob', 'a.asm': 'nop\nldaa', 'out.bin': 'stale' });
    const { status, stderr } = sh('asxxxx build --cpu 6811 z.asm gone.asm a.asm -o out.bin');
    expect({ status, image: exists('out.bin') }).toEqual({ status: 1, image: false });
    expect(stderr).toMatch(/z.asm:1:1: error.*'gone.asm'.*a.asm:2:1: error/s);
  });

  test('after an error, removes the image that the script names and its map, and nothing else', () => {
    const files = {
      'a.asm': 'frob',
      'rom.ld': 'OUTPUT(rom.bin)',
      'rom.bin': 'stale',
      'rom.map': 'stale',
      'a.out': 'other',
    };
    const { sh, exists } = project(files);
    expect(sh('asxxxx build --cpu 6811 -T rom.ld a.asm -Map rom.map').status).toBe(1);
    expect(Object.keys(files).filter(exists)).toEqual(['a.asm', 'rom.ld', 'a.out']);
  });

  test('points a link error at the source', () => {
    const { stderr } = project(FILES).sh(`${BUILD} main.asm io/put.asm -o out.bin`);
    expect(stderr).toMatch(/main.asm:6:2: error: .*'get'/);
  });

  test('leaves no image when the build is cut short', () => {
    const { sh, exists } = project({ ...FILES, 'out.bin': 'stale' });
    expect(sh(`${BUILD} get.asm -o out.bin -Map get.map --map-json get.map`).status).toBe(1);
    expect(exists('out.bin')).toBe(false);
  });

  test('does not write over a source', () => {
    const { sh, text } = project(FILES);
    expect(sh(`${BUILD} main.asm io/put.asm get.asm --oformat binary -o get.asm`).status).toBe(1);
    expect(text('get.asm')).toBe(FILES['get.asm']);
  });
});

/** Starts `--watch`. `save` replaces a file as an editor does, and gives the report of the round that follows. */
function watching({ folder, write, at }, args) {
  const child = spawn(process.execPath, [path.join(BIN, 'asxxxx'), ...args.split(' ').slice(1), '--watch'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => child.kill());
  const reports = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  const report = async () => (await reports.next()).value;
  const save = (name, content) => {
    write('next', content);
    fs.renameSync(at('next'), at(name));
    return report();
  };
  return { report, save };
}

test('--watch assembles only what a change affects, and recovers after an error', async () => {
  const scratch = project(FILES);
  const { bytes, exists } = scratch;
  const { report, save } = watching(scratch, `${BUILD} main.asm io/put.asm get.asm -o out.bin`);

  expect(await report()).toMatch(/^Built \(3 of 3 /);
  expect(await save('inc/config.inc', 'SPEED = 5\n')).toMatch(/^Built \(1 of 3 /);
  expect(bytes('out.bin')[1]).toBe(7);
  expect(await save('get.asm', '\t.include "later.inc"\n')).toMatch(/^Build failed \(1 of 3 /);
  expect(exists('out.bin')).toBe(false);
  expect(await save('inc/later.inc', FILES['get.asm'])).toMatch(/^Built \(1 of 3 /);
  expect(await save('config.inc', 'SPEED = 1\n')).toMatch(/^Built \(1 of 3 /);
  expect(bytes('out.bin').toString('hex')).toBe(IMAGE);
});

test("--watch loads a user's CPU again when it or a file of it changes", async () => {
  const cpu = (offset) => `
    const { defineCpu, form } = require(${JSON.stringify(path.join(ROOT, 'dist/target.js'))});
    const opcode = require('./opcode.js') + ${offset};
    exports.cpu = defineCpu({ name: 'one', byteOrder: 'big', addressBytes: 2, wordBytes: 1, operands: {}, instructions: { go: form('', opcode) } });`;
  const scratch = project({ 'cpu.js': cpu(0), 'opcode.js': 'module.exports = 1', 'main.asm': '\t.area CODE\n\tgo\n' });
  const { report, save } = watching(scratch, 'asxxxx build --cpu ./cpu.js main.asm -o out.bin');
  const image = () => scratch.exists('out.bin') && [...scratch.bytes('out.bin')];

  expect([await report(), image()]).toEqual([expect.stringMatching(/^Built/), [1]]);
  expect([await save('cpu.js', cpu(4)), image()]).toEqual([expect.stringMatching(/^Built/), [5]]);
  expect([await save('opcode.js', 'module.exports = ('), image()]).toEqual([expect.stringMatching(/failed/), false]);
  expect([await save('opcode.js', 'module.exports = 2'), image()]).toEqual([expect.stringMatching(/^Built/), [6]]);
  expect([await save('main.asm', '\t.area CODE\n\tgo\n\tgo\n'), image()]).toEqual([
    expect.stringMatching(/^Built/),
    [6, 6],
  ]);
});
