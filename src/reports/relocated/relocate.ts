/** The `.rst` file: a module's listing with the linked addresses and bytes written over the assembler's. */
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import type { LinkedImage, LinkModule } from '../../linker/model';
import { NONE, type ObjectModule } from '../../object/model';
import { decodeText, looksBinary, textOf } from '../../source/decode';
import type { FileContent, FoundFile } from '../../source/files';
import { geometryOf } from '../listing/geometry';
import { RADIX_NAMES, RADIXES, type Radix } from '../notation';
import { Aligner } from './align';
import { withFaults } from './faults';
import { misplace } from './hex-only';
import { statedRadix } from './page-headers';
import { Patcher } from './patch';
import type { Placements } from './placements';
import { type Hints, readHints } from './read-hints';
import { Rows } from './rows';

export interface RelocatedStyle {
  /** Whether `-u` goes wrong on an octal or decimal listing, as the dialect's own linker does. */
  readonly relocatesHexOnly: boolean;
  /** Whether a row without bytes keeps its offset when the object has no empty chunk for it, as for a macro call. */
  readonly leavesUnmarkedRows?: boolean;
  /** Whether a relocation error is named above its row. */
  readonly repeatsFaults: boolean;
}

export interface RelocatedListing {
  /** Undefined when the listing is not the object's. */
  readonly bytes: Uint8Array | undefined;
  readonly diagnostics: Diagnostic[];
}

/** A listing with what it is to be compared with. */
interface Subject {
  readonly text: Uint8Array;
  readonly object: ObjectModule;
  readonly hintFile: FileContent | undefined;
  readonly style: RelocatedStyle;
}

/** A listing as read in one radix. */
interface Reading {
  readonly rows: Rows;
  readonly hints: Hints | undefined;
  readonly placements: Placements;
  /** The row at which it stopped agreeing with the object, or `NONE`. */
  readonly misfit: number;
}

function readIn(radix: Radix, { text, object, hintFile, style }: Subject): Reading {
  const rows = new Rows(text, geometryOf(object.addressBytes, radix));
  const align = (hints: Hints | undefined): Reading => {
    const aligner = new Aligner(object, rows, hints, style.leavesUnmarkedRows === true);
    return { rows, hints, misfit: aligner.align(), placements: aligner.placements };
  };
  // Hints that are left from another listing are no worse than none.
  const hints = hintFile === undefined ? undefined : readHints(hintFile, radix, rows.count);
  const hinted = hints === undefined ? undefined : align(hints);
  return hinted?.misfit === NONE ? hinted : align(undefined);
}

/** How many bytes agree with the object, and how many addresses fill their field exactly. */
function scoreOf({ rows, hints, misfit }: Reading): number {
  let score = hints === undefined ? 0 : 1;
  for (let row = 0; row < rows.count; row++) {
    if (misfit === NONE || row < misfit) score += rows.byteCounts[row];
    if (rows.addresses[row] >= 0 && rows.codeStarts[row] === rows.starts[row] + rows.geometry.addressEnd) score++;
  }
  return score;
}

/** A listing need not name its radix. Then it is the one that agrees best with the object. */
function bestReading(subject: Subject): Reading {
  const stated = statedRadix(subject.text);
  if (stated !== undefined) return readIn(stated, subject);
  const readings: Reading[] = [];
  for (const radix of RADIXES) {
    const reading = readIn(radix, subject);
    const { byteTotal } = reading.rows;
    if (reading.misfit === NONE && byteTotal > 0 && byteTotal === subject.object.code.length) return reading;
    readings.push(reading);
  }
  const scores = readings.map(scoreOf);
  return readings[scores.indexOf(Math.max(...scores))];
}

function patched({ rows, placements, hints }: Reading, image: LinkedImage, module: LinkModule): Uint8Array {
  const patcher = new Patcher(rows, module, image.code.get(module) ?? module.object.code);
  patcher.patchRows(placements);
  if (hints !== undefined) patcher.patchValues(hints.valueAreas);
  return patcher.text;
}

function refusal(place: Pick<Diagnostic, 'span' | 'file'>, cause: string): RelocatedListing {
  const message = `${cause}, so no relocated listing is written`;
  const hint = 'assemble the module again with -l, so that the listing and the object come from one run';
  return { bytes: undefined, diagnostics: [{ severity: 'warning', code: 'stale-listing', message, hint, ...place }] };
}

function spanOf(rows: Rows, row: number, path: string): Span {
  const column = rows.geometry.addressEnd - rows.geometry.addressDigits + 1;
  const start = rows.starts[row];
  const length = rows.byteAt(row, rows.byteCounts[row]) - start - column;
  return { file: path, line: row + 1, column, length, text: textOf(rows.text.subarray(start, rows.endOf(row))) };
}

function hexOnlyWarning(file: string, radix: Radix): Diagnostic {
  const message = `as in ASxxxx 2.0, the .rst of this ${RADIX_NAMES[radix].toLowerCase()} listing has wrong addresses and bytes`;
  const hint = 'assemble with -x for a hexadecimal listing, or use --dialect 5.44';
  return { severity: 'warning', code: 'listing-radix', file, message, hint };
}

/** @param hintFile the `.hlr` file beside the listing, if there is one */
export function relocateListing(
  image: LinkedImage,
  module: LinkModule,
  listing: FoundFile,
  hintFile: FileContent | undefined,
  style: RelocatedStyle,
): RelocatedListing {
  if (looksBinary(listing.content)) return refusal({ file: listing.path }, 'this is not a listing');
  const reading = bestReading({ text: decodeText(listing.content).bytes, object: module.object, hintFile, style });
  const { misfit, rows, placements } = reading;
  if (misfit !== NONE) {
    const span = spanOf(rows, misfit, listing.path);
    return refusal({ span }, `${module.path} does not have these bytes at this address`);
  }
  const { radix } = rows.geometry;
  if (style.relocatesHexOnly && radix !== 16) {
    const faulty = { ...reading, placements: misplace(module.object, rows) };
    return { bytes: patched(faulty, image, module), diagnostics: [hexOnlyWarning(listing.path, radix)] };
  }
  const bytes = patched(reading, image, module);
  return { bytes: style.repeatsFaults ? withFaults(bytes, rows, placements, image, module) : bytes, diagnostics: [] };
}
