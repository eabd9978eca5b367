import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../src';
import { DIALECT_NAMES } from '../src/dialects/names';
import { BYTE, defineTarget, form, pseudo, registers, relocationKind, value } from '../src/target';
import { cpuWith, imageOf } from './support/own-cpu';

const operands = { r: registers('r0..r3', { sp: 3 }), n: value(), m: value(), to: value({ relativeTo: 2 }) };

const toy = cpuWith({
  operands,
  instructions: {
    ld: [
      form('{r}, {n}', { '7:4': 1, '1:0': 'r' }, 'n[15:8]', 'n[7:0]'),
      form('{r}, ({n})', { '7:4': 2, '1:0': 'r' }, 'n'),
      form('{r}, #{n}', { '7:4': 3, '1:0': 'r' }, 'n'),
      form('{r}, {n} + x', { '7:4': 4, '1:0': 'r' }, 'n'),
    ],
    st: form('[{r} + {n}]', { '7:4': 5, '1:0': 'r' }, 'n'),
    pair: form('{n}, {m}', { '7:4': 'n', '3:0': 'm[11:8]' }, 'm[7:0]'),
    jp: [form('{to}', 0x60, 'to'), form('{n}', 0x61, 'n[15:8]', 'n[7:0]')],
    two: pseudo('{r}, {n}', 'ld {r}, #{n}', 'st [sp + -1]'),
  },
});

describe.each(DIALECT_NAMES)('tables in %s', (dialect) => {
  test.each([
    ['ld r1, 0x1234', '111234'],
    ['LD SP, (5)', '2305'],
    ['ld r1, (5) + 1', '110006'],
    ['ld r1, #-1', '31ff'],
    ['ld r1, 2 + 3 + x', '4105'],
    ['st [r2 - 2]', '52fe'],
    ['two r1, 7', '310753ff'],
    ['x: ld r0, #x + 1', '3001'],
    ['jp 1$\n1$: jp 2$\n.blkb 127\n2$: jp 1$', `6000607f${'ff'.repeat(127)}610002`],
    ['jp 1$\n.blkb 128\n1$: .byte 0', `610083${'ff'.repeat(128)}00`],
  ])('%j', (source, bytes) => expect(imageOf(toy, source, { dialect })).toBe(bytes));

  test('two values of one instruction are relocated', () => {
    const sources = (a) => ['.globl a, b\npair a + 1, b', `a == ${a}\nb == 0xabc`];
    expect(imageOf(toy, sources(4), { dialect })).toBe('5abc');
    expect(imageOf(toy, sources(15), { dialect })).toContain('does not fit in 4 bits');
  });
});

test.each([
  ['ld r1, #256', "256 is out of range: 'ld' takes -128 to 255 here"],
  [
    'ld r4, 1',
    "expected a register (r0 to r3, sp), but found 'r4'; write 'ld r, (n)', 'ld r, n + x', 'ld r, #n' or 'ld r, n'",
  ],
  ['pair #1, 2', "expected a value, but found '#'; write 'pair n, m'"],
  ['st [r1 + 2', "expected ']', but found the end of the statement; write 'st [r + n]'"],
  ['ld r1, #nowhere', "'nowhere' is not defined"],
])('%s is explained', (source, message) => expect(imageOf(toy, source)).toContain(`1: ${message}`));

test('a value gives the same bits whether the assembler or the linker stores it', () => {
  const layout = fc.record({
    byteOrder: fc.constantFrom('big', 'little'),
    wordBytes: fc.integer({ min: 2, max: 8 }),
    widths: fc.array(fc.integer({ min: 1, max: 13 }), { minLength: 1, maxLength: 4 }),
    seed: fc.bigInt(0n, 2n ** 52n),
  });
  fc.assert(
    fc.property(layout, ({ byteOrder, wordBytes, widths, seed }) => {
      let low = 0;
      const expected = [];
      const words = widths.map((width) => {
        const word = (BigInt.asUintN(width, seed >> BigInt(low)) << 2n) | 1n;
        const bytes = Buffer.from(word.toString(16).padStart(wordBytes * 2, '0'), 'hex');
        expected.push((byteOrder === 'big' ? bytes : bytes.reverse()).toString('hex'));
        low += width;
        return { 0: 1, [`${width + 1}:2`]: `n[${low - 1}:${low - width}]` };
      });
      const cpu = cpuWith({
        byteOrder,
        wordBytes,
        addressBytes: 8,
        operands,
        instructions: { op: form('{n}', ...words) },
      });
      const number = BigInt.asUintN(low, seed);
      expect(imageOf(cpu, `op ${number}`)).toBe(expected.join(''));
      expect(imageOf(cpu, ['.globl n\nop n', `n == ${number}`])).toBe(expected.join(''));
    }),
    { numRuns: 40 },
  );
});

test('a statement written as a form says is assembled, whatever other forms there are', () => {
  const spellings = { '{r}': 'r2', '{n}': '5', '{m}': 'k' };
  const pieces = [...Object.keys(spellings), ...',()[]#+-@!*=:1x', 'inc', '.w'];
  const patterns = fc.array(fc.uniqueArray(fc.constantFrom(...pieces), { maxLength: 4 }), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(patterns, (all) => {
      const slotsOf = (pattern) => pattern.filter((piece) => piece in spellings).map((piece) => piece[1]);
      const forms = all.map((pattern, index) => form(pattern.join(' '), index, ...slotsOf(pattern)));
      const lines = all.map((pattern) => `op ${pattern.map((piece) => spellings[piece] ?? piece).join(' ')}`);
      try {
        const image = imageOf(cpuWith({ operands, instructions: { op: forms } }), ['k = 6', ...lines].join('\n'));
        expect(image).toMatch(/^[\da-f]+$/);
      } catch (thrown) {
        if (thrown.name !== 'DescriptionError') throw thrown;
        expect(thrown.message).toMatch(/never be chosen|cannot start with|part of its expression/);
      }
    }),
    { numRuns: 150 },
  );
});

test('short and long jumps settle, and each reaches its label', () => {
  const programs = fc.array(fc.record({ reach: fc.integer({ min: -40, max: 40 }), gap: fc.nat(3) }), {
    minLength: 2000,
    maxLength: 3000,
    size: 'max',
  });
  fc.assert(
    fc.property(programs, (jumps) => {
      const targets = jumps.map(({ reach }, index) => Math.min(Math.max(index + reach, 0), jumps.length - 1));
      const source = jumps.map(({ gap }, index) => `l${index}: jp l${targets[index]}\n.blkb ${gap}`).join('\n');
      const image = imageOf(toy, source);
      expect(image).toMatch(/^[\da-f]+$/);
      const bytes = Buffer.from(image, 'hex');
      let at = 0;
      const found = jumps.map(({ gap }) => {
        const from = at;
        const short = bytes[from] === 0x60;
        at += (short ? 2 : 3) + gap;
        return { from, to: short ? from + 2 + bytes.readInt8(from + 1) : bytes.readUInt16BE(from + 1) };
      });
      expect(found.map(({ to }) => to)).toEqual(targets.map((target) => found[target].from));
    }),
    { numRuns: 1, endOnFailure: true },
  );
});

describe.each(DIALECT_NAMES)('fields wider than an address in %s', (dialect) => {
  const cpu = cpuWith({
    wordBytes: 5,
    operands: { ...operands, u: value({ check: 'unsigned' }) },
    instructions: { op: form('{n}', 'n'), opu: form('{u}', 'u'), br: form('{to}', 'to') },
  });

  test.each([
    ['op 0x80000000', '0080000000'],
    ['k = 1 << 31\nopu k', '0080000000'],
    ['k = -2\nop k', 'fffffffffe'],
    ['op 0x123456789', '0123456789'],
    ['x: br x', 'fffffffffe'],
    ['opu -1', "1: -1 is out of range: 'opu' takes 0 to 1099511627775 here"],
  ])('%j', (source, result) => expect(imageOf(cpu, source, { dialect })).toBe(result));

  test('they take a constant of another module whole', () => {
    const linked = (each, constant) => imageOf(each, ['.globl k\nop k', `k == ${constant}`], { dialect });
    expect(['0x123456789', '0x80000000', '-2'].map((k) => linked(cpu, k))).toEqual([
      '0123456789',
      '0080000000',
      'fffffffffe',
    ]);
    expect(linked(cpu, '0x10000000000')).toContain('does not fit in 40 bits');
    const narrower = cpuWith({ wordBytes: 3, operands, instructions: { op: form('{n}', 'n') } });
    expect(['0x123456', '-2'].map((k) => linked(narrower, k))).toEqual(['123456', 'fffffe']);
    expect(linked(narrower, '0x1000000')).toContain('does not fit in 24 bits');
  });
});

describe('operands', () => {
  const cpuOf = (x, ...forms) => cpuWith({ operands: { ...operands, x }, instructions: { op: forms } });
  const inThreeBits = (x) => imageOf(cpuOf(x, form('{x}', { '7:3': 1, '2:0': 'x' })), 'op');

  test.each([
    [{ ...operands.r, read: () => 7 }, /^0f$/],
    [{ ...operands.r, read: () => 8 }, /register number 8, which does not fit in the bits of \{x\}/],
    [{ ...operands.r, read: () => false }, /a register's number or undefined, but is false/],
    [value({ read: () => 7 }), /^0f$/],
    [value({ read: () => 8 }), /8 is out of range/],
    [value({ read: () => null }), /a value or undefined, but is null/],
  ])("what a 'read' gives is checked: %#", (x, result) => expect(inThreeBits(x)).toMatch(result));

  test('registers may have leading zeros and a suffix', () => {
    const cpu = cpuOf(registers('d08..d11'), form('{x}.w', 1, 'x'), form('{x}.l', 2, 'x'), form('{x}', 3, 'x'));
    expect(imageOf(cpu, 'op d08.w\nop D11.L\nop d09')).toBe('010002030301');
    expect(imageOf(cpu, 'op d12.w')).toContain("expected a register (d08 to d11), but found 'd12.w'");
    expect(imageOf(cpu, 'op d08.b')).toContain("expected '.w' or '.l', but found '.b'");
  });

  test('a word at the end of a pattern may be left out by another form', () => {
    const cpu = cpuOf(value(), form('', 1), form('nz', 2), form('{r}', 3, 'r'), form('{r} inc', 4, 'r'));
    expect(imageOf(cpu, 'op\nop nz\nop r1 ; inc\nop r2 inc\nop r3')).toBe('0102030104020303');
  });

  test('a name that only a form which did not match took for a symbol is not made global', () => {
    const read = (context) => (context.match(/lo(?=\()/) ? context.term() : undefined);
    const cpu = cpuOf(value({ read }), form('{n}', 1, 'n'), form('{x}', 2, 'x'));
    const { module } = assemble('op lo(3)\nop far\nop lo(4)', { cpu, undefinedGlobal: true });
    expect(module.symbols.map(({ name }) => name).sort()).toEqual(['.__.ABS.', 'far']);
    expect(imageOf(cpu, 'op lo(3)\nop late\nop lo\nlate = 7\nlo = 8')).toBe('020301070108');
  });

  test('a jump within a block is checked against the address after it', () => {
    const cpu = cpuOf(value({ check: 'block', alignment: 2 }), form('{x}', 0xe0, 'x'));
    const at = (address, source) => imageOf(cpu, source, { areas: { _CODE: address } });
    expect(at(0x1200, 'op 0x13fe\nx: op x')).toBe('e0ffe001');
    expect(at(0x11fe, 'op 0x1200')).toBe('e000');
    expect(at(0x1200, 'op 0x1400')).toContain('the block that this instruction can reach');
    expect(at(0x11fe, 'x: op x')).toContain('the block that this instruction can reach');
  });

  test('a function may return a number once it has emitted its bytes', () => {
    const op = (context) => [1, 2].map((byte) => context.byte(byte));
    expect(imageOf(cpuWith({ instructions: { op, no: () => 1 } }), 'op')).toBe('0102');
    expect(imageOf(cpuWith({ instructions: { op, no: () => 1 } }), 'op\nno')).toContain('2: the description');
  });
});

describe('mistakes in a description', () => {
  const op =
    (...forms) =>
    () =>
      cpuWith({ operands, instructions: { op: forms } });
  const fields =
    (...list) =>
    () =>
      relocationKind({ name: 'K', size: 1, fields: list });

  test.each([
    [op(form('', 1), form('{r}', { '7:2': 1, '2:0': 'r' })), "instruction 'op': form 2: bits 7:2 overlap bits 2:0"],
    [op(form('', { '8:0': 1 })), 'bits 8:0 are not within a word of 8 bits'],
    [op(form('', { '0:7': 1 })), 'a range from high to low'],
    [op(form('', { '1:0': 4 })), '4 does not fit in bits 1:0'],
    [op(form('', undefined)), 'bits 7:0 must be an integer or an operand, but is undefined'],
    [op(form('{q}', 0)), "{q} is not in 'operands', which has r, n, m, to"],
    [op(form('{n}', 0)), '{n} is in the pattern, but in none of the bits'],
    [op(form('{n}', 'm')), "'m' is not an operand of the pattern"],
    [op(form('{n}, {n}', 'n')), '{n} is in the pattern twice'],
    [op(form('{n}', 'n[3:0]')), "'n[3:0]' has 4 bits, and its field has 8"],
    [op(form('{n}', 'n[15:8]', 'n[23:16]', { '3:0': 'n[3:0]' })), 'bits 7:4 of {n} are in no field'],
    [op(form('{r}', { 0: 'r' })), "register 'r2' is number 2, which does not fit"],
    [op(form('{r}', 'r'), form('{r}', 'r')), 'can never be chosen'],
    [op(form('')), 'no instruction word'],
    [op(form('{n}', [1, 'n'])), 'not in an array'],
    [op(form('{n}', '{n}')), 'only a pattern has braces'],
    [op(form('', '0101')), 'a number without quotes'],
    [op(form('', 0x1234)), '4660 (0x1234) does not fit in bits 7:0'],
    [op(form('{n} + {m}', 'n', 'm')), "the '+' after {n} would be read as part"],
    [op(form('({n}+)', 'n')), "the '+' after {n} would be read as part"],
    [op(form('={n}', 'n')), "cannot start with '='"],
    [() => cpuWith({ wordbytes: 2, instructions: { a: form('', 0x100) } }), "'wordbytes'; there are name, wordBytes"],
    [() => cpuWith({ assemble() {} }), "has no property 'assemble'"],
    [() => cpuWith({ beforeInstruction: 1 }), "'beforeInstruction' must be a function"],
    [() => cpuWith({ operands: { n: { ...value(), chek: 1 } } }), "operand 'n': value() has no property 'chek'"],
    [() => cpuWith({ operands: { r: { ...operands.r, read: 1 } } }), "operand 'r': 'read' must be a function"],
    [() => value({ hint: 5 }), "'hint' must be a text"],
    [() => value({ check: 'block', relativeTo: 2 }), "'relativeTo' must be left out"],
    [op(5), 'made by form() or pseudo()'],
    [op(pseudo('', 'nop')), "'nop' is not an instruction"],
    [op(pseudo('', 'op')), "'op' matches no form of 'op'"],
    [() => cpuWith({ instructions: { a: pseudo('', 'b'), b: pseudo('', 'a') } }), 'leads back to itself'],
    [() => cpuWith({ instructions: { a: form('', 0), A: form('', 1) } }), "instruction 'a' is there twice"],
    [() => cpuWith({ instructions: { 'a-b': form('', 0) } }), "but is 'a-b'"],
    [() => cpuWith({ operands: { r: 'r0..r3' } }), "operand 'r' must be made by registers() or value()"],
    [() => cpuWith({ addressBytes: '2' }), "'addressBytes' must be an integer from 1 to 8, but is '2'"],
    [() => cpuWith({ byteOrder: 'LE' }), "'byteOrder' must be 'big' or 'little'"],
    [() => cpuWith({ unitbytes: 2 }), "has no property 'unitbytes'"],
    [() => cpuWith({ syntax: { comment: /#/ } }), "'comment' must be a mark"],
    [() => cpuWith({ name: undefined }), "'name' must be a name"],
    [() => cpuWith({ start: (context) => context.oops() }), 'oops is not a function'],
    [() => defineTarget({}), 'a CPU must be made by defineCpu()'],
    [() => registers('r3..r1'), 'not a range'],
    [() => registers('a b A'), "register 'A' is named twice"],
    [() => value({ signed: true }), "value() has no property 'signed'"],
    [() => value({ alignment: 3 }), 'a power of two'],
    [
      fields({ from: 0, to: 0, width: 5 }, { from: 5, to: 4, width: 2 }),
      "kind 'K' is impossible: two of its fields overlap at bit 4",
    ],
    [fields({ from: 0, to: 4, width: 5 }), 'a field is not within its 1 bytes'],
  ])('%#', (make, message) => {
    const run = () => assemble('', { cpu: make() });
    expect(run).toThrow(message);
    expect(run).toThrow(expect.objectContaining({ name: 'DescriptionError' }));
  });

  test.each([
    [() => JSON.parse('{'), 'JSON'],
    [(context) => context.byte(undefined), 'the argument of byte() must be an integer, but is undefined'],
    [(context) => context.byte(context.here()), 'must be an integer, but is an object'],
    [(context) => context.word(0x10000), 'must be within 16 bits'],
    [(context) => context.emit(5, BYTE), 'the first argument of emit() must be a value'],
    [(context) => context.emit(context.here(), { size: 0 }), 'its size is not from 1'],
    [(context) => context.merge(context.here(), BYTE), 'within the bytes added so far'],
    [(context) => context.fail('no such register'), "an error's code must be a letter"],
    [(context) => context.error('a', 'wrong', { at: 3 }), "'at' must be"],
    [(context) => context.defineLabel('x'), "'at' must be"],
    [(context) => context.accept('=>'), 'one character'],
    [(context) => Object.assign(context, { position: 99 }), 'within the line'],
    [async () => {}, 'a promise'],
    [() => 0x12, 'what a function returns is not assembled'],
    [() => [1, 2], 'what a function returns is not assembled'],
    [() => form('', 1), 'what a function returns is not assembled'],
    [(context) => context.warn('odd', { hint: 5 }), 'a hint must be a text'],
    [(context) => context.emit(context.here(), BYTE, 0, 5), 'a hint must be a text'],
  ])('while assembling %#', (run, message) => {
    const said = imageOf(cpuWith({ instructions: { op: run } }), '\nop');
    expect(said).toMatch(/^2: the description of CPU 'toy' fails here: /);
    expect(said).toContain(message);
  });
});
