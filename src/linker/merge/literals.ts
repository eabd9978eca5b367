/** Keeps one copy of the equal strings and constants in ELF sections that are marked as mergeable. */
import { SectionFlag } from '../../object/elf/constants';
import { compare } from '../../support/int';
import type { Piece } from '../model';
import { type Contents, itemAt, type Place, type Rewrites, roundUp } from './rewrite';

/** The one copy of a string, with its terminator, or of a constant. */
interface Literal {
  readonly bytes: Uint8Array;
  readonly alignment: number;
  readonly piece: Piece;
  offset: number;
  /** The longer string whose end it is. */
  host: Literal | undefined;
}

/** A literal as a piece had it. */
interface Occurrence {
  readonly start: number;
  readonly key: string;
}

const entrySizeOf = ({ area }: Piece): number => area.section?.entrySize ?? 0;
const holdsStrings = ({ area }: Piece): boolean => (area.flags & SectionFlag.strings) !== 0;
const alignmentOf = ({ area }: Piece): number => Math.max(area.alignment, 1);

/** The bytes as text, last first, so that sorting brings strings with the same end together. */
function keyOf(bytes: Uint8Array): string {
  let key = '';
  for (let index = bytes.length - 1; index >= 0; index--) key += String.fromCharCode(bytes[index]);
  return key;
}

/** The entries must fill the section, and each must be able to keep its alignment wherever it goes. */
export function isMergeable(piece: Piece): boolean {
  const [unit, alignment] = [entrySizeOf(piece), alignmentOf(piece)];
  if (!(piece.area.flags & SectionFlag.merge) || unit === 0 || Number(piece.area.size) % unit !== 0) return false;
  return unit >= alignment ? unit % alignment === 0 : holdsStrings(piece) && alignment % unit === 0;
}

/** The literals of the pieces that are of one kind. */
class Pool {
  /** In the order in which they are laid out. */
  private readonly literals = new Map<string, Literal>();
  private readonly occurrences = new Map<Piece, Occurrence[]>();
  private readonly unit: number;
  private readonly alignment: number;
  private readonly strings: boolean;

  constructor(model: Piece) {
    this.unit = entrySizeOf(model);
    this.alignment = alignmentOf(model);
    this.strings = holdsStrings(model);
  }

  add(piece: Piece, bytes: Uint8Array): void {
    const occurrences: Occurrence[] = [];
    this.occurrences.set(piece, occurrences);
    for (let start = 0; start < bytes.length; ) {
      const literal = this.strings ? this.stringAt(bytes, start) : bytes.subarray(start, start + this.unit);
      const key = keyOf(literal);
      const alignment = this.strings ? Math.min(start & -start || this.alignment, this.alignment) : 1;
      // Zeros after a string only align the next one, unless they are aligned themselves.
      const isPadding = literal.length === this.unit && start % this.alignment !== 0;
      occurrences.push({ start, key });
      if (!isPadding && (this.literals.get(key)?.alignment ?? 0) < alignment) {
        this.literals.delete(key);
        this.literals.set(key, { bytes: literal, alignment, piece, offset: 0, host: undefined });
      }
      start += literal.length;
    }
  }

  rewrite(rewrites: Rewrites): void {
    if (this.strings) this.shareEnds();
    const sizes = this.layOut();
    for (const [piece, occurrences] of this.occurrences) {
      const bytes = new Uint8Array(sizes.get(piece) ?? 0);
      const size = Number(piece.area.size);
      const locate = (offset: number): Place =>
        offset >= size ? { piece, offset: bytes.length } : this.locate(itemAt(occurrences, offset), offset);
      rewrites.set(piece, { bytes, relocations: [], locate });
    }
    for (const { bytes, piece, offset, host } of this.literals.values()) {
      if (host === undefined) rewrites.get(piece)?.bytes.set(bytes, offset);
    }
  }

  /** One that the section cuts short gets its terminator. */
  private stringAt(bytes: Uint8Array, start: number): Uint8Array {
    const { unit } = this;
    let zeros = 0;
    for (let end = start; end < bytes.length; ) {
      zeros = bytes[end++] === 0 ? zeros + 1 : 0;
      if (zeros >= unit && (end - start) % unit === 0) return bytes.subarray(start, end);
    }
    const ended = new Uint8Array(bytes.length - start + unit);
    ended.set(bytes.subarray(start));
    return ended;
  }

  /** "world" needs no bytes of its own beside "hello world", if it keeps its alignment there. */
  private shareEnds(): void {
    const alignments = new Set([...this.literals.values()].map(({ alignment }) => alignment));
    // Where all have one alignment, only strings whose lengths differ by a multiple of it can share.
    const [modulus] = alignments.size === 1 && !alignments.has(this.unit) ? alignments : [1];
    const descending = [...this.literals].sort(
      ([left], [right]) => compare(right.length % modulus, left.length % modulus) || (left < right ? 1 : -1),
    );
    let [hostKey, host] = descending[0];
    for (const [key, literal] of descending.slice(1)) {
      const aligned = host.alignment >= literal.alignment && (hostKey.length - key.length) % literal.alignment === 0;
      if (aligned && hostKey.startsWith(key)) literal.host = host;
      else [hostKey, host] = [key, literal];
    }
  }

  /** Each literal stays in the piece that brought it. Gives the pieces' new sizes. */
  private layOut(): Map<Piece, number> {
    const sizes = new Map<Piece, number>();
    let last: Piece | undefined;
    for (const literal of this.literals.values()) {
      if (literal.host) continue;
      last = literal.piece;
      literal.offset = roundUp(sizes.get(last) ?? 0, literal.alignment);
      sizes.set(last, literal.offset + literal.bytes.length);
    }
    const padded = [...this.occurrences.keys()].every(({ area }) => Number(area.size) % this.alignment === 0);
    if (last && padded) sizes.set(last, roundUp(sizes.get(last) ?? 0, this.alignment));
    return sizes;
  }

  private locate({ start, key }: Occurrence, offset: number): Place {
    // Padding reads as an empty string, and so does the end of any other.
    const [first] = this.literals.values();
    const literal = this.literals.get(key) ?? first;
    const home = literal.host ?? literal;
    return { piece: home.piece, offset: home.offset + home.bytes.length - key.length + offset - start };
  }
}

/** @param pieces the mergeable ones of one output section, in link order */
export function mergeLiterals(pieces: Iterable<readonly [Piece, Contents]>, rewrites: Rewrites): void {
  const pools = new Map<string, Pool>();
  for (const [piece, { bytes, relocations }] of pieces) {
    if (relocations.length > 0) continue;
    const kind = `${holdsStrings(piece)} ${entrySizeOf(piece)} ${alignmentOf(piece)}`;
    const pool = pools.get(kind) ?? new Pool(piece);
    pools.set(kind, pool);
    pool.add(piece, bytes);
  }
  for (const pool of pools.values()) pool.rewrite(rewrites);
}
