import { expect, test } from 'vitest';
import { elfObject, parseExecutable } from './support/elf';
import { project } from './support/project';

const [LOAD, PROGRAM_HEADERS] = [1, 6];
const [PROGRAM_BITS, NO_BITS] = [1, 8];

function linked(files, command) {
  const folder = project(files);
  expect(folder.sh(`asxxxx link -o out ${command}`)).toMatchObject({ status: 0, stderr: '' });
  return parseExecutable(folder.bytes('out'));
}

const FIRMWARE = `XH
H 4 areas 4 global symbols
S limit Def0040
A CODE size 5 flags 0
S reset Def0000
A DATA size 1 flags 0
S value Def0000
A VARS size 10 flags 0
A VECTORS size 0 flags C
S vector DefFFFE
T 00 00 B6 00 00
R 00 00 00 00 00 03 00 01
T 00 04 39
R 00 00 00 00
T 00 00 55
R 00 00 00 01
T FF FE 00 00
R 00 00 00 03 00 02 00 00
T FF D6 12 34
R 00 00 00 03
`;

const PROGRAM = {
  sections: [
    { name: '.text', alignment: 16, bytes: [0xb8, 0, 0, 0, 0], relocations: [[1, 10, 3, 0]] },
    { name: '.data', flags: 3, bytes: [1, 2] },
    { name: '.bss', flags: 3, size: 0x2000 },
    { name: '.note.GNU-stack', flags: 0 },
  ],
  symbols: [
    { name: 'own', section: 2, value: 1, binding: 0 },
    { name: '_start', section: 1, type: 2, size: 5 },
    { name: 'table', section: 2, other: 2 },
    { name: 'optional', binding: 2 },
  ],
};

test('firmware has its sections, load addresses and symbols', () => {
  const script = 'SECTIONS { CODE 0xE000 : { *(CODE) } DATA 0x80 : AT(0xE005) { *(DATA) } VARS : { *(VARS) } }';
  const elf = linked({ 'a.rel': FIRMWARE, 'a.ld': script }, '-e reset -T a.ld a.rel');
  expect(elf).toMatchObject({ bits: 32, type: 2, machine: 70, entry: 0xe000 });
  expect(elf.sections).toMatchObject([
    { name: 'CODE', type: PROGRAM_BITS, flags: 6, address: 0xe000, bytes: [0xb6, 0, 0x80, 0xff, 0x39] },
    { name: 'DATA', flags: 7, address: 0x80, bytes: [0x55] },
    { name: 'VARS', type: NO_BITS, flags: 3, address: 0x81, size: 0x10 },
    { name: 'VECTORS', address: 0xffd6, bytes: [0x12, 0x34] },
    { name: 'VECTORS', address: 0xfffe, bytes: [0xe0, 0] },
  ]);
  expect(elf.segments.filter(({ fileSize }) => fileSize > 0)).toMatchObject([
    { type: LOAD, address: 0x80, loadAddress: 0xe005, fileSize: 1, offset: elf.sections[1].offset },
    { address: 0xe000, loadAddress: 0xe000, fileSize: 5, flags: 5, offset: elf.sections[0].offset },
    { address: 0xffd6, fileSize: 2 },
    { address: 0xfffe, fileSize: 2 },
  ]);
  expect(elf.symbols.map(({ name, value, section }) => [name, value, section])).toEqual([
    ['reset', 0xe000, 'CODE'],
    ['limit', 0x40, 'absolute'],
    ['value', 0x80, 'DATA'],
    ['vector', 0xfffe, 'VECTORS'],
  ]);
});

test.each([
  ['XH', '', '--cpu 6812', 53],
  ['XH', '', '--cpu 6809', 0],
  ['XL', '', '', 0],
  ['XH3', 'O -mstm8\n', '', 186],
])('a %s object %j linked with %j is for machine %i', (specifier, options, flags, machine) => {
  const object = `${specifier}\nH 1 areas 0 global symbols\n${options}A CODE size 1 flags 0\n`;
  expect(linked({ 'a.rel': object }, `${flags} a.rel`).machine).toBe(machine);
});

const extended = (addressBytes, unit) => `EXTENDED REL 1
H order little address ${addressBytes} cpu example
A text size 2 flags 0 unit ${unit}
S second Def 1 area 0
C 0 0
T ${'01 02 03 04'.slice(0, unit * 6)}
E kinds 0 banks 0 areas 1 symbols 1 chunks 1 bytes ${unit * 2} relocations 0
`;

test('64-bit addresses are exact', () => {
  const elf = linked({ 'a.rel': extended(8, 1) }, '-b text=0xFEDCBA9876540001 -e second a.rel');
  expect(elf).toMatchObject({ bits: 64, entry: 0xfedcba9876540002n, symbols: [{ value: 0xfedcba9876540002n }] });
  expect(elf.segments).toMatchObject([{ address: 0xfedcba9876540001n, fileSize: 2 }]);
});

test('a memory of words is counted in bytes', () => {
  const elf = linked({ 'a.rel': extended(2, 2) }, '-b text=0x9000 -e second a.rel');
  expect(elf).toMatchObject({
    entry: 0x12002,
    sections: [{ address: 0x12000, bytes: [1, 2, 3, 4] }],
    symbols: [{ value: 0x12002 }],
  });
});

test('a Linux program is mapped by pages, with local symbols first', () => {
  const elf = linked({ 'a.o': elfObject(PROGRAM) }, 'a.o');
  const [text, data, bss] = elf.sections;
  expect(elf).toMatchObject({ bits: 64, machine: 62, entry: text.address, firstGlobal: 2 });
  expect(Buffer.from(text.bytes).readUInt32LE(1)).toBe(data.address);
  expect(elf.segments).toMatchObject([
    { type: LOAD, flags: 5, address: text.address, offset: 0x1000, fileSize: 5, alignment: 0x1000 },
    { type: LOAD, flags: 6, offset: 0x2000, fileSize: 2, memorySize: bss.address + 0x2000 - data.address },
    { type: 0x6474e551, flags: 6 },
  ]);
  expect(elf.symbols).toMatchObject([
    { name: 'own', info: 0x00, value: data.address + 1, section: '.data' },
    { name: '_start', info: 0x12, size: 5 },
    { name: 'table', info: 0x10, other: 2 },
    { name: 'optional', info: 0x20, section: '' },
  ]);
});

test('sections in one page share a segment, and SIZEOF_HEADERS counts the segments', () => {
  const script =
    'SECTIONS { . = 0x10000; .text : { *(.text) } .bss : { *(.bss) } .data : { *(.data) } size = SIZEOF_HEADERS; }';
  const elf = linked({ 'a.o': elfObject(PROGRAM), 'a.ld': script }, '-T a.ld a.o');
  expect(elf.segments).toMatchObject([{ flags: 7, address: 0x10000, fileSize: 0x2007, memorySize: 0x2007 }, {}]);
  expect(elf.sections[2]).toMatchObject({ offset: elf.segments[0].offset + 0x2005, bytes: [1, 2] });
  // One more than there are: GNU ld would map the headers with a segment of their own, and scripts keep its addresses.
  expect(elf.symbols.find(({ name }) => name === 'size').value).toBe(64 + 3 * 56);
});

const withHeaders = (start, data) => `PHDRS { table PT_PHDR PHDRS; all PT_LOAD FILEHDR PHDRS AT(0x800000); }
  SECTIONS { .text ${start} : { *(.text) } :all .data ${data} : { *(.data) } .bss : { *(.bss) } }`;

test('a segment of PHDRS can hold the headers', () => {
  const elf = linked({ 'a.o': elfObject(PROGRAM), 'a.ld': withHeaders('0x400100', '') }, '-T a.ld a.o');
  expect(elf.segments).toMatchObject([
    { type: PROGRAM_HEADERS, offset: 64, address: 0x400040, fileSize: 2 * 56 },
    { type: LOAD, offset: 0, address: 0x400000, loadAddress: 0x800000, flags: 7 },
  ]);
});

test.each([
  ['0x10', '', /segment '\w+' has no room for the ELF headers below 0x0010/],
  ['0x1000', '0x70000000', /would take \d+ bytes, over the limit/],
])('a segment from %s that ELF cannot hold is refused', (start, data, pattern) => {
  const folder = project({ 'a.o': elfObject(PROGRAM), 'a.ld': withHeaders(start, data).replace(' AT(0x800000)', '') });
  expect(folder.sh('asxxxx link -o out -T a.ld a.o')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(pattern),
  });
  expect(folder.exists('out')).toBe(false);
});
