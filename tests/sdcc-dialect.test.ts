// What is special to the sdcc dialect's assembler, and its shims.
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { assemble } from '../src';
import { project } from './support/project';

const objectOf = (source, dialect = 'sdcc') => assemble(source, { cpu: 'z80', dialect }).object;

it('keeps areas apart whose names differ in letter case', () => {
  const source = '.area ram\n.ds 1\n.area RAM\n.ds 2\n.area ram\n.ds 4\n';
  expect(objectOf(source)).toContain('A ram size 5 flags 0 addr 0\nA RAM size 2 flags 0 addr 0\n');
  expect(objectOf(source, '2.0')).toContain('A ram size 7 ');
});

it('copies the lines that start with ;! to the head of the object', () => {
  const source = 'nop\n;! first \n ;! indented\n.if 0\n;!skipped\n.endif\njp later\nlater:\n';
  expect(objectOf(source)).toMatch(/^;! first \n;!skipped\nXL3\n/);
  expect(objectOf(source, '2.0')).not.toContain(';!');
});

it('says how to make sdcc use the shims', () => {
  const { sh, folder } = project();
  expect(sh('asxxxx shims tools/bin').stdout).toContain(`export SDCC_HOME='${fs.realpathSync(folder)}/tools'\n`);
  expect(sh('asxxxx shims elsewhere').stdout).toContain('write the shims to DIR/bin');
});

it('marks an STM8 area as NOLOAD', () => {
  const { object } = assemble('.area NOTES (NOLOAD)\n.db 1\n', { cpu: 'stm8', dialect: 'sdcc' });
  expect(object).toContain('A NOTES size 1 flags 100 addr 0\n');
});

it('takes the -Y of older command files', () => {
  const { sh } = project({ 'a.s': 'nop\n', 'a.lk': '-niY\na.rel\n' });
  expect(sh('sdas8051 -o a.s && sdld -nf a.lk')).toMatchObject({ status: 0, stderr: '' });
});

it("exports the 8051's predefined symbols too under -a, in sdas's order", () => {
  const objectIn = (dialect) => assemble('nop\n', { cpu: '8051', dialect, allGlobal: true }).object;
  const names = [...objectIn('sdcc').matchAll(/^S (\S+)/gm)].map((match) => match[1]);
  expect(names.slice(0, 8)).toEqual(['rcap2h', 'p2.0', 'p1.1', 'p0.2', 'P0', 'dpl', 'b.0', 'a.1']);
  expect(objectIn('5.44')).not.toContain('S P0');
  expect(objectIn('2.0')).not.toContain('S P0');
});
