import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { relocateListing } from '../src/reports/relocated/relocate';
import { assembled, linesOf, linked, textOf } from './support/reports';

const BASES = { A: 0x1000, B: 0x2000 };

/** Links a source after one that takes the first byte of each area, and relocates its listing. */
function relocate(source, { edit = (text) => text, hints = undefined, hexOnly = false, ...options } = {}) {
  const main = assembled(source, { paginate: false, symbols: true, ...options });
  const first = assembled('.area A\nfar:: nop\n.area B\nnop', options);
  const bases = Object.entries(BASES).map(([area, base]) => `${area}=${base}`);
  const { image } = linked({ 'first.rel': first.object, 'a.rel': main.object }, { dialect: options.dialect, bases });
  const listing = { path: 'a.lst', content: Buffer.from(edit(textOf(main.listing)), 'latin1') };
  const style = { relocatesHexOnly: hexOnly, repeatsFaults: true, leavesUnmarkedRows: options.dialect === 'sdcc' };
  const hintFile = hints === false ? undefined : (hints ?? main.hints);
  const { bytes, diagnostics } = relocateListing(image, image.modules[1], listing, hintFile, style);
  return { lines: bytes && linesOf(bytes), diagnostics };
}

const SOURCE = [
  '.globl far',
  '.area A',
  'top: jp far',
  'next = top+1',
  '.db 1,2,3,4,5,6,>far',
  'end:',
  '.area B',
  '.ds 2',
  '.dw top',
].join('\n');

describe('a relocated listing', () => {
  const expected = [
    '                              1 .globl far',
    '                              2 .area A',
    '   1001 C3 00 10      [10]    3 top: jp far',
    '                     1002     4 next = top+1',
    '   1004 01 02 03 04 05 06     5 .db 1,2,3,4,5,6,>far',
    '        10',
    '   100B                       6 end:',
    '                              7 .area B',
    '   2001                       8 .ds 2',
    '   2003 01 10                 9 .dw top',
    '',
  ];

  test('has linked addresses, bytes and values, and no marks', () => {
    expect(relocate(SOURCE, { dialect: '5.44', relocationMarks: 2 })).toEqual({ lines: expected, diagnostics: [] });
  });

  test('is the same from a listing saved on DOS', () => {
    const edit = (text) => `${text.replaceAll('\n', '\r\n')}\x1a`;
    expect(relocate(SOURCE, { dialect: '5.44', edit }).lines).toEqual(expected);
  });

  test.each([false, ' 80 04 09\n', 'not hints'])('only lacks the values with the hints %j', (hints) => {
    const { lines } = relocate(SOURCE, { dialect: '5.44', hints });
    expect(lines).toEqual(expected.with(3, '                     0001     4 next = top+1'));
  });

  test('names a relocation error above its row, unless that is not listed', () => {
    const source = '.globl far\n.area A\n.area B\n.nlist\njr far\n.list\nnop\njr far';
    expect(relocate(source, { dialect: '5.44' }).lines.slice(3, 6)).toEqual([
      '   2003 00            [ 4]    7 nop',
      '?ASlink-Warning-Byte PCR relocation error',
      '   2004 18 FA         [12]    8 jr far',
    ]);
  });

  test('takes the radix from the header when the digits could be octal or decimal', () => {
    const { lines } = relocate('.area B\n.area A\n.db 1', { dialect: 'sdcc', radix: 10, paginate: true });
    expect(lines.at(-2)).toMatch(/^ +00004097 001 /);
  });

  test('leaves the offset of a macro call as sdld does', () => {
    const source = '.macro m\nnop\n.endm\n.area A\nnop\nm';
    const { lines } = relocate(source, { dialect: 'sdcc' });
    expect(lines.slice(4, 7).map((line) => line.slice(6, 15))).toEqual(['001001 00', '000001   ', '001002 00']);
  });

  test('leaves page headers and tables alone', () => {
    const source = `.title ab 0000 00\n.area A\n.area B\nDEADBEEF: nop\n.sbttl Symbol Table\n.page\nlast: nop`;
    const { lines } = relocate(source, { paginate: true, symbols: false });
    expect(lines.filter((line) => /DEADBEEF|last|^ab/.test(line))).toEqual([
      'ab 0000 00',
      '   2001 00                    4 DEADBEEF: nop',
      'ab 0000 00',
      '   2002 00                    7 last: nop',
      'ab 0000 00',
      '    .__.ABS.=  0000 G   |   2 DEADBEEF   0000 R   |   2 last       0001 R',
      'ab 0000 00',
    ]);
  });

  test.each([undefined, false])('is not misled by an unlisted twin in another area (hints %s)', (hints) => {
    const source = '.macro entry\n.area B\n.dw 0\n.area A\n.endm\n.area A\nentry\n.dw 0';
    expect(relocate(source, { dialect: '5.44', hints }).lines.at(-2)).toBe('   1001 00 00                 8 .dw 0');
  });

  test.each([
    ['listed', '.list\n.area A'],
    ['unlisted', '.area A\n.list'],
  ])('tells a label from unlisted ones at its offset, when its .area is %s', (_, change) => {
    const source = `.area A\n.nlist\n.area B\ncount: .ds 1\n${change}\nstart:\nnop`;
    expect(relocate(source, { dialect: '5.44' }).lines.at(-3)).toBe('   1001                       7 start:');
  });

  test('puts every listed line at its address, whatever is left out', () => {
    const step = fc.oneof(
      fc.constantFrom('.area A', '.area B', '.nlist', '.list', '.list', '.page', 'label'),
      fc.record({ directive: fc.constantFrom('.db', '.ds'), size: fc.integer({ min: 1, max: 12 }) }),
    );
    const styles = fc.record({
      dialect: fc.constantFrom('2.0', '5.44', 'sdcc'),
      radix: fc.constantFrom(8, 10, 16),
      paginate: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40, size: 'max' }), styles, (steps, style) => {
        // A label between unlisted lines cannot always be told from its twin in another area, so there are no twins.
        const lead = steps.includes('.nlist') ? 500 : 0;
        const next = { A: BASES.A + 1, B: BASES.B + 1 + lead };
        let area = 'A';
        const lines = steps.map((item, index) => {
          if (item === 'label') return `l${index}: ; at ${next[area]}`;
          if (typeof item === 'string') {
            area = item.startsWith('.area') ? item.at(-1) : area;
            return item;
          }
          next[area] += item.size;
          const operands = item.directive === '.ds' ? item.size : Array(item.size).fill(index + 10);
          return `${item.directive} ${operands} ; at ${next[area] - item.size}`;
        });
        const source = ['.area B', `.ds ${lead}`, '.area A', ...lines, '.list', `.db 99 ; at ${next[area]}`];
        const result = relocate(source.join('\n'), style);
        // sdas also shows the text of some unlisted lines, with no address.
        const marked = result.lines.filter((line) => line.includes('; at') && !/^ {30}/.test(line));
        expect(marked.map((line) => Number.parseInt(line, style.radix))).toEqual(
          marked.map((line) => Number(line.split('; at ')[1])),
        );
        expect(marked).not.toEqual([]);
      }),
    );
  });
});

describe("a listing that is not the object's", () => {
  test('gets a warning at the row that differs', () => {
    const { lines, diagnostics } = relocate(SOURCE, { edit: (text) => text.replace('02 03 04', '02 33 04') });
    expect(lines).toBeUndefined();
    expect(diagnostics).toMatchObject([{ code: 'stale-listing', span: { file: 'a.lst', line: 5, column: 4 } }]);
  });

  test('gets a warning when it is not text', () => {
    expect(relocate(SOURCE, { edit: () => '\x01\x02\x03'.repeat(50) })).toMatchObject({
      lines: undefined,
      diagnostics: [{ file: 'a.lst', message: expect.stringContaining('not a listing') }],
    });
  });

  test('gives a listing or a warning, however it is damaged', () => {
    fc.assert(
      fc.property(fc.nat(500), fc.nat(40), fc.string({ unit: 'binary-ascii' }), (at, length, filler) => {
        const edit = (text) => text.slice(0, at) + filler + text.slice(at + length);
        const { lines, diagnostics } = relocate(SOURCE, { dialect: '5.44', edit });
        expect(diagnostics).toHaveLength(lines === undefined ? 1 : 0);
      }),
    );
  });
});

describe('the 2.0 linker', () => {
  test('leaves a decimal listing as it is, with a warning', () => {
    const { lines, diagnostics } = relocate(SOURCE, { radix: 10, hexOnly: true });
    expect(lines[2]).toBe('    00000 195 000 000         3 top: jp far');
    expect(diagnostics).toMatchObject([{ code: 'listing-radix', severity: 'warning' }]);
  });

  test('gives each row of an octal listing one byte', () => {
    const { lines } = relocate('.area B\n.area A\n.db 1,2\n.db 3,4', { radix: 8, hexOnly: true });
    expect(lines.slice(2, 4).map((line) => line.slice(0, 17))).toEqual(['   010001 001 002', '   010002 002 004']);
  });
});
