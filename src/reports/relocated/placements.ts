import { NONE } from '../../object/model';

/** Where the rows of a listing are in its object. */
export interface Placements {
  /** For each row an index into the module's areas, or `NONE` if it has neither an address nor bytes. */
  readonly areas: Int32Array;
  /** Where each row's bytes are in the module's code. A row without any comes at or after this offset. */
  readonly offsets: Int32Array;
}

export const noPlacements = (rowCount: number): Placements => ({
  areas: new Int32Array(rowCount).fill(NONE),
  offsets: new Int32Array(rowCount),
});
