// What the link commands and the library say about mistakes that the originals let pass.
import { describe, expect, it } from 'vitest';
import { assemble, link, renderDiagnostic } from '../src';
import { object } from './support/linking';
import { project } from './support/project';

describe('reserved space without a script', () => {
  const files = { 'a.asm': '.area DATA\n.ds 0x20\n.area BSS\n.ds 4\n.area CODE\n.db 1,2,3\n' };
  const build = (options) => project(files).sh(`asxxxx build a.asm -o rom.ihx ${options}`);

  it.each([
    ['-b CODE=0x1E -b BSS=0x40', "2 bytes at 0x001E-0x001F: area 'DATA' of a.asm reserves space that area 'CODE'"],
    ['-b BSS=0x10 -b CODE=0x40', "4 bytes at 0x0010-0x0013: area 'DATA' of a.asm reserves space that area 'BSS'"],
  ])('gets a warning with %s', (bases, text) => {
    const { status, stderr } = build(`--cpu 6811 ${bases}`);
    expect(stderr).toMatch(/^a\.asm:\d+:\d+: warning: overlap of /);
    expect(stderr).toContain(text);
    expect(status).toBe(0);
  });

  it.each(['--cpu 6811 -b CODE=0x24', '--cpu 8051 -b DATA=0x30 -b CODE=0x30'])('gets none with %s', (options) => {
    expect(build(`--strict ${options}`)).toMatchObject({ status: 0, stderr: '' });
  });
});

it('warns of code that has grown into the next .org', () => {
  const p = project({ 'a.asm': '.area ROM (ABS)\n.org 0x10\n.db 1,2\n.org 0x11\n.db 3\n' });
  const { status, stderr } = p.sh('asxxxx build --cpu z80 a.asm -o a.bin');
  expect(stderr).toContain(
    "a.asm:5:1: warning: overlap of 1 byte at 0x0011-0x0011: area 'ROM' of a.asm overwrites its own",
  );
  expect([status, ...p.bytes('a.bin')]).toEqual([0, 1, 3]);
});

it("explains 2.0's check of a low byte on the 6502", () => {
  const { diagnostics } = link([object('.area C|here: lda #<here', { cpu: '6500' })], { areas: { C: 0x200 } });
  expect(diagnostics[0].hint).toContain('--dialect 5.44');
  const { module } = assemble('.area C\n.db 0\nhere: lda #<here', { cpu: '6500' });
  expect([...link([module], { areas: { C: 0x200 } }).program.binary()]).toEqual([0, 0xa9, 1]);
});

it('refuses under asxxxx link two labels that aslink takes for one', () => {
  const twin = object('.area CODE|init:: rts');
  const p = project({ 'a.rel': twin, 'b.rel': twin });
  expect(p.sh('aslink -i a b').status).toBe(0);
  const { status, stderr } = p.sh('asxxxx link a b -o a.ihx');
  expect(stderr).toContain("error: 'init' is defined twice");
  expect([status, p.exists('a.ihx')]).toEqual([1, false]);
});

it('warns of commands that an empty line cuts off', () => {
  const p = project({
    'a.rel': object('.area CODE|rts'),
    'cut.lnk': '-i\na\n\n; placement\n-b CODE=0xE000\n',
    'whole.lnk': '-i\na\n\n-e\nnotes\n',
  });
  expect(p.sh('aslink -nf cut').stderr).toContain('cut.lnk:5:1: warning: the empty line 3 ends the commands');
  expect(p.sh('aslink -nf whole').stderr).toBe('');
});

it.each([
  ['-s a.s19 a.rel b.rel', "'a.s19' is linked twice"],
  ['-i a.ihx b.rel', "'a.ihx' is linked as an object"],
  ['-i rom a.rel', "cannot find 'rom.rel'"],
])('names the dialect that aslink %s was written for', (args, text) => {
  const { stderr } = project({ 'a.rel': object('rts'), 'b.rel': object('nop') }).sh(`aslink ${args}`);
  expect(stderr).toContain(text);
  expect(stderr).toContain('--dialect 5.44 or ASXXXX_DIALECT=5.44');
});

it('strips the symbols of an ELF file with -s', () => {
  const p = project({ 'a.rel': object('.area CODE|landmark:: rts') });
  p.sh('asxxxx link a -o whole; asxxxx link -s a -o stripped');
  expect([p.text('whole').includes('landmark'), p.text('stripped').includes('landmark')]).toEqual([true, false]);
});

it('refuses an unknown --cpu, and binary commands', () => {
  const p = project({ 'a.rel': object('rts') });
  expect(p.sh('asxxxx link a --cpu 6181')).toMatchObject({ status: 2, stderr: expect.stringContaining('unknown CPU') });
  expect(p.sh('aslink -c < /dev/zero')).toMatchObject({ status: 1, stderr: expect.stringContaining('not text') });
});

it('keeps the message about a huge name short', () => {
  const { diagnostics } = assemble(`.db ${'x'.repeat(1e6)}\n${'y'.repeat(1e6)} = 1\n`, { cpu: 'z80' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['u']);
  expect(renderDiagnostic(diagnostics[0]).length).toBeLessThan(5000);
});

it('says what is wrong with an argument of the library', () => {
  const good = assemble('.db 1', { cpu: 'z80' });
  expect(link([Buffer.from(good.object)]).program.binary()).toEqual(Uint8Array.of(1));
  expect(() => link([good.object, assemble('?', { cpu: 'z80' }).object])).toThrow('object 2 of the link is undefined');
  expect(() => link([JSON.parse(JSON.stringify(good.module))])).toThrow("is not an assembly's object or module");
  expect(() => assemble('nop', {} as never)).toThrow('must name a CPU');
  expect(() => assemble(undefined, { cpu: 'z80' })).toThrow('must be a string');
});

it('says that a library came before the object that needs it', () => {
  const files = { 'm.lib': 'f\n', 'f.rel': object('f:: rts'), 'a.rel': object('.globl f|jsr f') };
  expect(link(['m.lib', 'a.rel'], { files }).diagnostics[0].hint).toMatch(/^m\.lib defines it, but is searched before/);
  expect(link(['a.rel', 'm.lib'], { files }).diagnostics).toEqual([]);
});

it("reports a script's faulty statement without what follows from it", () => {
  const script = 'SECTIONS { .text : { *(*) } } stack = ORIGIN(nosuch);';
  const { diagnostics } = link([object('.globl stack|lds #stack')], { script });
  expect(diagnostics.map(({ code }) => code)).toEqual(['script']);
});
