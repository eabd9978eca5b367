import { describe, expect, it } from 'vitest';
import { link } from '../../src/index';
import { messagesOf, object } from '../support/linking';
import { project } from '../support/project';

const z80 = (source) => object(source, { cpu: 'z80', dialect: 'sdcc' });

function archiveOf(members) {
  const entries = Object.entries(members).map(([name, text]) => {
    const header = `${`${name}/`.padEnd(48)}${String(text.length).padEnd(10)}\`\n`;
    return header + text + (text.length % 2 === 1 ? '\n' : '');
  });
  return `!<arch>\n${entries.join('')}`;
}

const FILES = {
  'main.rel': z80('.module main|.globl used|.db used'),
  'parts.lib': archiveOf({ 'used.rel': z80('.module used|used:: .db 2'), 'spare.rel': z80('.module spare|.db 3') }),
};

it('links all of an archive that is named as a file, and only what is needed of one after -l', () => {
  const { sh, bytes } = project(FILES);
  const { status } = sh('sdldz80 --binary whole main parts.lib; sdldz80 --binary -l parts needed main');
  expect(status).toBe(0);
  expect([[...bytes('whole.bin')], [...bytes('needed.bin')]]).toEqual([
    [1, 2, 3],
    [1, 2],
  ]);
});

it('writes a map along with NoICE symbols', () => {
  const { sh, text } = project(FILES);
  expect(sh('sdldz80 -ij -l parts main').status).toBe(0);
  expect(text('main.map')).toContain('used');
});

describe('long options in a command file', () => {
  const linkWith = (line) => project({ ...FILES, 'a.lk': `-i out\n${line}\n-l parts\nmain\n` }).sh('sdldz80 -nf a.lk');

  it.each(['--why=used', '  --why used ; curious'])('takes %s', (line) => {
    expect(linkWith(line)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('main') });
  });

  it.each([
    ['--whyy=used', "did you mean '--why'?"],
    ['--dialect 2.0', 'a.lk:2: --dialect decides how this file is read'],
  ])('refuses %s', (line, message) => {
    expect(linkWith(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

it('tells a 68HC08 object from an STM8 one, although neither names its CPU', () => {
  const objects = ['stm8', '6808'].map((cpu) => ({
    name: `${cpu}.rel`,
    content: object('nop', { cpu, dialect: 'sdcc' }),
  }));
  expect(messagesOf(link(objects, { dialect: 'sdcc' }))).toEqual([
    'warning: the objects are for different CPUs: stm8.rel is for 24-bit addresses, but 6808.rel is for 16-bit addresses',
  ]);
});

it.each([
  ['2.0', [':02']],
  ['5.44', [':01', ':01']],
  ['sdcc', [':01', ':01']],
])('ends a record at the label of an empty area as %s does', (dialect, records) => {
  const { sh } = project({ 'a.asm': '.area A\n.db 1\n.area EMPTY\nend:\n.area B\n.db 2\n' });
  const { stdout } = sh(`export ASXXXX_DIALECT=${dialect}; asz80 -lo a.asm && aslink -ni a.rel && cat a.ihx`);
  expect(stdout.match(/^:0[12]/gm)).toEqual(records);
});

it.each([
  ['5.44', '11'],
  ['sdcc', '22'],
])("takes a list's member from the folder that %s does", (dialect, byte) => {
  const files = { 'a.s': '.globl b\n', 'b.s': 'b:: .db 0x11\n', 'k/b.s': 'b:: .db 0x22\n', 'k/l.lib': 'b\n' };
  const assemble = 'for f in a b k/b; do asz80 -o $f.s; done';
  const { stdout } = project(files).sh(
    `export ASXXXX_DIALECT=${dialect}; ${assemble}; aslink -ni -l k/l.lib a.rel; cat a.ihx`,
  );
  expect(stdout).toContain(`:01000000${byte}`);
});

it('takes _DATA=0 for "after the code", as sdcc --data-loc 0 means it', () => {
  const { sh } = project({ 'a.s': 'nop\n.area _DATA\n.ds 1\n.area OTHER\n.ds 1\n' });
  expect(sh('sdasz80 -o a.s && sdldz80 -ni -b _DATA=0 a.rel')).toMatchObject({ status: 0, stderr: '' });
  expect(sh('sdldz80 -ni -b OTHER=0 a.rel').stderr).toContain('a base of 0 counts as none');
});

it.each([
  ['y', ['k_1', 'k_2']],
  ['0x100', ['k', 'k_1', 'k_2']],
])('5.44 lists the bank files for NoICE in the order of their areas, with .end %s', (entry, names) => {
  const bank = (n, label) => `.bank B${n} (base=0x${n}00,fsfx=_${n})\n.area A${n} (bank=B${n})\n${label}:: nop\n`;
  const { sh, text } = project({ 'k.asm': `${bank(1, 'x')}${bank(2, 'y')}.end ${entry}\n` });
  sh('export ASXXXX_DIALECT=5.44; asz80 -o k.asm && aslink -nij k.rel');
  expect(text('k.noi').match(/(?<=LOAD )\w+/g)).toEqual(names);
});
