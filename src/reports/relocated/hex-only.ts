/**
 * What the 2.0 linker makes of a listing that is not hexadecimal. The result is of no use, but a build that compares
 * its files with the original's expects it, so it is kept and comes with a warning.
 */
import type { ObjectModule } from '../../object/model';
import { add } from '../../support/int';
import { noPlacements, type Placements } from './placements';
import type { Rows } from './rows';

/**
 * In decimal it changes no row. In octal it moves on a row for every byte, so the rows get consecutive addresses, and
 * each the byte at that address in place of its first. The rows are changed to say so.
 */
export function misplace(module: ObjectModule, rows: Rows): Placements {
  const placements = noPlacements(rows.count);
  if (rows.geometry.radix !== 8) return placements;
  const { addresses, byteCounts } = rows;
  let row = 0;
  for (const chunk of module.chunks) {
    if (chunk.type !== 'data') continue;
    const byteCount = chunk.end > chunk.start ? 1 : 0;
    for (let offset = chunk.start; offset < chunk.end || offset === chunk.start; offset++, row++) {
      while (row < rows.count && (addresses[row] < 0 || byteCounts[row] < byteCount)) row++;
      if (row === rows.count) return placements;
      addresses[row] = add(chunk.address, offset - chunk.start);
      byteCounts[row] = byteCount;
      placements.areas[row] = chunk.area;
      placements.offsets[row] = offset;
    }
  }
  return placements;
}
