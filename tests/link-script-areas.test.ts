// What a script does with the kinds of area that ELF does not have.
import { describe, expect, it } from 'vitest';
import { area, defined, moduleOf } from './support/objects';
import { linkModules, linkSources } from './support/scripts';

const MEMORY = 'MEMORY { rom (rx) : ORIGIN = 0xE000, LENGTH = 16  ram (w) : ORIGIN = 0x40, LENGTH = 8 }';
const usage = ({ program }) => program.layout().regions.map(({ name, used }) => [name, Number(used)]);

describe('placing', () => {
  const sources = { one: '.module first|.area CODE|.db 1|.area TEXT|.db 2', two: '.area CODE|.db 3|.area TEXT|.db 4' };

  it.each([
    ['*(CODE TEXT)', '01020304'],
    ['*(TEXT) *(CODE)', '02040103'],
    ['two.rel(CODE) first(TEXT) *(*)', '03020104'],
    ['*(SORT(*))', '01030204'],
    ['*(CODE SORT(TEXT))', '01020304'],
    ['*(EXCLUDE_FILE(one.*) t*) TWO.REL *(code, text)', '04030102'],
  ])('%s', (rules, bytes) => expect(linkSources(sources, `SECTIONS { .all : { ${rules} } }`).bytes()).toBe(bytes));

  it("follows the dialect's case rule", () => {
    const script = 'SECTIONS { .a 0x10 : { *(text) } .b 0x20 : { *(*) } size = SIZEOF(.a); }';
    expect(linkSources(sources, script).symbols.size).toBe(2);
    expect(linkSources(sources, script, { dialect: '5.44' }).symbols.size).toBe(0);
  });

  it('names the modules under CREATE_OBJECT_SYMBOLS', () => {
    const { symbols } = linkSources(sources, 'SECTIONS { .all 0x20 : { CREATE_OBJECT_SYMBOLS *(*) } }');
    expect(symbols).toMatchObject({ 'one.asm': 0x20, 'two.asm': 0x22 });
  });

  it('keeps the classic layout if the script has no SECTIONS', () => {
    const { symbols } = linkSources(sources, 'end = s_TEXT + l_TEXT; same = ADDR(TEXT) + SIZEOF(TEXT);', {
      areas: { CODE: 0x100 },
    });
    expect(symbols).toMatchObject({ end: 0x104, same: 0x104 });
  });

  it('lets -b win over the script', () => {
    const { symbols } = linkSources(sources, 'SECTIONS { .all 0x100 : { *(*) } }', { areas: { TEXT: 0 } });
    expect(symbols).toMatchObject({ s_CODE: 0x100, l_CODE: 2, s_TEXT: 0, l_TEXT: 2 });
  });

  it('sends orphans to the region that suits them, and an empty area after its neighbour', () => {
    const source = '.area CODE|.db 1|.area VARS|.ds 3|.area VARS_END|last::|.area TABLE|.db 2';
    const { symbols } = linkSources({ source }, `${MEMORY} SECTIONS { .text : { *(CODE) } > rom }`);
    expect(symbols).toMatchObject({ s_TABLE: 0xe001, s_VARS: 0x40, last: 0x43 });
  });

  it('stores copied data in ROM, and reserved space nowhere', () => {
    const source = '.area CODE|.dw value|.area DATA|value:: .db 7|.area BSS|.ds 5|.area LAST|.db 9';
    const sections =
      '.text : { *(CODE) } > rom .data : { *(DATA) } > ram AT> rom .bss : { *(BSS) } > ram .last : { *(LAST) } > rom';
    const result = linkSources({ source }, `${MEMORY} SECTIONS { ${sections} }`);
    expect(result.bytes()).toBe('00400709');
    expect(usage(result)).toEqual([
      ['rom', 4],
      ['ram', 6],
    ]);
  });

  it('stores a section with an address there, even after copied data', () => {
    const source = '.area DATA|.db 7|.area VECTOR|.db 9';
    const script = 'SECTIONS { .data 0 : AT(0xFFFC) { *(DATA) } .vector 0xFFFE : { *(VECTOR) } }';
    expect(linkSources({ source }, script).bytes()).toBe('07ee09');
  });

  it('writes gaps and .ds space only under a fill', () => {
    const layOut = (fill) =>
      linkSources(
        { source: '.area CODE|.db 1|.ds 2|.db 2' },
        `SECTIONS { .a : { *(CODE) . += 3; SHORT(0x304) } ${fill} }`,
      );
    expect(layOut('').bytes()).toBe('01eeee02eeeeee0304');
    expect(layOut('= 0xAABB').bytes()).toBe('01aabb02aabbaa0304');
  });

  it('leaves absolute areas alone, and counts their bytes', () => {
    const source = '.area CODE|start:: nop|.area VECTORS (ABS)|.org 0xE00E|.dw start';
    const result = linkSources({ source }, `${MEMORY} SECTIONS { .text : { *(VECTORS) *(CODE) } > rom }`);
    expect(result.bytes()).toBe(`01${'ee'.repeat(13)}e000`);
    expect(usage(result)[0]).toEqual(['rom', 3]);
  });

  it('lays the pieces of an OVR area on each other', () => {
    const overlaid = { one: '.area SHARED (OVR)|a:: .ds 2|.area NEXT|c:: .ds 1', two: '.area SHARED (OVR)|b:: .ds 5' };
    const { symbols } = linkSources(overlaid, 'SECTIONS { .ram 0x40 : { *(SHARED NEXT) } }');
    expect(symbols).toMatchObject({ a: 0x40, b: 0x40, c: 0x45, l_SHARED: 5 });
  });

  it('keeps boundaries and the files of banks', () => {
    const source = '.bank B (FSFX=_b)|.area CODE|.db 1|.area TABLE|.bndry 4|table:: .db 2|.area FAR (BANK=B)|.db 3';
    const script = 'SECTIONS { .text 0x101 : { *(CODE) *(TABLE) } .far 0x101 : { *(FAR) } }';
    const { symbols, program } = linkSources({ source }, script, { dialect: '5.44' });
    expect(symbols).toMatchObject({ table: 0x104, a_TABLE: 0x104 });
    expect([...program.binary({ suffix: '_b' })]).toEqual([3]);
    expect(linkSources({ source }, 'SECTIONS { .all : { *(*) } }', { dialect: '5.44' }).messages[0]).toContain(
      'different output files',
    );
  });

  it('takes banks that share a file for one memory', () => {
    const source = '.db 1|.area MORE|.db 2';
    expect(linkSources({ source }, 'SECTIONS { .all : { *(_CODE MORE) } }', { dialect: '5.44' }).bytes()).toBe('0102');
    const clash = linkSources({ source }, 'SECTIONS { .a 5 : { *(_CODE) } .b 5 : { *(MORE) } }', { dialect: '5.44' });
    expect(clash.messages).toEqual([expect.stringContaining("section '.b'")]);
  });

  const oneArea = (heading, attributes, bytes) =>
    moduleOf(
      {
        format: 'extended',
        ...heading,
        areas: [area('extended', 'CODE', attributes)],
        symbols: [defined('label', 1, 0)],
      },
      [{ area: 0, address: 0, items: [bytes] }],
    );

  it('counts words in a word-addressed area', () => {
    const module = oneArea({ addressBytes: 2 }, { size: 2, unitBytes: 2 }, [1, 2, 3, 4]);
    const result = linkModules(
      [module],
      'SECTIONS { .text 0x10 : { *(CODE) BYTE(5) LONG(label) . += 1; end = .; } = 0xAB }',
    );
    expect(result.symbols.end).toBe(0x16);
    expect(result.bytes()).toBe('01020304000500000011abab');
  });

  it('is exact at 64-bit addresses', () => {
    const module = oneArea({ addressBytes: 8 }, { size: 2 }, [1, 2]);
    const memory = 'MEMORY { rom : ORIGIN = 0xFEDCBA9876540001, LENGTH = 10 }';
    const result = linkModules([module], `${memory} SECTIONS { .text : { *(CODE) QUAD(label) } > rom end = .; }`);
    expect(result.symbols.end).toBe(0xfedcba987654000bn);
    expect(result.bytes()).toBe('0102fedcba9876540002');
  });

  it('takes the entry point from ENTRY, .end or start', () => {
    const entryOf = (source, script) =>
      linkSources({ source }, `${script} SECTIONS { .a 0x100 : { *(*) } }`, { dialect: '5.44' }).program.entry;
    const source = '.area CODE|nop|start:: nop|other:: nop|last:: nop';
    expect([
      entryOf(source, ''),
      entryOf(`${source}|.end last`, ''),
      entryOf(`${source}|.end last`, 'ENTRY(other)'),
    ]).toEqual([0x101, 0x103, 0x102]);
  });
});

describe('checks', () => {
  const sources = {
    one: '.area CODE|.ascii "0123456789"|.area BSS|.ds 4',
    two: '.area CODE|.ascii "0123456789"|.area STACK|.ds 4',
  };
  const messagesOf = (script, given = sources) => linkSources(given, script).messages;

  it('says by how much a region is full, and who does not fit', () => {
    expect(messagesOf(MEMORY)).toEqual([
      "region 'rom' overflowed by 4 bytes: section 'CODE' does not fit, from area 'CODE' of two.asm on",
    ]);
  });

  it('finds an overlap of space that is only reserved', () => {
    expect(messagesOf('SECTIONS { .a 0x100 : { *(CODE) } .b 0x10 : { *(BSS) } .c 0x11 : { *(STACK) } }')).toEqual([
      "overlap of 3 bytes at 0x0011-0x0013: section '.c' (0x0011-0x0014, area 'STACK' of two.asm) and section '.b' (0x0010-0x0013, area 'BSS' of one.asm)",
    ]);
  });

  it.each([
    ['SECTIONS { .a 0x100 : { *(CODE) } .b 0x100 : { *(BSS STACK) } }', 'overlap of 8 bytes at 0x0100-0x0107'],
    ['SECTIONS { .a 0x100 : { one.rel } .b 0x200 : AT(0x108) { two.rel } }', "the stored copy of section '.b'"],
    ['SECTIONS { .a 0xFFF0 : { *(*) } }', '12 bytes past the top of memory'],
    ['SECTIONS { .a 0 : AT(0xFFF0) { *(*) } }', '12 bytes past the top of memory'],
    [`${MEMORY} SECTIONS { .a 0xDFE0 : { *(*) } > rom }`, "is not within region 'rom': it starts 32 bytes before it"],
    ['MEMORY { rom : o = 0, l = 1K } SECTIONS { .a : { *(*) } }', "no memory region is specified for section '.a'"],
  ])('refuses %s once', (script, message) => expect(messagesOf(script)).toEqual([expect.stringContaining(message)]));

  it('finds a copy that AT( ) stores past the end of a region', () => {
    const script = (
      size,
    ) => `MEMORY { rom : o = 0x100, l = ${size} ram : o = 0, l = 64 } SECTIONS { .text : { one.rel(CODE) } > rom
      .data : AT(ADDR(.text) + SIZEOF(.text)) { *(CODE) } > ram .bss : { *(*) } > ram }`;
    expect(messagesOf(script(20))).toEqual([]);
    expect(messagesOf(script(19))[0]).toContain(
      "region 'rom' overflowed by 1 byte: the stored copy of section '.data'",
    );
  });

  it('warns when a rule names an absolute area that lies elsewhere', () => {
    const source = '.area VECTOR (ABS)|.dw 1';
    expect(messagesOf('SECTIONS { .vector 0xFFFE : { *(VECTOR) } }', { source })).toEqual([
      "area 'VECTOR' stays at 0x0000, outside section '.vector': it is absolute",
    ]);
  });

  it('finds variables on top of an absolute area', () => {
    const source = '.area BSS|.ds 8|.area TABLE (ABS)|.org 6|.db 1,2,3';
    expect(messagesOf('SECTIONS { .bss 0 : { *(BSS) } }', { source })).toEqual([
      expect.stringMatching(/overlap of 2 bytes.*'TABLE'.*'.bss'/),
    ]);
  });

  it('lets overlays share addresses, but not call each other under NOCROSSREFS', () => {
    const overlays = { one: '.area A|first:: .db 1', two: '.globl first|.area B|.dw first' };
    const script = (isolation) =>
      `SECTIONS { OVERLAY 0x80 : ${isolation} AT(0x100) { .a { *(A) } .b { *(B) } } next = .; stop = __load_stop_b; }`;
    const result = linkSources(overlays, script(''));
    expect([result.bytes(), result.symbols.next, result.symbols.stop]).toEqual(['010080', 0x82, 0x103]);
    expect(messagesOf(script('NOCROSSREFS'), overlays)).toEqual([
      expect.stringMatching(/prohibited cross reference.*'.b'.*'first'/),
    ]);
  });

  it('still checks pages and branches', () => {
    const paged = { source: '.area PAGE (PAG)|.ds 2' };
    expect(messagesOf('SECTIONS { .a 0x101 : { *(PAGE) } }', paged)[0]).toContain('not the start of a 256-byte page');
    expect(messagesOf('SECTIONS { .a 0x101 : { . = ALIGN(256); *(PAGE) } }', paged)).toEqual([]);
    const branch = { source: '.area A|bra far|.area B|far: rts' };
    expect(messagesOf('SECTIONS { .a 0 : { *(A) } .b 0x81 : { *(B) } }', branch)).toEqual([]);
    expect(messagesOf('SECTIONS { .a 0 : { *(A) } .b 0x82 : { *(B) } }', branch)).toHaveLength(1);
  });

  it('warns when a length symbol spans other areas', () => {
    const split = { one: '.globl l_INIT|.area INIT|.dw l_INIT|.area CODE|nop', two: '.area INIT|.db 1' };
    expect(messagesOf('SECTIONS { .a : { *(INIT CODE) } }', split)).toEqual([
      expect.stringContaining("'l_INIT' also spans"),
    ]);
    expect(linkSources(split, 'SECTIONS { .a : { *(INIT) *(CODE) } }').bytes()).toBe('00030101');
  });
});

describe('--gc-sections', () => {
  const sources = {
    main: '.globl used, missing|.area CODE|start:: jsr used|.area SPARE|.dw missing',
    used: '.area CODE|used:: .dw own|.area DATA|own: .db 7',
    unused: '.area CODE|unused:: .db 0xAA|.area _GSINIT|.db 0xBB',
  };
  const collect = (script, given = sources) => linkSources(given, script, { gcSections: true });

  it('drops what nothing reaches, keeps start-up areas, and lists the rest in the map', () => {
    const result = collect(undefined);
    expect(result.bytes()).toBe('bd0003000507bb');
    expect(result.program.map()).toMatch(/Discarded[\s\S]*SPARE[\s\S]*CODE .*unused/);
  });

  it('starts from KEEP, even after a rule without it', () => {
    expect(collect('SECTIONS { .a : { *(CODE) } .b : { KEEP(unused.rel(CODE)) } }').symbols.unused).toBe(5);
  });

  it('starts from absolute areas and from what the script uses', () => {
    const rooted = { source: '.area A|a: .db 1|.area B|.db 2|.area C|c:: .db 3|.area V (ABS)|.org 4|.dw a' };
    expect(collect('copy = c;', rooted).bytes()).toBe('0103eeee0000');
  });

  it('refuses to drop everything', () => {
    expect(collect(undefined, { source: '.area CODE|nop' }).messages).toEqual([
      expect.stringContaining('nothing to start from'),
    ]);
  });
});

it('puts an orphan that is like no section after the first move of the counter', () => {
  const sources = { a: '.area CODE|code:: rts|.area VARS|vars:: .ds 1' };
  const { symbols } = linkSources(sources, 'SECTIONS { . = 0x100; . = 0x8000; .bss : { *(VARS) } }');
  expect([symbols.code, symbols.vars]).toEqual([0x100, 0x8000]);
});

it('takes the /* in a pattern of files for no comment', () => {
  const sources = { 'one/a': '.area CODE|.byte 1', 'two/b': '.area CODE|.byte 2' };
  expect(linkSources(sources, 'SECTIONS { .text : { two/*.rel(CODE) one/*(CODE) } }').bytes()).toBe('0201');
});
