import type { RelocationKind } from '../object/relocation-kind';
import { HASH_FACTOR, HASH_MASK, SEMICOLON } from '../source/characters';
import type { Int } from '../support/int';
import { enlarged } from '../support/rows';
import type { Output } from './output';
import type { KeywordTable } from './sight';

/** Beyond this many, a program has so few repeats that remembering more costs memory for nothing. */
const MOST_STATEMENTS = 100_000;
const LONGEST_TEXT = 200;

/** An expression whose value is a statement's last bytes, and how it is emitted. */
export interface KnownHole {
  /** From the start of the statement. */
  readonly position: number;
  /** How many of the statement's bytes come before the expression is read. */
  readonly bytesBefore: number;
  readonly kind: RelocationKind;
  readonly rest: Int;
  readonly hint: string | undefined;
  readonly mnemonic: string;
  /** See `Hole.relocatableOnly`. */
  readonly relocatableOnly: boolean;
  /** See `isPlainHole`. */
  readonly isPlain: boolean;
  /** For a statement that is known by its opening: the names that the expression must not start with. */
  readonly keywords: readonly KeywordTable[];
}

/** A statement whose bytes, apart from those of a hole, follow from its text alone: the offset of its row. */
export type KnownStatement = number;

export const UNKNOWN: KnownStatement = 0;

/** The numbers in a row. There are many rows and they live long, so objects would keep the garbage collector busy. */
const HASH = 0;
/** The next row in the same bucket. */
const NEXT = 1;
/** Its place in the pool: the text, and then `SIZE` pairs of a byte and its `units` entry. */
const OFFSET = 2;
const LENGTH = 3;
const SIZE = 4;
const CYCLES = 5;
/** An index into `holes`. */
const HOLE = 6;
/** The `Memo.epoch` in which it holds, or `ALWAYS`; and its `Memo.choices`. */
const EPOCH = 7;
const CHOICES = 8;
const ROW_SIZE = 9;

export const ALWAYS = 0;

const isSameHole = (left: KnownHole, right: KnownHole): boolean =>
  left.position === right.position &&
  left.bytesBefore === right.bytesBefore &&
  left.kind === right.kind &&
  left.rest === right.rest &&
  left.relocatableOnly === right.relocatableOnly &&
  left.hint === right.hint &&
  left.keywords.length === right.keywords.length &&
  left.keywords.every((table, index) => table === right.keywords[index]);

/** Added to the hash of an opening, so that a whole statement with the same text does not find it. */
const OPENING = 1;

function hashOf(text: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, HASH_FACTOR) + text[at]) & HASH_MASK;
  return hash;
}

interface Source {
  readonly scanner: { readonly text: Uint8Array; readonly position: number };
  readonly statementStart: number;
  readonly output: Output;
  readonly listing: { readonly cycles: number };
  readonly memo: { readonly choices: number };
}

export interface Outcome {
  /** Its bytes in the output, without those of the hole. */
  readonly codeStart: number;
  readonly codeEnd: number;
  readonly hole: KnownHole | undefined;
  /** Set if the text up to there is enough to know it by. */
  readonly openingEnd: number | undefined;
  readonly epoch: number;
}

/**
 * The statements that have been assembled under one set of settings: radix, CPU variant and so on. Programs repeat the
 * same few thousand statements, and each of those is read once, whichever line, pass or module it comes up in.
 */
export class KnownStatements {
  private pool = new Uint8Array(1024);
  private poolUsed = 0;
  private rows: Int32Array = new Int32Array(64 * ROW_SIZE);
  private rowsUsed = ROW_SIZE;
  private buckets = new Int32Array(128);
  private readonly holes: (KnownHole | undefined)[] = [undefined];
  /** For each mnemonic, the index of its latest hole, which its next statement is likely to share. */
  private readonly latestHoles = new Map<string, number>();
  private readonly successors = new Map<string, KnownStatements>();
  private epochs = ALWAYS;

  /** Those that hold after a directive has changed the settings. */
  after(directive: string): KnownStatements {
    const successor = this.successors.get(directive) ?? new KnownStatements();
    this.successors.set(directive, successor);
    return successor;
  }

  newEpoch(): number {
    return ++this.epochs;
  }

  find(text: Uint8Array, start: number, length: number, hash: number): KnownStatement {
    const { rows, pool, buckets } = this;
    for (let row = buckets[hash & (buckets.length - 1)]; row !== UNKNOWN; row = rows[row + NEXT]) {
      if (rows[row + HASH] !== hash || rows[row + LENGTH] !== length) continue;
      const offset = rows[row + OFFSET];
      let index = 0;
      while (index < length && pool[offset + index] === text[start + index]) index++;
      if (index === length) return row;
    }
    return UNKNOWN;
  }

  findOpening(text: Uint8Array, start: number, end: number): KnownStatement {
    return this.find(text, start, end - start, hashOf(text, start, end) + OPENING);
  }

  /** The length of its text, or of its opening. */
  lengthOf(known: KnownStatement): number {
    return this.rows[known + LENGTH];
  }

  /** Its bytes, without those of the hole. */
  sizeOf(known: KnownStatement): number {
    return this.rows[known + SIZE];
  }

  cyclesOf(known: KnownStatement): number {
    return this.rows[known + CYCLES];
  }

  epochOf(known: KnownStatement): number {
    return this.rows[known + EPOCH];
  }

  choicesOf(known: KnownStatement): number {
    return this.rows[known + CHOICES];
  }

  holeOf(known: KnownStatement): KnownHole | undefined {
    return this.holes[this.rows[known + HOLE]];
  }

  /** Adds its bytes `from..to` to the output. */
  repeat(known: KnownStatement, output: Output, from: number, to: number): void {
    output.repeat(this.pool, this.rows[known + OFFSET] + this.rows[known + LENGTH] + 2 * from, to - from);
  }

  /** Remembers what the statement that the scanner has just read gave. */
  add(source: Source, { codeStart, codeEnd, hole, openingEnd, epoch }: Outcome): KnownStatement {
    const { scanner, statementStart: start } = source;
    const { text } = scanner;
    const end = openingEnd ?? scanner.position;
    // With a `;` in a string, the fast lane would take the text before it for the statement.
    for (let at = start; at < end; at++) if (text[at] === SEMICOLON) return UNKNOWN;
    const hash = hashOf(text, start, end) + (openingEnd === undefined ? 0 : OPENING);
    const earlier = this.find(text, start, end - start, hash);
    if (earlier !== UNKNOWN && this.epochOf(earlier) === ALWAYS) return earlier;
    const row = earlier || this.newRow(hash, end - start);
    if (row === UNKNOWN) return UNKNOWN;
    const { rows } = this;
    const size = codeEnd - codeStart;
    if (earlier === UNKNOWN || size > rows[row + SIZE]) rows[row + OFFSET] = this.reserve(end - start + 2 * size);
    this.store(source, rows[row + OFFSET], end, codeStart, codeEnd);
    rows[row + SIZE] = size;
    rows[row + CYCLES] = source.listing.cycles;
    rows[row + HOLE] = hole === undefined ? 0 : this.indexOf(hole);
    rows[row + EPOCH] = epoch;
    rows[row + CHOICES] = source.memo.choices;
    return row;
  }

  private newRow(hash: number, length: number): KnownStatement {
    if (length > LONGEST_TEXT || this.rowsUsed > MOST_STATEMENTS * ROW_SIZE) return UNKNOWN;
    if (this.rowsUsed === this.rows.length) this.grow();
    const { rows, rowsUsed: row } = this;
    rows[row + HASH] = hash;
    rows[row + LENGTH] = length;
    this.rowsUsed += ROW_SIZE;
    this.link(row);
    return row;
  }

  private indexOf(hole: KnownHole): number {
    const index = this.latestHoles.get(hole.mnemonic) ?? 0;
    const latest = this.holes[index];
    if (latest !== undefined && isSameHole(latest, hole)) return index;
    this.latestHoles.set(hole.mnemonic, this.holes.length);
    return this.holes.push(hole) - 1;
  }

  private link(row: number): void {
    const slot = this.rows[row + HASH] & (this.buckets.length - 1);
    this.rows[row + NEXT] = this.buckets[slot];
    this.buckets[slot] = row;
  }

  private grow(): void {
    this.rows = enlarged(this.rows, 4);
    this.buckets = new Int32Array(this.buckets.length * 4);
    for (let row = ROW_SIZE; row < this.rowsUsed; row += ROW_SIZE) this.link(row);
  }

  private reserve(size: number): number {
    const offset = this.poolUsed;
    this.poolUsed += size;
    if (this.poolUsed > this.pool.length) {
      const larger = new Uint8Array(4 * this.poolUsed);
      larger.set(this.pool);
      this.pool = larger;
    }
    return offset;
  }

  private store(source: Source, offset: number, end: number, codeStart: number, codeEnd: number): void {
    const { scanner, statementStart, output } = source;
    const { text } = scanner;
    const { pool } = this;
    let to = offset;
    for (let from = statementStart; from < end; from++) pool[to++] = text[from];
    for (let from = codeStart; from < codeEnd; from++) {
      pool[to++] = output.code[from];
      pool[to++] = output.units[from];
    }
  }
}
