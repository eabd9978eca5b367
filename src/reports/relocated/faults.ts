import type { LinkedImage, LinkModule } from '../../linker/model';
import { ByteWriter } from '../../support/byte-writer';
import type { Placements } from './placements';
import type { Rows } from './rows';

/** The listing with the title of each relocation error on a line above the row that has the bytes concerned. */
export function withFaults(
  text: Uint8Array,
  rows: Rows,
  { offsets }: Placements,
  image: LinkedImage,
  module: LinkModule,
): Uint8Array {
  const faults = image.faults.filter((fault) => fault.module === module);
  if (faults.length === 0) return text;
  const out = new ByteWriter(text.length);
  let copied = 0;
  let next = 0;
  for (let row = 0; row < rows.count; row++) {
    const byteCount = rows.byteCounts[row];
    for (; byteCount > 0 && next < faults.length && faults[next].offset < offsets[row] + byteCount; next++) {
      if (faults[next].offset < offsets[row]) continue;
      out.bytes(text, copied, rows.starts[row]);
      out.line(faults[next].title);
      copied = rows.starts[row];
    }
  }
  out.bytes(text, copied);
  return out.finish();
}
