/** Joins `.eh_frame` sections: records of dropped code go, and equal common records become one. */
import type { Relocation } from '../../object/model';
import { subtract } from '../../support/int';
import type { Piece } from '../model';
import { type Contents, contentsOf, itemAt, type Place, type Rewrites, roundUp, shifted } from './rewrite';
import { COMMON_POINTER, describedPiece, type UnwindRecord, unwindRecords } from './unwind-records';

const RECORD_ALIGNMENT = 4;

function storeWord(bytes: Uint8Array, offset: number, value: number): void {
  new DataView(bytes.buffer, bytes.byteOffset).setUint32(offset, value, true);
}

/** One input section, and what stays of it. */
interface Table {
  readonly piece: Piece;
  readonly records: readonly UnwindRecord[];
  readonly kept: readonly UnwindRecord[];
}

export class UnwindTables {
  /** For each common record in use, the first that is equal to it. */
  private readonly firstEqual = new Map<UnwindRecord | undefined, UnwindRecord>();
  private readonly commons = new Map<string, UnwindRecord>();
  private readonly places = new Map<UnwindRecord | undefined, Place>();

  /**
   * @param pieces those of one output section, in its order
   * @param alignment of that section
   */
  merge(pieces: readonly (readonly [Piece, Contents])[], alignment: number, rewrites: Rewrites): void {
    this.commons.clear();
    const parsed = pieces.map(([piece, contents]) => ({ piece, records: unwindRecords(piece, contents) }));
    if (parsed.some(({ records }) => records === undefined)) return;
    const tables = parsed.map(({ piece, records = [] }, index): Table => {
      return { piece, records, kept: this.choose(piece, records, index === parsed.length - 1) };
    });
    // Zeros between two tables would read as the end, so a table's last record grows up to the next table.
    const last = tables.findLastIndex(({ kept }) => kept.some(({ type }) => type !== 'end'));
    for (const [index, table] of tables.entries()) this.rewrite(table, index < last ? alignment : 1, rewrites);
  }

  /** Once the pieces have their addresses, points each function's record at its common one. */
  connect(): void {
    const modules = new Set([...this.places.values()].map(({ piece }) => piece.module));
    const tables = new Set([...this.places.values()].map(({ piece }) => piece));
    const contents = contentsOf([...modules], (piece) => tables.has(piece));
    for (const [record, { piece, offset }] of this.places) {
      const common = this.places.get(this.firstEqual.get(record?.common));
      const bytes = contents.get(piece)?.bytes;
      if (common === undefined || bytes === undefined) continue;
      const distance = Number(subtract(piece.address, common.piece.address)) + offset - common.offset;
      storeWord(bytes, offset + COMMON_POINTER, distance + COMMON_POINTER);
    }
  }

  private choose(piece: Piece, records: readonly UnwindRecord[], isLast: boolean): UnwindRecord[] {
    const live = new Set(records.filter((record) => record.common && !describedPiece(piece, record)?.discarded));
    for (const { common } of live) {
      if (common === undefined || this.firstEqual.has(common)) continue;
      const key = `${common.bytes.subarray(COMMON_POINTER)} ${common.relocations.map((use) => this.keyOf(piece, use))}`;
      if (!this.commons.has(key)) this.commons.set(key, common);
      this.firstEqual.set(common, this.commons.get(key) ?? common);
    }
    const stays = (record: UnwindRecord): boolean => live.has(record) || this.firstEqual.get(record) === record;
    return records.filter((record) => (record.type === 'end' ? isLast : stays(record)));
  }

  /** Equal for two uses of the same personality routine. */
  private keyOf({ module }: Piece, { target, index, addend }: Relocation): string {
    const symbol = target === 'symbol' ? module.object.symbols[index] : undefined;
    if (symbol && symbol.binding !== 'local') return `${symbol.name}+${addend}`;
    return `${module.path} ${module.origin?.member} ${target} ${index}+${addend}`;
  }

  private rewrite({ piece, records, kept }: Table, alignment: number, rewrites: Rewrites): void {
    const starts = [0];
    for (const [index, { bytes }] of kept.entries())
      starts.push(roundUp(starts[index] + bytes.length, RECORD_ALIGNMENT));
    starts[kept.length] = roundUp(starts[kept.length], alignment);
    const bytes = new Uint8Array(starts[kept.length]);
    for (const [index, record] of kept.entries()) {
      const offset = starts[index];
      bytes.set(record.bytes, offset);
      storeWord(bytes, offset, starts[index + 1] - offset - 4);
      this.places.set(record, { piece, offset });
    }
    const relocations = kept.flatMap((record, index) => shifted(record.relocations, starts[index]));
    const locate = (offset: number): Place => {
      const record = itemAt(records, offset);
      const place = this.places.get(record);
      if (place) return { piece, offset: Math.min(place.offset + offset - record.start, bytes.length) };
      return this.places.get(kept.find(({ start }) => start > offset)) ?? { piece, offset: bytes.length };
    };
    rewrites.set(piece, { bytes, relocations, locate });
  }
}
