/**
 * Finds each row of a listing in its object. A listing shows offsets but not their areas, and may leave lines out.
 * Both are in source order, so rows with bytes are matched first, by offset and content. A row with an address alone
 * then belongs to one of the empty chunks between its neighbours, which the assemblers write for just this purpose.
 */
import { type DataChunk, NONE, type ObjectModule } from '../../object/model';
import { type Int, subtract, unsigned } from '../../support/int';
import { noPlacements, type Placements } from './placements';
import type { Hints } from './read-hints';
import { type Rows, smallNumberAt } from './rows';
import { type Clue, cluesOf } from './source-clues';

const isEmpty = (chunk: DataChunk): boolean => chunk.start === chunk.end;

/** Marks the bytes that relocation changes. A listing and an object need not show the same placeholder there. */
function relocatedBytes(module: ObjectModule, chunks: readonly DataChunk[]): Uint8Array {
  const marks = new Uint8Array(module.code.length);
  for (let chunk = 0; chunk < chunks.length; chunk++) {
    const { relocations } = chunks[chunk];
    for (let index = 0; index < relocations.length; index++) {
      const { offset, kind } = relocations[index];
      for (let at = offset; at < offset + kind.size; at++) marks[at] = 1;
    }
  }
  return marks;
}

/** The indexes of the empty chunks at each address. */
function marksByAddress(chunks: readonly DataChunk[]): Map<Int, number[]> {
  const marks = new Map<Int, number[]>();
  for (const [index, chunk] of chunks.entries()) {
    if (isEmpty(chunk) && marks.get(chunk.address)?.push(index) === undefined) marks.set(chunk.address, [index]);
  }
  return marks;
}

export class Aligner {
  readonly placements: Placements;
  private readonly chunks: readonly DataChunk[];
  private readonly relocated: Uint8Array;
  /** Whether bytes are left out of the listing, and no hints say where. */
  private readonly guesses: boolean;
  /** The chunk of the last row with bytes, and the offset in the code after that row. */
  private chunk = 0;
  private cursor = 0;
  /** The rows with an address alone since then. */
  private waiting: number[] = [];
  /** Read on demand, since a complete listing needs none. */
  private clues: Clue[] | undefined;
  /** The last clue that proved wrong. */
  private refuted: Clue | undefined;

  constructor(
    private readonly module: ObjectModule,
    private readonly rows: Rows,
    private readonly hints: Hints | undefined,
    private readonly leavesUnmarkedRows: boolean,
  ) {
    this.placements = noPlacements(rows.count);
    this.chunks = module.chunks.filter((chunk) => chunk.type === 'data');
    this.relocated = relocatedBytes(module, this.chunks);
    this.guesses = hints === undefined && rows.byteTotal < module.code.length;
  }

  /** Returns the first row that the object does not have, or `NONE`. */
  align(): number {
    for (let row = 0; row < this.rows.count; row++) if (!this.place(row)) return row;
    this.placeWaiting(this.chunks.length - 1, this.rows.count - 1);
    return NONE;
  }

  private place(row: number): boolean {
    const { rows, hints } = this;
    let size = rows.byteCounts[row];
    if (hints !== undefined) {
      this.cursor += hints.hiddenBytes[row];
      size ||= hints.byteCounts[row];
    }
    if (size > 0) return this.placeBytes(row, size);
    if (rows.addresses[row] >= 0) {
      this.placements.offsets[row] = this.cursor;
      this.waiting.push(row);
    }
    return true;
  }

  private clueOf(row: number): Clue {
    this.clues ??= cluesOf(this.module, this.rows);
    return this.clues[row];
  }

  private placeBytes(row: number, size: number): boolean {
    let index = this.chunk;
    let offset = -1;
    while (index < this.chunks.length) {
      offset = this.offsetIn(this.chunks[index], row);
      if (offset >= 0) break;
      index++;
    }
    if (offset < 0) return false;
    if (this.guesses) {
      index = this.namedTwin(row, index);
      offset = this.offsetIn(this.chunks[index], row);
    }
    if (this.waiting.length > 0) this.placeWaiting(index, row);
    this.placements.areas[row] = this.chunks[index].area;
    this.placements.offsets[row] = offset;
    this.chunk = index;
    this.cursor = offset + size;
    return true;
  }

  /**
   * If the source names another area than that of the chunk `found`, either a hidden line looks just like this one, or a
   * hidden line changed the area. Gives the named area's chunk with the row, unless that area moves past the row first.
   */
  private namedTwin(row: number, found: number): number {
    const clue = this.clueOf(row);
    if (clue.area === undefined || clue.area === this.chunks[found].area || clue === this.refuted) return found;
    for (let index = found + 1; index < this.chunks.length; index++) {
      const chunk = this.chunks[index];
      if (chunk.area !== clue.area) continue;
      if (this.offsetIn(chunk, row) >= 0) return index;
      if (chunk.address > 0 && chunk.address > this.rows.addresses[row]) break;
    }
    this.refuted = clue;
    return found;
  }

  /** Where in the code the row starts, if that is in this chunk and not yet passed; otherwise -1. */
  private offsetIn(chunk: DataChunk, row: number): number {
    const first = Math.max(chunk.start, this.cursor);
    if (first >= chunk.end) return -1;
    if (this.rows.addresses[row] >= 0) {
      const offset = this.offsetOf(row, chunk);
      return offset >= first && offset < chunk.end && this.hasBytesAt(offset, row) ? offset : -1;
    }
    for (let offset = first; offset < chunk.end; offset++) if (this.hasBytesAt(offset, row)) return offset;
    return -1;
  }

  private offsetOf(row: number, chunk: DataChunk): number {
    const { addressBytes, areas } = this.module;
    const distance = unsigned(subtract(this.rows.addresses[row], chunk.address), addressBytes * 8);
    return chunk.start + Number(distance) * areas[chunk.area].unitBytes;
  }

  private hasBytesAt(offset: number, row: number): boolean {
    const { text, geometry, byteCounts } = this.rows;
    const { byteDigits, radix } = geometry;
    const end = offset + byteCounts[row];
    for (let byte = offset, at = this.rows.byteAt(row, 0); byte < end; byte++, at += byteDigits + 1) {
      if (this.relocated[byte] === 1) continue;
      if (smallNumberAt(text, at, at + byteDigits, radix) !== this.module.code[byte]) return false;
    }
    return true;
  }

  /** Whether a row with an address alone can stand at or in a chunk. */
  private reaches(chunk: DataChunk, row: number): boolean {
    return chunk.end >= this.placements.offsets[row] && this.offsetOf(row, chunk) <= chunk.end;
  }

  /** Gives the waiting rows their areas from the chunks up to `last`, which is that of the row `next`. */
  private placeWaiting(last: number, next: number): void {
    const { waiting } = this;
    this.waiting = [];
    if (waiting.length === 0 || this.pairWithMarks(waiting, last)) return;
    // Hidden lines have empty chunks too. The rows after the last gap in the source are closer to the end.
    const between = this.chunks.slice(this.chunk, last + 1);
    const finalRun = this.clueOf(next).run;
    const late = waiting.filter((row) => finalRun > 0 && this.clueOf(row).run === finalRun);
    this.placeInOrder(waiting.slice(0, waiting.length - late.length), between);
    this.placeInOrder(late.reverse(), between.reverse());
  }

  /** The usual case: each of the rows has the next empty chunk, and no chunk is left over. */
  private pairWithMarks(rows: readonly number[], last: number): boolean {
    let paired = 0;
    let exact = true;
    for (let index = this.chunk; index <= last; index++) {
      const chunk = this.chunks[index];
      if (!isEmpty(chunk)) continue;
      if (paired === rows.length || !this.reaches(chunk, rows[paired])) return false;
      exact &&= chunk.address === this.rows.addresses[rows[paired]];
      this.placements.areas[rows[paired++]] = chunk.area;
    }
    return paired === rows.length || (this.leavesUnmarkedRows && exact);
  }

  /** Each row takes the next empty chunk at its address, of the named area if it can; or else bytes that reach it. */
  private placeInOrder(rows: readonly number[], chunks: readonly DataChunk[]): void {
    const marksAt = marksByAddress(chunks);
    let from = 0;
    let area = chunks[0]?.area ?? 0;
    for (const row of rows) {
      const named = this.clueOf(row).area;
      const marks = (marksAt.get(this.rows.addresses[row]) ?? []).filter(
        (index) => index >= from && this.reaches(chunks[index], row),
      );
      let index = marks.find((mark) => chunks[mark].area === named) ?? marks[0] ?? from;
      while (index < chunks.length && !this.reaches(chunks[index], row)) index++;
      if (index < chunks.length) {
        area = chunks[index].area;
        from = isEmpty(chunks[index]) ? index + 1 : index;
      }
      this.placements.areas[row] = area;
    }
  }
}
