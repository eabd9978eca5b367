import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elfObject } from './support/elf';
import { readOne } from './support/objects';
import { linkModules } from './support/scripts';

const [CONSTANTS, STRINGS] = [0x12, 0x32];
const [ADDRESS, DISTANCE] = [10, 2];
const ofSection = (section) => ({ section, binding: 0, type: 3 });
const words = (...values) => [...Buffer.from(Uint32Array.from(values).buffer)];
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const moduleOf = (description) => readOne(elfObject(description));

describe('strings and constants', () => {
  const SCRIPT = 'SECTIONS { .data 0 : { *(.data) } .rodata : { *(.rodata) } }';

  /** The strings, and a table of their addresses. */
  function withStrings(strings) {
    const starts = strings.map((_, index) => strings.slice(0, index).join('').length + index);
    const relocations = starts.map((start, index) => [index * 4, ADDRESS, 1, start]);
    return moduleOf({
      sections: [
        { name: '.rodata', flags: STRINGS, entrySize: 1, bytes: `${strings.join('\0')}\0` },
        { name: '.data', flags: 3, bytes: Buffer.alloc(strings.length * 4), relocations },
      ],
      symbols: [ofSection(1)],
    });
  }

  it('stores an equal string, and the end of a longer one, once', () => {
    const modules = [withStrings(['world', 'x']), withStrings(['x', 'hello world'])];
    const expected = hex(words(24, 16, 16, 18)) + hex('x\0hello world\0');
    expect(linkModules(modules, SCRIPT).bytes()).toBe(expected);
    // The first link has left the modules as they were.
    expect(linkModules(modules, SCRIPT).bytes()).toBe(expected);
  });

  it('leaves every address pointing at its own text', () => {
    const strings = fc.array(fc.stringMatching(/^[ab]{0,4}$/), { minLength: 1, maxLength: 5 });
    fc.assert(
      fc.property(fc.array(strings, { minLength: 1, maxLength: 4 }), (lists) => {
        const image = Buffer.from(linkModules(lists.map(withStrings), SCRIPT).bytes(), 'hex');
        const textAt = (address) => image.toString('latin1', address, image.indexOf(0, address));
        expect(lists.flat().map((_, index) => textAt(image.readUInt32LE(index * 4)))).toEqual(lists.flat());
      }),
    );
  });

  it('moves the labels of constants, and merges only within an output section', () => {
    const withConstants = (name, section, ...values) =>
      moduleOf({
        sections: [{ name: section, flags: CONSTANTS, entrySize: 4, alignment: 4, bytes: words(...values) }],
        symbols: [{ name, section: 1, value: 4 }],
      });
    const modules = [withConstants('a', '.rodata', 1, 2), withConstants('b', '.rodata', 3, 1)];
    const { bytes, symbols } = linkModules([...modules, withConstants('c', '.other', 1, 2)], SCRIPT);
    expect(bytes()).toBe(hex(words(1, 2, 3, 1, 2)));
    expect(['a', 'b', 'c'].map((name) => symbols[name])).toEqual([4, 0, 16]);
  });
});

describe('unwind tables', () => {
  const SCRIPT = 'SECTIONS { .eh_frame 0 : { KEEP(*(.eh_frame)) } .text 0x40 : { *(.text) } }';
  const COMMON = [...words(0x14, 0), ...Buffer.from('017a5200017810011b0c070890010000', 'hex')];
  const TABLE = [...COMMON, ...words(0x14, 0x1c, 0, 1, 0, 0)];
  const withFunction = (name, bytes = TABLE) =>
    moduleOf({
      sections: [
        { name: '.text', bytes: [0xc3] },
        { name: '.eh_frame', flags: 2, alignment: 4, bytes, relocations: [[0x20, DISTANCE, 1, 0]] },
      ],
      symbols: [ofSection(1), { name, section: 1 }],
    });

  it('shares the common record, and trims the others', () => {
    const { bytes } = linkModules([withFunction('a'), withFunction('b')], SCRIPT);
    expect(bytes()).toBe(hex([...COMMON, ...words(0x10, 0x1c, 0x20, 1, 0, 0x10, 0x30, 0x0d, 1, 0), 0xc3, 0xc3]));
  });

  it('keeps no function alive, and loses the records of those that are dropped', () => {
    const { bytes } = linkModules([withFunction('a'), withFunction('b')], `ENTRY(b) ${SCRIPT}`, { gcSections: true });
    expect(bytes()).toBe(`${hex([...COMMON, ...words(0x10, 0x1c, 0x20, 1, 0)])}${'ee'.repeat(20)}c3`);
  });

  it('links whatever a damaged table holds', () => {
    const changes = fc.array(fc.tuple(fc.nat(TABLE.length - 1), fc.nat(255)), { maxLength: 3 });
    fc.assert(
      fc.property(changes, fc.boolean(), (pairs, gcSections) => {
        const table = Object.assign([...TABLE], Object.fromEntries(pairs));
        const { messages, bytes } = linkModules([withFunction('a', table)], `ENTRY(a) ${SCRIPT}`, { gcSections });
        expect(messages).toEqual([]);
        expect(bytes()).toMatch(/c3$/);
      }),
    );
  });
});

describe('property notes', () => {
  const [FEATURES, NEEDS] = [0xc0000002, 0xc0008002];
  const note = (...properties) =>
    words(4, properties.length * 16, 5, 0x554e47, ...properties.flatMap(([type, bits]) => [type, 4, bits, 0]));
  const withNote = (bytes) => moduleOf({ sections: [{ name: '.note.gnu.property', type: 7, flags: 2, bytes }] });
  const merged = (...notes) => linkModules(notes.map(withNote), 'SECTIONS { .note 0 : { *(.note.*) } }').bytes();

  it('claims the features that all modules have, and the needs of any', () => {
    expect(merged(note([FEATURES, 3], [NEEDS, 1]), note([FEATURES, 1], [NEEDS, 2]))).toBe(
      hex(note([FEATURES, 1], [NEEDS, 3])),
    );
    expect(merged(note([FEATURES, 3]), note([NEEDS, 2]))).toBe(hex(note([NEEDS, 2])));
  });
});
