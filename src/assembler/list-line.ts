import { NONE } from '../object/model';
import { Column } from '../reports/listing-model';
import type { Frame } from '../source/frame';
import type { Assembly } from './assembly';

/** Under `-bb`, the line as written and after each replacement but the last. */
function listEarlierVersions(
  { listing }: Assembly,
  frame: Frame,
  start: number,
  end: number,
  columns: number,
  codeStart: number,
): void {
  const { lines, substitutions } = listing;
  lines.add('source', columns, -1, frame.line, frame.text, start, end);
  lines.place(0, NONE, codeStart);
  for (const text of substitutions.slice(0, -1)) {
    lines.add('source', columns, -1, frame.line, text, 0, text.length - 1);
    lines.place(0, NONE, codeStart);
  }
}

/** Adds the line just assembled, `start..end` of the frame's text, to the listing. */
export function listLine(
  assembly: Assembly,
  frame: Frame,
  start: number,
  end: number,
  codeStart: number,
  errors: string,
): void {
  const { listing, output, scanner, options, dialect, faults } = assembly;
  const { lines, cycles } = listing;
  const style = listing.style === 'hidden' ? 'source' : listing.style;
  const columns = listing.style === 'hidden' ? 0 : listing.columns(frame.expansion !== undefined);
  const messages = errors === '' || options.quietListing ? undefined : faults.listedMessages(dialect.errors);
  // The linker follows the listing by its bytes, so it has to learn of those that are not shown.
  if (columns === 0 && output.length === codeStart && messages === undefined) return;

  const shown = scanner.text === frame.text ? 0 : (options.showSubstitutions ?? 0);
  if (shown === 2 && columns & Column.source) listEarlierVersions(assembly, frame, start, end, columns, codeStart);
  if (errors !== '') lines.remark({ type: 'faults', errors, messages });
  if (shown === 0) lines.add(style, columns, cycles, frame.line, frame.text, start, end);
  else lines.add(style, columns, cycles, frame.line, scanner.text, 0, scanner.text.length - 1);
  lines.place(listing.address, listing.area, output.length);
}
