/** Writes the linked addresses, bytes and values over those in a listing. */
import type { LinkModule, Piece } from '../../linker/model';
import { NONE } from '../../object/model';
import { add, type Int, unsigned } from '../../support/int';
import { putNumber } from '../../support/put-number';
import type { Placements } from './placements';
import { numberAt, type Rows } from './rows';

const SPACE = 0x20;
const ZERO = 0x30;

const isKept = (piece: Piece | undefined): piece is Piece => piece !== undefined && piece.discarded === undefined;

export class Patcher {
  readonly text: Uint8Array;

  /** @param code the module's bytes after relocation */
  constructor(
    private readonly rows: Rows,
    private readonly module: LinkModule,
    private readonly code: Uint8Array,
  ) {
    this.text = rows.text.slice();
  }

  patchRows({ areas, offsets }: Placements): void {
    for (let row = 0; row < areas.length; row++) {
      if (areas[row] !== NONE) this.patchRow(row, this.module.pieces[areas[row]], offsets[row]);
    }
  }

  /** @param valueAreas the area that each assignment's value is relative to, by row */
  patchValues(valueAreas: ReadonlyMap<number, string>): void {
    const { codeEnd, addressDigits, radix } = this.rows.geometry;
    const pieces = new Map(this.module.pieces.map((piece) => [piece.area.name, piece]));
    for (const [row, name] of valueAreas) {
      const piece = pieces.get(name);
      const end = this.rows.starts[row] + codeEnd;
      const value = numberAt(this.text, end - addressDigits, end, radix);
      if (isKept(piece) && value >= 0) this.putAddress(end - addressDigits, end, piece, value);
    }
  }

  private patchRow(row: number, piece: Piece | undefined, offset: number): void {
    if (!isKept(piece)) return;
    const { rows, text, code } = this;
    const { addressEnd, addressDigits, byteDigits, radix } = rows.geometry;
    const address = rows.addresses[row];
    let at = rows.codeStarts[row];
    if (address >= 0) this.putAddress(rows.starts[row] + addressEnd - addressDigits, at, piece, address);
    for (let byte = offset, end = offset + rows.byteCounts[row]; byte < end; byte++) {
      text[at] = SPACE;
      at = putNumber(text, at + 1, code[byte], radix, byteDigits, ZERO);
    }
  }

  /** Writes the address of an offset in a piece over `text[start..end)`. */
  private putAddress(start: number, end: number, piece: Piece, offset: Int): void {
    const address = unsigned(add(piece.address, offset), this.module.object.addressBytes * 8);
    putNumber(this.text, start, address, this.rows.geometry.radix, end - start, ZERO);
  }
}
