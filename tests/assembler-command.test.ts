import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from './support/project';

const GOOD = '\t.module\tgood\nstart::\tldaa\t#1\n\tbra\tstart\n';
const CODE = 'T 00 00 86 01 20 FC';

describe('errors', () => {
  test("come as the original's line, the place, the cause, the excerpt and a hint", () => {
    const { sh } = project({ 'main.asm': 'loop:\t.blkb\t129\n\tbne\tloop\n' });
    expect(sh('as6811 -o main')).toEqual({
      status: 1,
      stdout: '',
      stderr: [
        '?ASxxxx-Error-<a> in line 2 of main.asm',
        "main.asm:2:6: error: 'loop' is 3 bytes beyond the reach of a branch (-128 to 127)",
        '    2 |     bne loop',
        '      |         ^^^^',
        '   help: branch over a jmp instead',
        '',
      ].join('\n'),
    });
  });

  test('in a macro show the line of the body and the chain of calls', () => {
    const source = '.macro inner\n ldaa nowhere\n.endm\n.macro outer\n inner\n.endm\n outer\n';
    const { stderr } = project({ 'm.asm': source }).sh('as6811 m');
    expect(stderr).toMatch(/^\?ASxxxx-Error-<u> in line 7 of m.asm\nm.asm:2:7: error/);
    expect(stderr).toMatch(/m.asm:5:2: note: in macro 'inner'.*m.asm:7:2: note: in macro 'outer'/s);
  });

  test('leave the listing, and no object, not even an older one', () => {
    const { sh, exists, text } = project({ 'a.asm': '\tfrob\n', 'a.rel': 'stale', 'b.rel': 'stale' });
    expect(sh('as6811 -lo a').status).toBe(1);
    expect(text('a.lst')).toMatch(/^o .*frob/m);
    expect(sh('as6811 -o b')).toMatchObject({ status: 1, stderr: expect.stringContaining("'b.asm'") });
    expect([exists('a.rel'), exists('b.rel')]).toEqual([false, false]);
  });

  test('give status 1 however many there are', () => {
    expect(project({ 'a.asm': '\tfrob\n'.repeat(256) }).sh('as6811 a').status).toBe(1);
  });

  test('--strict makes a warning one', () => {
    const { sh, exists } = project({ 'a.asm': '\tldaa\t#0x123\n' });
    expect(sh('as6811 -o a')).toMatchObject({ status: 0, stderr: expect.stringMatching(/^a.asm:1:8: warning: /) });
    expect(sh('as6811 --strict -o a')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.asm:1:8: error: /),
    });
    expect(exists('a.rel')).toBe(false);
  });

  test("a runaway .define fails in 5.44, and the original's object is dated in the past", () => {
    const { sh, at } = project({ 'a.asm': '\t.define\tA /A A/\n\t.ascii\t"A"\n' });
    expect(sh('as6811 --dialect 5.44 -o a')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('never ends'),
    });
    expect(fs.statSync(at('a.rel')).mtime.getFullYear()).toBe(1980);
  });
});

describe('a wrong call gives status 2', () => {
  test.each([
    ['as6811', 'no source file'],
    ['as6811 -e a', 'no flag -e'],
    ['as6811 -h', "'as6811 --help'"],
    ['as6811 -DSIZE=4 a', '--define SIZE=4'],
    ['as6811 -c a', '--dialect 5.44'],
    ['as6811 --dialect 5.44 -o+x a', '--dialect 5.50'],
    ['as6811 --strct a', "did you mean '--strict'"],
    ['as6811 --dialect 5.3 a', 'the dialects are'],
    ['ASXXXX_DIALECT=x as6811 a', 'in ASXXXX_DIALECT'],
    ['as6811 --charset klingon a', 'unknown character set'],
    ['as6811 --define 1=2 a', 'cannot read the definition'],
    ['as6811 -I', 'needs a folder'],
    ['sdasz80 -y a', '.cdb'],
    ['sdasz80 -o a.asm a.asm', "taken as the output's name"],
    ['asxxxx as a', '--cpu'],
    ['asxxxx as --cpu 6881 a', 'did you mean'],
    ['asxxxx biuld', "did you mean 'build'"],
  ])('%s', (command, message) => {
    expect(project({ 'a.asm': GOOD }).sh(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('--help describes the flags of the chosen dialect, and --version names the package', () => {
  const { sh } = project();
  expect(sh('as6811 --help').stdout).toMatch(/--strict.*-z +tell upper/s);
  expect(sh('as6811 --dialect 5.44 -h').stdout).toMatch(/-z +do not tell/);
  expect(sh('as6811 --version').stdout).toMatch(/^as6811 \(asxxxx-ts\) \d+\.\d+\.\d+\n$/);
  expect(sh('asxxxx cpus').stdout).toMatch(/^6811 +Motorola 68HC11$/m);
});

describe('file names', () => {
  test.each([
    ['as6811 -o a b', ['a.rel'], 'T 00 00 01 02'],
    ['asxxxx as --cpu 6811 -o a', ['a.rel'], 'T 00 00 01\n'],
    ['as6811 --dialect 5.44 -lo out.obj a b', ['out.rel', 'out.lst', 'out.hlr'], 'T 00 00 01 02'],
    ['as6811 --dialect 5.50 -o a b', ['a.rel'], 'T 00 00 01 02'],
    ['as6811 --dialect 5.50 -lo+out.obj a', ['out.obj', 'out.lst'], 'T 00 00 01\n'],
    ['as6811 --dialect 5.50 -o+ .obj a', ['a.obj'], 'T 00 00 01\n'],
    ['as6811 --dialect 5.50 -o+out a', ['out.rel'], 'T 00 00 01\n'],
    ['sdasz80 -los out.o b.asm', ['out.o', 'out.lst', 'out.sym'], 'T 00 00 00 02'],
    ['as6811 -o "my v1.2/prog.v2"', ['my v1.2/prog.v2.rel'], 'T 00 00 03'],
    ["as6811 -o 'MY V1.2\\PROG.V2.ASM'", ['my v1.2/PROG.V2.rel'], 'T 00 00 03'],
  ])('%s', (command, outputs, code) => {
    const { sh, exists, text } = project({ 'a.asm': '.db 1', 'b.asm': '.db 2', 'my v1.2/prog.v2.asm': '.db 3' });
    expect(sh(command)).toMatchObject({ status: 0, stderr: '' });
    expect(outputs.filter((name) => !exists(name))).toEqual([]);
    expect(text(outputs[0])).toContain(code);
  });

  test('no output replaces an input', () => {
    const { sh, text, exists } = project({ 'a.lst': GOOD, 'b.asm': '.include "b.rel"', 'b.rel': GOOD });
    expect(sh('as6811 -lo a.lst')).toMatchObject({ status: 1, stderr: expect.stringContaining('is an input') });
    expect(sh('as6811 -o b').status).toBe(1);
    expect([text('a.lst'), text('b.rel'), exists('a.rel')]).toEqual([GOOD, GOOD, false]);
  });

  test('an include is sought in the working folder, then beside its includer, then in -I folders', () => {
    const { sh, text } = project({
      'src/main.asm': '.include "a.inc"\n.include "b.inc"\n.include "C.INC"\n',
      'a.inc': '.db 1',
      'src/a.inc': '.db 0xEE',
      'src/b.inc': '.db 2',
      'lib/b.inc': '.db 0xEE',
      'lib/c.inc': '.db 3',
    });
    expect(sh('as6811 -o src/main').stderr).toContain(
      "cannot find 'C.INC'; it was sought in the working folder, 'src/'",
    );
    expect(sh('as6811 -Ilib -o --depfile main.d src/main').status).toBe(0);
    expect(text('src/main.rel')).toContain('T 00 00 01 02 03');
    expect(text('main.d')).toBe(
      'src/main.rel: src/main.asm a.inc src/b.inc lib/c.inc\n\na.inc:\n\nsrc/b.inc:\n\nlib/c.inc:\n',
    );
  });
});

test('--depfile keeps a % from making a pattern rule', () => {
  const { sh, text } = project({ '5%.asm': '.include "9%.inc"\n', '9%.inc': 'nop\n' });
  expect(sh('as6811 -o --depfile d 5%').status).toBe(0);
  expect(text('d')).toBe('5\\%.rel: 5%.asm 9%.inc\n\n9\\%.inc:\n');
});

test.each(['-iio A=1 B=2', '-o -iA=1 -i B=2'])('-i takes its line in %s', (flags) => {
  const { sh, text } = project({ 'a.asm': '.db A, B\n' });
  expect(sh(`as6811 --dialect 5.44 ${flags} a`).stderr).toBe('');
  expect(text('a.rel')).toContain('T 00 00 01 02');
});

test('-i, --define and -n feed the assembly', () => {
  const { sh, text } = project({ 'a.asm': '.blkb far\nend: .db A, B\nfar = near\nnear = 1\n' });
  expect(sh('as6811 --dialect 5.50 -o -i A=1 --define B=0x22 a').stderr).toContain('<p>');
  expect(sh('as6811 --dialect 5.50 -o -n3 -i A=1 --define B=0x22 a').status).toBe(0);
  expect(text('a.rel')).toContain('T 00 01 01 22');
});

test('a source from DOS gives the same object, and keeps its code page in the listing', () => {
  const dos = Buffer.from(`\f${GOOD.replace('#1', '#1\t; \x84\x94').replaceAll('\n', '\r\n')}\x1a\x1a`, 'latin1');
  const { sh, text } = project({ 'dos.asm': dos });
  expect(sh('as6811 -lo dos')).toMatchObject({ status: 0, stderr: '' });
  expect(text('dos.rel')).toContain(CODE);
  expect(text('dos.lst')).toContain('; \x84\x94\n');
});

test('shims call our SDCC tools under any name, and replace no other file', () => {
  const { sh, text } = project({ 'a.asm': '\tnop\n', 'mine/sdld': 'precious' });
  expect(
    sh('asxxxx shims "my tools"; asxxxx shims "my tools"; mv "my tools/sdasz80" renamed; ./renamed -o a').status,
  ).toBe(0);
  expect(text('a.rel')).toMatch(/^XL3\n/);
  expect(sh('asxxxx shims mine').status).toBe(1);
  expect(text('mine/sdld')).toBe('precious');
});
