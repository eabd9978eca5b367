import { describe, expect, it } from 'vitest';
import { assemble, link } from '../../src/index';
import { clean, hexOf, legacyOf, linkSources, messagesOf } from '../support/linking';

describe('areas', () => {
  const sources = [
    '.area ONE|.blkb 2|.area FIXED (ABS)|.org 0x50|fixed::|.area SHARED (OVR)|first::.blkb 5|.area TWO|.blkb 3',
    '.area TWO|two::.blkb 1|.area SHARED (OVR)|second::.blkb 9|.area ONE|one::.blkb 4',
  ];

  it('follow each other in the order first named, with pieces joined or overlaid', () => {
    expect(clean(linkSources(sources, { areas: { ONE: 0x100 } })).symbols).toMatchObject({
      one: 0x102,
      l_ONE: 6,
      fixed: 0x50,
      first: 0x106,
      second: 0x106,
      l_SHARED: 9,
      s_TWO: 0x10f,
      two: 0x112,
    });
  });

  it('move with a base even when absolute', () => {
    expect(clean(linkSources(sources, { areas: { FIXED: 0x1000 } })).symbols.fixed).toBe(0x1050);
  });

  it('take a base of 0 for none in 2.0, and say so, but not in 5.44', () => {
    const areas = { ONE: 0x100, TWO: 0 };
    const source = ['.area ONE|.blkb 2|.area TWO|two::.blkb 1'];
    const old = linkSources(source, { areas });
    expect(old.program.symbols.two).toBe(0x102);
    expect(messagesOf(old)).toEqual([
      "warning: a base of 0 counts as none in this dialect, so area 'TWO' starts at 0x0102",
    ]);
    expect(clean(linkSources(source, { areas, dialect: '5.44' })).symbols.two).toBe(0);
  });

  it('must agree on their attributes, unless a module gives none', () => {
    expect(clean(linkSources(['.area A (OVR)|.blkb 2', '.area A|.blkb 3'])).symbols.l_A).toBe(3);
    const result = linkSources(['.area A (OVR)|.blkb 2', '.area A (PAG)|.blkb 3']);
    expect(legacyOf(result)).toEqual(['Conflicting flags in area A']);
    expect(messagesOf(result)).toEqual(["error: area 'A' is CON here, but OVR in a.rel"]);
  });

  it('must fill one page at most when paged', () => {
    expect(linkSources(['.area P (PAG)|.blkb 256'], { areas: { P: 0x200 } }).ok).toBe(true);
    expect(legacyOf(linkSources(['.area P (PAG)|.blkb 257'], { areas: { P: 0x201 } }))).toEqual([
      '?ASlink-Warning-Paged Area P Boundary Error',
      '?ASlink-Warning-Paged Area P Length Error',
    ]);
  });

  it('keep their boundaries in 5.44', () => {
    const program = clean(
      linkSources(['.area A|.byte 1', '.area A|.bndry 6|b::.byte 2'], { dialect: '5.44', areas: { A: 0x100 } }),
    );
    expect(program.symbols).toMatchObject({ b: 0x102, a_A: 0x100, l_A: 3, m_A_2: 6 });
  });
});

describe('expressions', () => {
  const globalOf = (expression) => linkSources(['.globl x|k == 0x30|.word x'], { globals: { x: expression } });

  it.each([
    ['100', '00 64'],
    ['0b101+0o17+0q7+0@7+0h10+0d9', '00 3B'],
    ['1+2*3|8>>1', '00 07'],
    ['6^3&5', '00 05'],
    ['-4/2', 'FF FE'],
    ['0xC000/256', '00 C0'],
    ['>0x1234 + <0x1234', '00 46'],
    ['~k % 7', '00 00'],
    [`'A + "BC`, '42 84'],
    ['(k+1)<<4 ; a comment', '03 10'],
  ])('%s', (expression, bytes) => {
    expect(hexOf(clean(globalOf(expression)).binary())).toBe(bytes);
  });

  it.each([
    ['1/0', 'division by zero'],
    ['(1', "a ')' is missing"],
    ['1 2', 'an operator is missing here'],
    ['12FF', "'12FF' is not a number; hexadecimal ones start with 0x"],
    ['1<<9999', 'a shift must be by 0 to 64 bits'],
    ['kk', "'kk' is not defined"],
    ['('.repeat(200_000), 'the expression is nested more than 200 deep'],
  ])('refuses fault %#', (expression, cause) => {
    expect(globalOf(expression).diagnostics[0].message.endsWith(cause)).toBe(true);
  });

  it('names what a definition lacks or replaces', () => {
    const result = linkSources(['.area CODE|k == 1'], { areas: { COED: 1 }, globals: { k: 2, other: 3 } });
    expect(legacyOf(result)).toEqual([
      'No definition of area COED',
      'Redefinition of symbol k',
      'No definition of symbol other',
    ]);
    expect(result.diagnostics[0].hint).toBe("did you mean 'CODE'?");
  });

  it('warns that a label in a base is only an offset', () => {
    const result = linkSources(['.area A|.blkb 4|end::|.area B|.blkb 1'], { areas: { A: 0x100, B: 'end' } });
    expect(result.program.symbols.s_B).toBe(4);
    expect(messagesOf(result)[0]).toMatch(/^warning: .*'end' has no address yet/);
  });
});

describe('banks', () => {
  const banked =
    '.bank ROM (base=0x8000,size=8,fsfx=_rom)|.area A (bank=ROM)|a::.byte 1,2|.area B (bank=ROM)|b::.byte 3|.area C|c::.byte 4';

  it('count on their own and go to their own files', () => {
    const program = clean(linkSources([banked], { dialect: '5.44' }));
    expect(program.symbols).toMatchObject({ a: 0x8000, b: 0x8002, c: 0 });
    expect(hexOf(program.binary({ suffix: '_rom' }))).toBe('01 02 03');
    expect(hexOf(program.binary())).toBe('04');
  });

  it('give their base to the first area that has none', () => {
    expect(clean(linkSources([banked], { dialect: '5.44', areas: { A: 0x8004 } })).symbols.b).toBe(0x8000);
  });

  it('say by how much they overflow', () => {
    const full = `${banked}|.area B|.blkb 5`;
    expect(linkSources([full], { dialect: '5.44' }).ok).toBe(true);
    const result = linkSources([`${full}|.blkb 2`], { dialect: '5.44' });
    expect(legacyOf(result)).toEqual(['?ASlink-Warning-Size limit exceeded in bank ROM']);
    expect(messagesOf(result)).toEqual(["error: bank 'ROM' is over its size of 0x0008 by 2 bytes"]);
  });

  it('hold their areas in 5.50', () => {
    expect(legacyOf(linkSources([banked], { dialect: '5.50', areas: { B: 0x7fff } }))).toEqual([
      '?ASlink-Error-Base Address of Area[B] less than Bank[ROM] Base Address',
    ]);
  });

  it('are decided by the first module that names an area', () => {
    const result = linkSources(['.area A|.blkb 1', '.bank X (base=0x100)|.area A (bank=X)|x::.blkb 1'], {
      dialect: '5.44',
    });
    expect(result.program.symbols.x).toBe(1);
    expect(messagesOf(result)[0]).toMatch(/^warning: area 'A' is in bank 'X' here, but is linked outside/);
  });

  it('must agree across modules', () => {
    const result = linkSources(['.bank X (base=1)', '.bank X (base=2)'], { dialect: '5.44' });
    expect(legacyOf(result)).toEqual(['?ASlink-Error-Conflicting address in bank X']);
  });
});

describe('silent faults of the originals', () => {
  const clash = ['.area A|.byte 1,2,3,4', '.area V (ABS)|.org 0x102|.byte 8,9,10'];

  it('warns of an overlap, with both parties and the range, and keeps the later bytes', () => {
    const result = linkSources(clash, { areas: { A: 0x100 } });
    expect(messagesOf(result)).toEqual([
      "warning: overlap of 2 bytes at 0x0102-0x0103: area 'V' of b.rel overwrites area 'A' of a.rel",
    ]);
    expect(result.diagnostics[0].span.file).toBe('b.rel');
    expect(hexOf(result.program.binary())).toBe('01 02 08 09 0A');
    expect(linkSources(clash, { areas: { A: 0x100 }, strict: true }).ok).toBe(false);
  });

  it('finds no overlap between neighbours, or in reserved space', () => {
    clean(linkSources(clash, { areas: { A: 0xfe } }));
    clean(linkSources(['.area A (OVR)|.blkb 4', '.area A (OVR)|.byte 1']));
  });

  it('warns of code past the top of memory', () => {
    clean(linkSources(['.area A|.word 1,2'], { areas: { A: 0xfffc } }));
    expect(messagesOf(linkSources(['.area A|.word 1,2'], { areas: { A: 0xfffd } }))).toEqual([
      "warning: area 'A' runs 1 byte past the top of memory (0xFFFF), in its part from a.rel",
    ]);
    expect(messagesOf(linkSources(['.area A|.word 1,2'], { areas: { A: 0xe0000 } }))).toEqual([
      "warning: area 'A' starts past the top of memory (0xFFFF), in its part from a.rel",
    ]);
  });
});

describe('link()', () => {
  it('takes modules, texts and paths, in a mix of formats, and changes none of them', () => {
    const first = assemble('.globl b,c\n.word b,c\n', { cpu: '6811' }).module;
    const second = assemble('b:: nop\n', { cpu: '6811', dialect: '5.44' }).object;
    const files = {
      'c.rel':
        'XH2\nH 1 areas 1 global symbols\nA _CODE size 1 flags 0 addr 0\nS c Def0000\nT 00 00 39\nR 00 00 00 00\n',
    };
    const before = hexOf(first.code);
    for (const base of [0x100, 0x200]) {
      const bytes = clean(link([first, second, 'c'], { files, areas: { _CODE: base } })).binary();
      expect([...bytes]).toEqual([base >> 8, 4, base >> 8, 5, 0x01, 0x39]);
    }
    expect(hexOf(first.code)).toBe(before);
  });

  it('follows a script', () => {
    const script = 'SECTIONS { CODE 0x4000 : { *(CODE) top = .; } }';
    expect(hexOf(clean(linkSources(['.globl top|.area CODE|.word top'], { script })).binary())).toBe('40 02');
  });

  it('throws only for a wrong option', () => {
    expect(() => link([], { dialect: '3.0' })).toThrow(RangeError);
    expect(() => link([], { dialect: 'sdcc', cpu: 'pdk14' })).toThrow(RangeError);
    expect(messagesOf(link([]))).toEqual(['error: there is no object to link']);
    expect(link(['XH\nnonsense\n']).diagnostics[0].span).toMatchObject({ file: 'object1.rel', line: 2 });
  });
});

it.each(['2.0', '5.44', '5.50', 'sdcc'])('joins areas whose names differ in letter case in %s', (dialect) => {
  const sources = ['.area ram|.db 1', '.area other|.db 3|.area RAM|.db 2'];
  const options = { cpu: 'z80', dialect, caseSensitive: true, areas: { Ram: 0x200, other: 0x202 } };
  expect(hexOf(clean(linkSources(sources, options)).binary())).toBe('01 02 03');
});

it('joins banks whose names differ in letter case', () => {
  const sources = ['.bank rom (base=0x100)|.area A (bank=rom)|.db 1', '.bank ROM|.area B (bank=ROM)|.db 2'];
  expect(hexOf(clean(linkSources(sources, { dialect: '5.44' })).binary())).toBe('01 02');
});
