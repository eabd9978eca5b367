/** Joins the `.note.gnu.property` sections, which say what a module needs of the CPU, into one note for the program. */
import { PROPERTY_SECTION } from '../../object/elf/constants';
import type { LinkModule, Piece } from '../model';
import { contentsOf, type Rewrites } from './rewrite';

/** A note's words: the size of its name, that of its properties, its type, and the name "GNU". */
const headerOf = (size: number): number[] => [4, size, 5, 0x554e47];
const HEADER_WORDS = 4;

/** The x86 ABI gives each range of types a rule for combining the modules' bits. */
const RULES = [
  { first: 0xc0000002, last: 0xc0007fff, bits: 'all', needsEveryModule: true },
  { first: 0xc0008000, last: 0xc000ffff, bits: 'any', needsEveryModule: false },
  { first: 0xc0010000, last: 0xc0017fff, bits: 'any', needsEveryModule: true },
] as const;

const ruleFor = (type: number): (typeof RULES)[number] | undefined =>
  RULES.find(({ first, last }) => type >= first && type <= last);

/** Each property's bits by its type. Undefined if the section holds anything else. */
function readProperties(bytes: Uint8Array, propertyWords: number): Map<number, number> | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const words = Array.from({ length: bytes.length / 4 }, (_, index) => view.getUint32(index * 4, true));
  const properties = new Map<number, number>();
  for (let at = 0; at < words.length; ) {
    const end = at + HEADER_WORDS + words[at + 1] / 4;
    if (headerOf(words[at + 1]).some((word, index) => words[at + index] !== word) || !(end <= words.length))
      return undefined;
    for (at += HEADER_WORDS; at < end; at += propertyWords) {
      const [type, size, bits] = words.slice(at, at + 3);
      if (size !== 4 || ruleFor(type) === undefined) return undefined;
      properties.set(type, (properties.get(type) ?? 0) | bits);
    }
  }
  return properties;
}

function combine(type: number, modules: readonly (Map<number, number> | undefined)[]): number | undefined {
  const rule = ruleFor(type);
  const values = modules.flatMap((properties) => properties?.get(type) ?? []);
  if (rule?.needsEveryModule && values.length < modules.length) return undefined;
  const bits = values.reduce((left, right) => (rule?.bits === 'all' ? left & right : left | right));
  // No bits are worth stating only where that means "no module uses any".
  return bits !== 0 || (rule?.bits === 'any' && rule.needsEveryModule) ? bits : undefined;
}

function noteOf(properties: readonly number[]): Uint8Array {
  const words = properties.length === 0 ? [] : [...headerOf(properties.length * 4), ...properties];
  const view = new DataView(new ArrayBuffer(words.length * 4));
  for (const [index, word] of words.entries()) view.setUint32(index * 4, word, true);
  return new Uint8Array(view.buffer);
}

/** The first section gets the whole note. */
export function mergeProperties(modules: readonly LinkModule[], rewrites: Rewrites): void {
  const propertyWords = modules[0].object.addressBytes === 8 ? 4 : 3;
  const sections = contentsOf(modules, ({ area, discarded }) => area.name === PROPERTY_SECTION && !discarded);
  const read = [...sections.values()].map(({ bytes }) => readProperties(bytes, propertyWords));
  if (read.includes(undefined)) return;
  const pieces: Piece[] = [...sections.keys()];
  const byModule = new Map(pieces.map(({ module }, index) => [module, read[index]]));
  const stated = modules.map((module) => byModule.get(module));
  const types = new Set(read.flatMap((properties) => [...(properties?.keys() ?? [])]));
  const words = [...types]
    .sort((left, right) => left - right)
    .flatMap((type) => {
      const bits = combine(type, stated);
      return bits === undefined ? [] : [type, 4, bits, 0].slice(0, propertyWords);
    });
  for (const piece of pieces) {
    const bytes = noteOf(piece === pieces[0] ? words : []);
    rewrites.set(piece, { bytes, relocations: [], locate: () => ({ piece, offset: 0 }) });
  }
}
