// Names with dots of their own, and names that lead to no file.
import { describe, expect, it } from 'vitest';
import { withoutFileType } from '../src/source/paths';
import { object } from './support/linking';
import { project } from './support/project';

const storing = (byte) => object(`.area CODE|.db ${byte}`);

describe('a dot in a name', () => {
  it.each(['rom.v2', 'rom-1.4', 'rom.debug', 'a.b/rom', 'rom.2024'])('stays in %s', (name) => {
    expect(withoutFileType(name)).toBe(name);
    expect(withoutFileType(`${name}.s19`)).toBe(name);
  });

  it('does not lead to the object or the command file of a shorter name', () => {
    const p = project({
      'fw.rel': storing(1),
      'fw.v2.rel': storing(2),
      'p.lnk': '--binary\nfw\n',
      'p.old.lnk': '--binary\nfw.v2\n',
    });
    expect(p.sh('aslink -nf p.old; aslink --binary fw.obj').stderr).toBe('');
    expect([...p.bytes('fw.v2.bin'), ...p.bytes('fw.bin')]).toEqual([2, 1]);
  });

  it('is kept by --output, which refuses a folder', () => {
    const p = project({ 'a.rel': storing(1) });
    p.sh('aslink -im a --output rom-1.4; aslink -i a --output b.hex');
    expect(['rom-1.4.ihx', 'rom-1.4.map', 'b.ihx'].filter(p.exists)).toHaveLength(3);
    expect(p.sh('aslink -i a --output ./').status).toBe(2);
  });

  it.each([
    ['aslink -i x.old absent', 'x.old.ihx', 'x.ihx'],
    ['aslink -i x.v3', 'x.v3.ihx', 'x.ihx'],
    ['aslink -i X.OLD absent', 'x.old.ihx', 'x.ihx'],
    ['as6811 -o y.v2', 'y.v2.rel', 'y.rel'],
  ])('lets the failed %s remove %s, and not %s', (command, stale, other) => {
    const p = project({ 'x.old.rel': storing(1), [stale]: 'old', [other]: 'old' });
    expect(p.sh(command).status).toBe(1);
    expect([p.exists(stale), p.exists(other)]).toEqual([false, true]);
  });
});

it.each([
  ['as6811 -o src/mian', "did you mean 'src/MAIN.ASM'?"],
  ['aslink -f rom1', "did you mean 'rom.lnk'?"],
  ['aslink rom.lnk', 'put -f before its name'],
  ['aslink -nf rom', 'flags come first in their line'],
  ['aslink -nf rom', "a comment starts with ';'"],
  ["aslink 'C:\\fw\\a'", 'no drive C:'],
])('%s hints: %s', (command, hint) => {
  const p = project({ 'src/MAIN.ASM': '', 'a.rel': storing(1), 'rom.lnk': '#\na -m\n' });
  const { status, stderr } = p.sh(command);
  expect(stderr).toContain(hint);
  expect(stderr).not.toContain('name the output');
  expect(status).toBe(1);
});

it('says so once when an object is given as a source, and keeps it', () => {
  const p = project({ 'a.rel': storing(1), 'a.asm': 'nop\n' });
  const { status, stderr } = p.sh('as6811 -o a.rel a.asm');
  expect(stderr).toMatch(/^as6811: error: 'a.rel' is an object, not a source\n +help: .*--dialect 5.44.*\n$/);
  expect([status, p.text('a.rel')]).toEqual([1, storing(1)]);
});
