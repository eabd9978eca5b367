import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listingV2 } from '../src/reports/listing/layouts';
import { ALL_COLUMNS } from '../src/reports/listing-model';
import { bytesWrittenBy } from '../src/support/byte-writer';
import { assembled, linesOf, pageStarts, repeated } from './support/reports';

const listing = (source, options) => linesOf(assembled(source, options).listing);
const symbols = (source, options) => linesOf(assembled(source, { ...options, symbols: true }).symbols);
/** The rows alone, without page headers and tables. */
const rows = (source, options) => listing(source, { paginate: false, symbols: true, ...options }).slice(0, -1);

const SAMPLE = ['.globl far', 'n = -5', 'go: jp far', '.db 1,2,3,4,5,6,7,>far', '.ds 2'].join('\n');

describe('rows', () => {
  test('2.0 shows 32 bits of a value, and no cycles', () => {
    expect(rows(SAMPLE, { relocationMarks: 2 })).toEqual([
      '                              1 .globl far',
      '                    FFFFFFFB      2 n = -5',
      '   0000 C3r00s00              3 go: jp far',
      '   0003 01 02 03 04 05 06     4 .db 1,2,3,4,5,6,7,>far',
      '        07s00',
      '   000B                       5 .ds 2',
    ]);
  });

  test('5.44 in octal, with -f', () => {
    expect(rows(SAMPLE, { dialect: '5.44', radix: 8, relocationMarks: 1 }).slice(1, 5)).toEqual([
      '                   177773     2 n = -5',
      '   000000 303`000`000 [10]    3 go: jp far',
      '   000003 001 002 003 004     4 .db 1,2,3,4,5,6,7,>far',
      '          005 006 007`000',
    ]);
  });

  test('sdas has 24-bit columns and one letter for both bytes of a word', () => {
    expect(rows(SAMPLE, { dialect: 'sdcc', relocationMarks: 2 }).slice(2, 5)).toEqual([
      '      000000 C3r00r00         [10]    3 go: jp far',
      '      000003 01 02 03 04 05 06 07     4 .db 1,2,3,4,5,6,7,>far',
      '            s00',
    ]);
  });

  test("sdas shows the target of the 8051's ajmp in place of its opcode", () => {
    const source = '.ds 0x345\nhere: ajmp here';
    expect(rows(source, { cpu: '8051', dialect: 'sdcc', relocationMarks: 2 })[1]).toMatch(/^ {6}000345r03r45 /);
  });

  test('a 32-bit value is marked byte by byte', () => {
    const source = '.32bit\n.globl far\n.4byte far';
    expect(rows(source, { cpu: 'check', dialect: '5.44', radix: 10, relocationMarks: 2 })[2]).toBe(
      '   0000000000S000R000s000r000         3 .4byte far',
    );
  });

  test('a cycle count takes the place of one byte', () => {
    expect(rows('ld (ix+4),#9', { dialect: '5.44', radix: 10 })).toEqual([
      '    00000 221 054 004 [19]    1 ld (ix+4),#9',
      '          009',
    ]);
    expect(rows('ld (ix+4),#9', { dialect: '5.44', radix: 10, cycles: false })).toEqual([
      '    00000 221 054 004 009     1 ld (ix+4),#9',
    ]);
  });

  test.each([
    ['loc', ['   0000']],
    ['bin,cyc', ['        3E 07         [ 7]']],
    ['eqt,lin', ['                              2', '                     0003     3']],
    ['src', ['                                ld a,#7', '                                n=3']],
  ])('.list (!,%s) leaves only those columns', (columns, expected) => {
    expect(rows(`.list (!,${columns})\nld a,#7\nn=3`, { dialect: '5.44' })).toEqual(expected);
  });

  test('a flagged line is shown whole', () => {
    expect(rows('.list (!,err)\nnop\nld a,#typo', { dialect: '5.44' }).at(-1)).toBe(
      'u  0001 3E 00         [ 7]    3 ld a,#typo',
    );
  });

  test('a long line number pushes the source aside', () => {
    expect(rows(`${'\n'.repeat(100_000)}nop`).at(-1)).toBe('   0000 00                100001 nop');
  });

  test.each([
    ['5.44', 380],
    ['sdcc', 128],
  ])('%s lists at most %i bytes of a line', (dialect, limit) => {
    const text = rows(`.ascii "${'z'.repeat(500)}"`, { dialect }).join('\n');
    expect(text.match(/ 7A/g)).toHaveLength(limit);
  });

  test('every byte is listed once, in order, in any radix and dialect', () => {
    const lines = fc.array(fc.uint8Array({ minLength: 1, maxLength: 30 }), { minLength: 1, maxLength: 8 });
    const dialects = fc.constantFrom(['2.0', 26], ['5.44', 26], ['sdcc', 34]);
    fc.assert(
      fc.property(lines, fc.constantFrom(8, 10, 16), dialects, (data, radix, [dialect, width]) => {
        const listed = rows(data.map((bytes) => `.db ${bytes.join(',')}`).join('\n'), { dialect, radix })
          .flatMap((row) => row.slice(0, width).match(/(?<= )\w{2,3}\b/g))
          .map((digits) => Number.parseInt(digits, radix));
        expect(listed).toEqual(data.flatMap((bytes) => [...bytes]));
      }),
    );
  });
});

describe('.list and .nlist', () => {
  test('sdas keeps the rows, and the text of lines without bytes or a value', () => {
    const source = '.nlist\n; note\n nop\nx=1\n.ds 1\n.list\n nop';
    expect(rows(source, { dialect: 'sdcc', radix: 10 })).toEqual([
      `${' '.repeat(40)}; note`,
      ' '.repeat(12),
      ' '.repeat(33),
      `${' '.repeat(39)}.ds 1`,
      '                                      6 .list',
      '     00000002 000             [ 4]    7  nop',
    ]);
  });

  test('sdas drops the header of a page that ends unlisted', () => {
    const nops = (count) => repeated(count, () => ' nop');
    const source = [nops(5), '.nlist', nops(70), '.list', nops(70)].join('\n');
    expect(pageStarts(listing(source, { dialect: 'sdcc', symbols: true }))).toEqual([0, 120]);
  });

  test.each(['(!,loc,bin)', '(loc,!,bin)', '(loc,bin,!)'])('the ! of %s acts first', (options) => {
    expect(rows(`.list ${options}\n nop`, { dialect: '5.44' })).toEqual(['   0000 00']);
  });
});

describe('pages', () => {
  const source = '.title Title\n.sbttl First\nnop\n.page\n.sbttl Second\nnop';

  test.each([
    ['2.0', ['\fASxxxx Assembler V02.00  (Zilog Z80 / Hitachi HD64180), page 2.']],
    [
      '5.44',
      [
        '\fASxxxx Assembler V05.44  (Zilog Z80 / Hitachi HD64180)                  Page 2',
        'Hexadecimal [16-Bits]                                 Sat Feb  3 04:05:06 2001',
      ],
    ],
  ])('a %s header has the subtitle that follows its .page', (dialect, heading) => {
    const lines = listing(source, { dialect });
    const start = pageStarts(lines)[1];
    expect(lines.slice(start, start + heading.length + 3)).toEqual([...heading, 'Title', 'Second', '']);
  });

  test('a page has 60 lines, but 2.0 keeps the bytes of a line together', () => {
    const starts = (dialect, count) =>
      pageStarts(listing(`${'nop\n'.repeat(count)}.ascii "fourteen bytes"\nnop`, { dialect, symbols: true }));
    expect(starts('2.0', 55)).toEqual([0, 62]);
    expect(starts('5.44', 54)).toEqual([0, 60]);
  });

  test('5.44 counts the lines that show nothing', () => {
    const quiet = `nop\n.list (!,loc)\n${';\n'.repeat(10)}.list\n${'nop\n'.repeat(70)}`;
    expect(pageStarts(listing(quiet, { dialect: '5.44', symbols: true }))).toEqual([0, 50]);
  });
});

describe('tables', () => {
  const source = '.globl far\n.area A_long_area_name\nZ:: nop\na_long_label_name: nop\nn = 7';

  test('2.0 sorts by character code and cuts names', () => {
    expect(symbols(source).slice(4)).toEqual([
      '    .__.ABS.=  0000 G   |   1 Z          0000 GR  |   1 a_long_l   0001 R',
      '    far        **** GX  |     n       =  0007 ',
      '\fASxxxx Assembler V02.00  (Zilog Z80 / Hitachi HD64180), page 2.',
      '',
      'Area Table',
      '',
      '   0 _CODE      size    0   flags 0',
      '   1 A_long_a   size    2   flags 0',
      '',
    ]);
  });

  test('5.44 groups areas by bank', () => {
    const lines = symbols(`${source}\n.bank ROM\n.area B (BANK=ROM)`, { dialect: '5.44' });
    expect(lines).toContain('  2 Z                  0000 GR  |   2 a_long_label_n     0001 R');
    expect(lines.slice(-9, -2)).toEqual([
      '[_CSEG]',
      '   0 _CODE            size    0   flags C080',
      '   2 A_long_area_na   size    2   flags  100',
      '[_DSEG]',
      '   1 _DATA            size    0   flags C0C0',
      '[ROM]',
      '   3 B                size    0   flags 8080',
    ]);
  });

  test.each([
    ['2.0', `  1 ${'a_long_label_name'.padEnd(60)}   0001 R`],
    ['5.44', `  2 ${'a_long_label_name'.padEnd(55)}     0001 R`],
    ['sdcc', `  1 ${'a_long_label_name'.padEnd(60)}   000001 R`],
  ])('-w in %s', (dialect, line) => {
    expect(symbols(source, { dialect, wide: true })).toContain(line);
  });

  test('a table that fills its page still starts another', () => {
    const many = repeated(167, (index) => `s${index} = 1`);
    expect(pageStarts(symbols(many))).toEqual([0, 60, 65]);
    expect(pageStarts(symbols(many, { wide: true }))).toEqual([0, 173]);
  });
});

test('hints have a record for each row, and for unlisted bytes', () => {
  const source = '.area A\nx: .db 1,2,3,4,5,6,7\ny = x\n.nlist\n.dw 1\n; comment';
  expect(linesOf(assembled(source, { dialect: '5.44', paginate: false }).hints)).toEqual([
    ' 60 01 00',
    ' 66 04 06',
    ' 04 04 01',
    ' 68 05 00 A',
    ' 80 04 02',
    '',
  ]);
});

describe('CPUs that the originals never had', () => {
  function rowsFor(addressBytes, unitBytes, line) {
    const { module: narrow } = assembled('.db 1,2,3,4,5,6,7,8,9,10');
    const module = { ...narrow, addressBytes, areas: narrow.areas.map((area) => ({ ...area, unitBytes })) };
    const text = new TextEncoder().encode('text');
    const source = { type: 'line', style: 'code', columns: ALL_COLUMNS, number: 1, text, start: 0, end: 4, errors: '' };
    const entries = [{ ...source, area: 0, codeStart: 0, codeEnd: 10, relocations: [], cycles: -1, ...line }];
    const options = { radix: 16, paginate: false, relocationMarks: 0, cycles: true, withSymbols: false };
    return linesOf(
      bytesWrittenBy((out) => listingV2.writeListing(out, { module, entries, symbols: [] }, options)),
    ).slice(0, -1);
  }

  test('a 64-bit address is exact', () => {
    expect(rowsFor(8, 1, { address: 0xfedcba9876540001n })).toEqual([
      '   FEDCBA9876540001 01 02 03 04 05 06 07 08     1 text',
      '                    09 0A',
    ]);
  });

  test('a row holds whole words', () => {
    expect(rowsFor(2, 2, { address: 3, cycles: 2 })).toEqual([
      '   0003 01 02 03 04   [ 2]    1 text',
      '        05 06 07 08 09 0A',
    ]);
  });
});
