// Calls of aslink as people type them, and what it says to those that go wrong.
import { describe, expect, it, vi } from 'vitest';
import { link } from '../../src';
import { object } from '../support/linking';
import { project } from '../support/project';

const withLibraries = () =>
  project({
    'a.rel': object('.globl f|.area CODE|.db f'),
    'lib/m.lib': 'one\n',
    'lib/one.rel': object('f == 1'),
    'other/x.lib': 'two\n',
    'other/two.rel': object('f == 2'),
    'link.lnk': '-k lib\n-l m\na\n',
  });

describe('libraries on the command line', () => {
  it.each([
    ['-klib -lm a', 1],
    ['a -klib -lm', 1],
    ['-lm -klib a', 1],
    ['-l m -k lib a', 1],
    ['-lm a -k lib', 1],
    ['-nflink', 1],
    ['-kl lib m a', 1],
    ['-k lib -k other -lm x a', 2],
    ['-l m -k other -l x -k lib a', 2],
  ])('%s takes the symbol from library %i', (call, value) => {
    const p = withLibraries();
    expect(p.sh(`aslink --binary ${call}`)).toMatchObject({ status: 0, stderr: '' });
    expect([...p.bytes('a.bin')]).toEqual([value]);
  });
});

it.each([
  ['a -l lib/one.rel', 1, 'lib/one.rel is an object, not a library'],
  ['-b CODE 0x100 a', 2, 'write -b CODE=0x100'],
  ['-o rom a', 2, '--output NAME'],
  ['-h', 2, "'aslink --help'"],
])('aslink %s exits with %i and says: %s', (call, status, text) => {
  expect(withLibraries().sh(`aslink ${call}`)).toMatchObject({ status, stderr: expect.stringContaining(text) });
});

it('warns that commands cannot read another command file', () => {
  const { stderr } = withLibraries().sh('aslink -c', { input: '-f link\n-g f=1\na\n' });
  expect(stderr).toContain('<stdin>:1:2: warning: commands cannot call for another command file');
});

it.each([
  ['E000', 'write a hexadecimal number as 0xE000'],
  ['$E000', 'write a hexadecimal number as 0xE000'],
  ['0x100 -b DATA=5', 'a definition takes the rest of its line'],
])('explains the base %s', (CODE, hint) => {
  const { diagnostics } = link([object('.area CODE|rts')], { areas: { CODE } });
  expect(diagnostics.at(-1).hint).toBe(hint);
});

describe('standard input', () => {
  const commands = `--binary\n${'; a long note\n'.repeat(20_000)}-g f=3\na\n`;
  it.each([
    ['many reads', commands],
    ['UTF-16', Buffer.from(`\ufeff${commands}`, 'utf16le').swap16()],
    ['leftovers after Ctrl-Z', `${commands}\x1a${'junk\n'.repeat(50_000)}`],
  ])('is read in full with %s', (_, input) => {
    const p = withLibraries();
    p.write('commands', input);
    expect(p.sh('cat commands | aslink -c')).toMatchObject({ status: 0, stderr: '' });
    expect([...p.bytes('a.bin')]).toEqual([3]);
  });
});

it('lists a folder once for a library of names in the wrong letter case, and names few of the missing', () => {
  const files = { 'm.lib': `${'ABSENT\n'.repeat(100)}ONE\n`, 'one.rel': object('f == 1') };
  const list = vi.fn(() => Object.keys(files));
  const { diagnostics } = link([object('.globl f, g')], {
    files: { read: (path) => files[path], list },
    libraries: ['m'],
  });
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0].notes).toHaveLength(20);
  expect(list.mock.calls.length).toBeLessThan(10);
});
