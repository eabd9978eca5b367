import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { linkerDialect } from '../../src/dialects/linker';
import { Occupancy } from '../../src/dialects/sdcc/linker/occupancy';
import { linkImage } from '../../src/linker/link-image';
import { addressOf } from '../../src/linker/symbol-table';
import { readerOf } from '../../src/source/files';
import { legacyOf, messagesOf } from '../support/linking';

const FLAGS = { OVR: 4, ABS: 8, PAG: 0x10, CODE: 0x20, XDATA: 0x40, BIT: 0x80, NOLOAD: 0x100 };

/** A module from areas such as `DSEG 4` or `CABS 2 ABS CODE @16`. Each has the label `AREA_n` at its start. */
function moduleOf(areas, index, options) {
  const lines = areas.flatMap((text) => {
    const [name, size, ...words] = text.split(' ');
    const flags = words.reduce((sum, word) => sum | (FLAGS[word] ?? 0), 0);
    const address = Number(words.find((word) => word[0] === '@')?.slice(1) ?? 0);
    const [sizeText, flagsText, addressText] = [Number(size), flags, address].map((value) =>
      value.toString(16).toUpperCase(),
    );
    return [`A ${name} size ${sizeText} flags ${flagsText} addr ${addressText}`, `S ${name}_${index} Def000000`];
  });
  const count = areas.length.toString(16).toUpperCase();
  return [
    'XH3',
    `H ${count} areas ${count} global symbols`,
    `M m${index}`,
    ...(options ? [`O ${options}`] : []),
    ...lines,
    '',
  ].join('\n');
}

function sdld(cpu, modules, { bases = [], limits, options = [] } = {}) {
  const files = Object.fromEntries(
    modules.map((areas, index) => [`m${index}.rel`, moduleOf(areas, index, options[index])]),
  );
  const inputs = Object.keys(files).map((name) => ({ type: 'file', name }));
  const request = { reader: readerOf(files), inputs, areaBases: bases.map((text) => ({ text })), limits };
  const { image, diagnostics, dialect } = linkImage(request, linkerDialect('sdcc', cpu));
  const symbols = Object.fromEntries(image?.symbols.all.map((symbol) => [symbol.name, addressOf(symbol)]) ?? []);
  return {
    symbols,
    diagnostics,
    cpu: dialect.cpu,
    ram: image?.layout.internalMemory?.cells.trimEnd().replaceAll(' ', '.'),
  };
}

describe('the 8051', () => {
  const program = [
    ['REG_BANK_0 8 OVR', 'DSEG 3', 'OSEG 2 OVR', 'ISEG 4', 'BSEG 9 BIT', 'SSEG 1'],
    ['DSEG 22', 'OSEG 5 OVR', 'BSEG 1 BIT'],
  ];

  it('packs internal RAM into the first gaps, and gives the stack the largest', () => {
    const { ram, symbols, diagnostics } = sdld('8051', program, { limits: { internalRam: 64 } });
    expect(diagnostics).toEqual([]);
    expect(ram).toBe(`00000000aaaQQQQQIIIISSSSSSSSSSSSBB${'b'.repeat(22)}`);
    expect(symbols).toMatchObject({
      DSEG_1: 0x22,
      OSEG_0: 11,
      OSEG_1: 11,
      BSEG_1: 9,
      s_SSEG: 20,
      l_DSEG: 56,
      l_IRAM: 64,
    });
  });

  it.each([
    [undefined, 256],
    [256, 256],
    [0, 128],
    [300, 128],
  ])('takes an internal RAM of size %s for %i bytes', (internalRam, size) => {
    expect(sdld('8051', program, { limits: { internalRam } }).symbols.l_IRAM).toBe(size);
  });

  it('moves the bits with their bytes', () => {
    expect(sdld('8051', [['IABS 2 ABS @32', 'BSEG 3 BIT']]).symbols).toMatchObject({ s_BSEG_BYTES: 0x22, BSEG_0: 16 });
  });

  it('keeps to the bases of data and indirect data, and to a stack size', () => {
    const { symbols } = sdld('8051', program, { bases: ['DSEG=0x30', 'ISEG=0x80'], limits: { stack: 16 } });
    expect(symbols).toMatchObject({ DSEG_0: 0x30, s_OSEG: 0x49, s_ISEG: 0x80, s_SSEG: 0x84, l_SSEG: 16 });
  });

  it('says how much RAM is missing and what takes it', () => {
    const result = sdld('8051', [['REG_BANK_0 8 OVR', 'DSEG 100'], ['DSEG 30']]);
    expect(legacyOf(result)).toEqual([
      '?ASlink-Error-Could not get 30 consecutive bytes in internal RAM for area DSEG.',
    ]);
    expect(result.diagnostics[0].message).toMatch(/^internal RAM is 10 bytes short/);
    expect(result.diagnostics[0].notes[1].message).toBe(
      "area 'DSEG' of m0.rel takes 100 bytes, the largest global being DSEG_0 (up to 100)",
    );
  });

  it('counts each memory on its own, around absolute areas, with the start-up code in one gap', () => {
    const areas = [
      'HOME 3 CODE',
      'XSEG 5 XDATA',
      'GSINIT0 2 CODE',
      'GSINIT 4 CODE',
      'CABS 2 ABS CODE @8',
      'XABS 1 ABS XDATA @2',
    ];
    expect(sdld('8051', [areas]).symbols).toMatchObject({ s_HOME: 0, s_GSINIT0: 10, s_GSINIT: 12, s_XSEG: 3 });
  });

  it('gives the external stack the rest of its page', () => {
    const { symbols } = sdld('8051', [['PSEG 4 PAG XDATA', 'XSTK 1 PAG XDATA', 'XSEG 1 XDATA']], { bases: ['PSEG=1'] });
    expect(symbols).toMatchObject({ s_XSTK: 5, l_XSTK: 251, s_XSEG: 0x100 });
  });
});

describe('the other ports', () => {
  const areas = [['A 4', 'FIXED 2 ABS @5', 'DEBUG 9 NOLOAD', 'B 3']];

  it.each([
    ['z80', { s_A: 0, s_DEBUG: 4, s_B: 13 }],
    ['stm8', { s_A: 0, s_DEBUG: 0, s_B: 4 }],
    ['6808', { s_A: 0, s_DEBUG: 0, s_B: 7 }],
  ])('%s places as its sdld does', (cpu, expected) => {
    expect(sdld(cpu, areas).symbols).toMatchObject(expected);
  });

  it('warns when an absolute piece is moved off its .org', () => {
    expect(messagesOf(sdld('z80', [['V 3 ABS @0'], ['V 1 ABS @8']]))[0]).toMatch(
      /^warning: area 'V' of m1.rel lands 3 bytes above/,
    );
  });

  it('warns when Z80 code leaves its 64 KiB, but not of a bank above it', () => {
    expect(sdld('z80', [['A 16']], { bases: ['A=0x2FFF0'] }).diagnostics).toEqual([]);
    expect(messagesOf(sdld('z80', [['A 17']], { bases: ['A=0xFFF0'] }))[0]).toContain('1 byte past the top of memory');
  });
});

describe('ports', () => {
  it('are chosen by the objects when none is given', () => {
    expect(sdld(undefined, [['A 1']], { options: ['-ms08'] }).cpu).toBe('6808');
    expect(sdld(undefined, [['A 1 CODE']]).cpu).toBe('8051');
    expect(sdld(undefined, [['A 1']]).cpu).toBe('stm8');
  });

  it('are named when objects differ in them', () => {
    const result = sdld('z80', [['A 1'], ['A 1']], { options: ['-mz80', '-mz180'] });
    expect(legacyOf(result)[0]).toBe('?ASlink-Warning-Conflicting sdcc options:');
    expect(messagesOf(result)).toEqual([
      'error: the objects are for different CPUs: m0.rel is for z80, but m1.rel is for z180',
    ]);
    expect(sdld('z80', [['A 1']], { options: ['-mstm8'] }).diagnostics[0].hint).toBe('link it with sdldstm8');
  });

  it('are refused by name when unsupported', () => {
    expect(messagesOf(sdld('8051', [['A 1']], { options: ['-mds390 --model-flat24'] }))).toEqual([
      "error: SDCC's ds390 port is not supported",
    ]);
  });
});

it('the search for room gives free addresses, and stays put when it can', () => {
  const range = fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 70 }));
  fc.assert(
    fc.property(fc.array(range, { maxLength: 6 }), range, (taken, [from, size]) => {
      const memory = new Occupancy();
      for (const [start, length] of taken) memory.take(start, length);
      const isFree = (address) =>
        taken.every(([start, length]) => address + size <= start || address >= start + length);
      const found = memory.findRoom(from, size);
      expect(isFree(found)).toBe(true);
      expect(Math.sign(found - from)).toBe(isFree(from) ? 0 : 1);
    }),
  );
});

describe('the Game Boy', () => {
  const areas = [['_CODE 5', '_CODE_0 1', '_CODE_2 3', 'NEXT 1', '_DATA_0 1', '_DATA_3 1', '_code_4 1', '_CODE_12 1']];

  it('places the areas of a bank by their names', () => {
    expect(sdld('gb', areas).symbols).toMatchObject({
      s__CODE_0: 5,
      s__CODE_2: 0x24000,
      s_NEXT: 0x24003,
      s__DATA_0: 0xa000,
      s__DATA_3: 0x3a000,
      s__code_4: 0x3a001,
      s__CODE_12: 0xc4000,
    });
    expect(sdld('z80', areas).symbols.s__CODE_2).toBe(6);
  });

  it('lets any base but 0 override that', () => {
    const { symbols } = sdld('gb', areas, { bases: ['_CODE_2=0x100', '_DATA_3=0'] });
    expect(symbols).toMatchObject({ s__CODE_2: 0x100, s__DATA_3: 0x3a000 });
  });
});
