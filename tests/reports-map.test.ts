import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mapSdcc, mapV5 } from '../src/reports/map/layouts';
import { writeMapHtml } from '../src/reports/map-html';
import { writeMapJson } from '../src/reports/map-json';
import { writeMemory6808 } from '../src/reports/memory/mem-6808';
import { writeMemory8051 } from '../src/reports/memory/mem-8051';
import { writeNoice } from '../src/reports/noice';
import { project } from './support/project';
import { assembled, linesOf, linked, pageStarts, repeated, textOf } from './support/reports';

const MAIN = '.module main\n.globl other\n.area CODE\nstart::\na_very_long_name:: .dw other\n.area EMPTY';
const OTHER = '.module other\n.area CODE\nother:: nop';

function linkSources(sources, { dialect = '2.0', ...options } = {}) {
  const objects = sources.map((source, index) => [`m${index}.rel`, assembled(source, { dialect }).object]);
  return linked(Object.fromEntries(objects), { dialect, ...options });
}

/** An object that only reserves space: `areas` are `[name, flags, size]`. */
const reserving = (areas) =>
  `XH3\nH ${areas.length} areas 0 global symbols\n${repeated(areas.length, (index) => {
    const [name, flags, size] = areas[index];
    return `A ${name} size ${size.toString(16)} flags ${flags.toString(16)} addr 0`;
  })}\n`;

function pageOf(lines, area) {
  const at = lines.findIndex((line) => line.startsWith(`${area} `));
  const end = pageStarts(lines).find((start) => start > at);
  return [lines[at], ...lines.slice(at + 4, end)];
}

describe('the classic map', () => {
  const mapIn = (dialect, style) => linkSources([MAIN, OTHER], { dialect, bases: ['CODE=0x100'] }).map(style);

  test('2.0', () => {
    const lines = mapIn('2.0');
    expect(lines.slice(0, 2)).toEqual(['\fASxxxx Linker V02.00,  page 1.', 'Hexidecimal']);
    expect(pageOf(lines, 'CODE')).toEqual([
      'CODE       0100   0003 =      3. bytes (REL,CON)',
      '       0100  a_very_l |   0100  start    |   0102  other   ',
    ]);
    expect(pageOf(lines, 'EMPTY')).toEqual(['EMPTY      0103   0000 =      0. bytes (REL,CON)']);
    expect(lines.slice(-12).filter((line) => /\w/.test(line))).toEqual([
      'Files Linked                              [ module(s) ]',
      'm0.rel                                    [ main ]',
      'm1.rel                                    [ other ]',
      '\fASxxxx Linker V02.00,  page 6.',
      'User Base Address Definitions',
      'CODE=0x100',
    ]);
  });

  test('5.44, wide and decimal, leaves out empty areas and its own symbols', () => {
    const lines = mapIn('5.44', { wide: true, radix: 10 });
    expect(pageOf(lines, 'CODE')).toEqual([
      'CODE                      00256       00003 =           3. bytes (REL,CON,CSEG)',
      '         00256  a_very_long_name                   main',
      '         00256  start                              main',
      '         00258  other                              other',
      '',
    ]);
    expect(lines.join('\n')).not.toMatch(/EMPTY|l_CODE/);
    expect(mapIn('5.44', { linkerSymbols: true }).join('\n')).toContain('0003  l_CODE');
  });

  test('sdld shows 32 bits, and orders equal addresses by name', () => {
    expect(pageOf(mapIn('sdcc', { radix: 8 }), 'CODE')).toEqual([
      'CODE                00000000400 00000000003 =           3. bytes (REL,CON)',
      '  00000000400  a_very_lo | 00000000400  start     | 00000000402  other    ',
    ]);
  });

  test.each([
    ['2.0', [59, 60]],
    ['5.44', [57, 58]],
    ['sdcc', [59, 60]],
  ])('%s splits a long area into pages of %j lines', (dialect, lengths) => {
    const source = `.area A\n${repeated(130, (index) => `s${index}:: nop`)}`;
    const lines = linkSources([source], { dialect }).map({ wide: true });
    const pages = lines.flatMap((line, index) => (line.startsWith('A ') ? [index] : []));
    expect([pages[1] - pages[0], pages[2] - pages[1]]).toEqual(lengths);
  });

  test('flags a paged area, and ends with the undefined globals', () => {
    const lines = linkSources(['.module m\n.globl lost\n.area P (PAG)\n.ds 257'], { bases: ['P=1'] }).map();
    expect(lines).toContain('   Boundary / Length Error');
    expect(lines.slice(-3)).toEqual(['\f', '?ASlink-Warning-Undefined Global lost referenced by module m', '']);
  });
});

test("a NoICE file lists the map's symbols, with their bank's page", () => {
  const source = '.bank ROM (BASE=0x4000,MAP=0x12)\n.area A (BANK=ROM)\ngo:: nop\n.area B\nplain:: nop';
  const { image } = linkSources([source], { dialect: '5.44' });
  const options = { linkerSymbols: false, imageFiles: ['rom.s19'], commands: ['FILE a.asm'] };
  expect(textOf(writeNoice(image, mapV5, options))).toBe(
    'DEF .__.ABS. 0x0\nDEF plain 0x0\nDEF go 12:0x4000\nLOAD rom.s19\nFILE a.asm\n',
  );
  expect(textOf(writeNoice(image, mapSdcc, options))).toContain('DEF l_A 0x1\n');
});

describe('the memory report', () => {
  const areas = [
    ['DSEG', 0, 4],
    ['ISEG', 0, 3],
    ['SSEG', 0, 1],
    ['PSEG', 0x50, 4],
    ['XSEG', 0x40, 0x100],
    ['CSEG', 0x20, 0x30],
  ];
  const imageFor = (cpu, options) => linked({ 'a.rel': reserving(areas) }, { dialect: 'sdcc', cpu, ...options }).image;

  test("draws the 8051's internal RAM", () => {
    const { bytes, diagnostics } = writeMemory8051(imageFor('8051', { limits: { stack: 0x20 } }));
    const lines = linesOf(bytes);
    expect(lines[2]).toBe('0x00:|a|a|a|a|I|I|I|S|S|S|S|S|S|S|S|S|');
    expect(lines.slice(20, 22)).toEqual([
      'Stack starts at: 0x07 (sp set to 0x06) with 32 bytes available.',
      'The largest spare internal RAM space starts at 0x27 with 217 bytes available.',
    ]);
    expect(lines.slice(-4, -1)).toEqual([
      '   PAGED EXT. RAM   0x0000   0x0003       4      256   ',
      '   EXTERNAL RAM     0x0004   0x0103     256    65536   ',
      '   ROM/EPROM/FLASH  0x0000   0x002f      48    65536   ',
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('says by how much a memory is too small, and what fills it', () => {
    const { bytes, diagnostics } = writeMemory8051(imageFor('8051', { limits: { externalRam: 0x100, code: 0x30 } }));
    expect(linesOf(bytes).at(-2)).toBe('*** ERROR: Insufficient EXTERNAL RAM memory.');
    expect(diagnostics).toMatchObject([
      {
        legacy: ['?ASlink-Error-Insufficient EXTERNAL RAM memory.'],
        message: expect.stringContaining('too small by 4'),
        notes: [{ message: expect.stringContaining('XSEG takes 256') }, { message: expect.stringContaining('PSEG') }],
      },
    ]);
  });

  test('lets code lie past 64 KiB only in a banked program', () => {
    const reportOf = (limits) => writeMemory8051(imageFor('8051', { bases: ['CSEG=0x18000'], limits }));
    expect(reportOf({}).diagnostics).toMatchObject([{ hint: expect.stringContaining('-r') }]);
    expect(reportOf({ banked: true }).diagnostics).toEqual([]);
    expect(linesOf(reportOf({ banked: true }).bytes).at(-2)).toMatch(/0x1802f +48 +16777216$/);
  });

  test("totals the HC08's areas by name", () => {
    const { bytes } = writeMemory6808(imageFor('6808', { bases: ['DSEG=0x80', 'CSEG=0x8000'] }), {});
    expect(linesOf(bytes)).toEqual(
      expect.arrayContaining([
        '   DATA             0x80     0x83         4      256   ',
        'Stack starts at: 0x87 (sp set to 0x86)',
        '   ROM/EPROM/FLASH  0x8000   0x802f      48    65536   ',
      ]),
    );
  });
});

describe('the reports of a scripted link', () => {
  const script = `
    MEMORY { RAM (rw) : ORIGIN = 0, LENGTH = 0x100  ROM (rx) : ORIGIN = 0xF000, LENGTH = 0x1000 }
    ENTRY(start)
    SECTIONS { CODE : { *(CODE) SHORT(1) } >ROM  DATA 0x40 : { *(DATA) } >RAM AT>ROM }`;
  const source = '.area CODE\nstart:: .dw count\n.area DATA\ncount:: .db 1,2,3\n.area SPARE\nspare:: .ds 5';

  test('show regions, load addresses and what was dropped', () => {
    const { sh, text } = project({ 'a.rel': assembled(source).object, 'a.ld': script });
    const maps = '-Map a.map --map-json a.json --map-html a.html';
    expect(sh(`asxxxx link -T a.ld --gc-sections a.rel -o a.s19 ${maps}`).status).toBe(0);

    const map = text('a.map');
    expect(map).toMatch(/^ROM +F000 +1000 +0007 +0FF9 +rx$/m);
    expect(map).toMatch(/^DATA +0040 +F004 +0003 +>RAM AT>ROM$/m);
    expect(map).toMatch(/^ {2}SHORT +F002 +F002 +0002$/m);
    expect(map).toMatch(/^SPARE +0005 +a\.rel +--gc-sections$/m);
    expect(map).not.toContain('spare');

    const json = JSON.parse(text('a.json'));
    expect(json).toMatchObject({ format: 'asxxxx-map', version: 1, entry: 0xf000 });
    expect(json.areas[1]).toMatchObject({ address: 0x40, loadAddress: 0xf004, region: 'RAM', loadRegion: 'ROM' });
    expect(json.symbols).toContainEqual({ name: 'count', value: 0x40, origin: 'module', area: 'DATA', module: 0 });
    expect(json.discarded).toEqual([{ module: 0, area: 'SPARE', size: 5, reason: 'unused' }]);

    const boxes = [...text('a.html').matchAll(/class="(gap|area)" style="--at:([^;]+);--size:([^;"]+)/g)];
    expect(boxes.map(([, kind, at, size]) => [kind, Number(at), Number(size)])).toEqual([
      ['gap', 0, 0x40 / 0x100],
      ['gap', 0x43 / 0x100, 0xbd / 0x100],
      ['area', 0x40 / 0x100, 3 / 0x100],
      ['gap', 7 / 0x1000, 0xff9 / 0x1000],
      ['area', 0, 4 / 0x1000],
      ['area', 4 / 0x1000, 3 / 0x1000],
    ]);
  });

  test('draw no stored copy of reserved space, and no garbled characters', () => {
    const { sh, bytes } = project({
      'a.rel': assembled(source).object,
      'a.ld': `${script} SECTIONS { SPARE : { *(SPARE) } >RAM }`,
    });
    expect(sh('asxxxx link -T a.ld a.rel -o a.s19 --map-html a.html').status).toBe(0);
    const page = bytes('a.html').toString();
    expect(new Set(page.match(/\w+(?= \(load image\))/g))).toEqual(new Set(['DATA']));
    expect(new Set(page.match(/[^\n -~]/g))).toEqual(new Set('·–'));
  });
});

describe('the JSON and HTML maps', () => {
  const jsonOf = (image) => JSON.parse(Buffer.from(writeMapJson(image)).toString());
  const { module } = assembled('.module main\n.area CODE\nstart::\na_very_long_name:: .dw 0');
  const linkModule = (changed, bases = []) =>
    linked({}, { inputs: [{ type: 'module', module: { ...module, ...changed } }], bases });

  test('give an absolute area only the addresses that it fills', () => {
    const { image } = linkSources(['.area V (ABS)\n.org 0xFFFE\n.dw 1\n.org 0x10\n.db 1\n.db 2']);
    expect(jsonOf(image).areas[1].pieces[0].ranges).toEqual([
      { address: 0x10, size: 2 },
      { address: 0xfffe, size: 2 },
    ]);
  });

  test('keep a 64-bit address exact, as the classic map does', () => {
    const { image, map } = linkModule({ format: 'extended', addressBytes: 8 }, ['CODE=0xFEDCBA9876540001']);
    expect(jsonOf(image).symbols).toContainEqual(
      expect.objectContaining({ name: 'a_very_long_name', value: '0xFEDCBA9876540001' }),
    );
    expect(Buffer.from(writeMapHtml(image, 'a')).toString()).toContain('0xFEDCBA9876540001–0xFEDCBA9876540002');
    expect(map()).toContain('        FEDCBA9876540001  a_very_long_name                   main');
  });

  test('keep any name whole, and as text', () => {
    const pageWith = (name) => {
      const areas = module.areas.map((area, index) => ({ ...area, name: `${index}${name}` }));
      const symbols = module.symbols.map((symbol, index) => ({ ...symbol, name: `${index}${name}` }));
      const { image } = linkModule({ name, file: name, areas, symbols });
      return { image, page: Buffer.from(writeMapHtml(image, name)).toString() };
    };
    const tagsOf = (page) => page.replace(/="[^"<>]*"/g, '').match(/<[^<>]*>?/g);
    const plainTags = tagsOf(pageWith('name').page);
    const hostile = fc.constantFrom('</script>', '<!--', '<b>', '"', "'", '&lt;', '\\', '`', '$&', 'é', 'x'.repeat(90));
    fc.assert(
      fc.property(fc.string({ unit: hostile, minLength: 1 }), (name) => {
        const { image, page } = pageWith(name);
        expect(tagsOf(page)).toEqual(plainTags);
        const cells = JSON.parse(/application\/json">(.*)<\/script>/.exec(page)[1]);
        expect(cells.map(([, symbol]) => symbol)).toContain(`1${name}`);
        expect(jsonOf(image).areas[1].name).toBe(`1${name}`);
      }),
      { numRuns: 40 },
    );
  });
});
