import { decodeText, textOf } from '../../source/decode';
import type { FileContent } from '../../source/files';
import { HINT_MODES, HINT_NUMBER_WIDTH, NOT_LISTED } from '../listing/hints';
import { BYTE_DIGITS, type Radix } from '../notation';
import { lineAfter } from './page-headers';
import { smallNumberAt } from './rows';

/** What a `.hlr` file knows of each row of its listing. */
export interface Hints {
  /** The bytes of the lines just before it that are not listed. */
  readonly hiddenBytes: Int32Array;
  /** The bytes of a line of code, even when the listing leaves out their column. */
  readonly byteCounts: Int32Array;
  /** The area that an assigned value is relative to, by row. */
  readonly valueAreas: Map<number, string>;
}

const SPACE = 0x20;

/** Undefined if this is not the hint file of a listing with that radix and number of rows. */
export function readHints(content: FileContent, radix: Radix, rowCount: number): Hints | undefined {
  const text = decodeText(content).bytes;
  const hiddenBytes = new Int32Array(rowCount + 1);
  const byteCounts = new Int32Array(rowCount + 1);
  const valueAreas = new Map<number, string>();
  let at = 0;
  /** Reads the blank at `at` and the number after it. */
  const field = (): number => {
    if (text[at] !== SPACE) return -1;
    const start = ++at;
    while (text[at] > SPACE) at++;
    return at > start ? smallNumberAt(text, start, at, radix) : -1;
  };
  let row = 0;
  for (; at < text.length && row <= rowCount; at = lineAfter(text, at)) {
    if (text[at + 1] === SPACE || text[at + BYTE_DIGITS[radix] + 1] !== SPACE) at += HINT_NUMBER_WIDTH;
    const columns = field();
    const mode = field();
    const count = field();
    if (columns < 0 || mode < 0 || count < 0) return undefined;
    if (columns & NOT_LISTED) {
      hiddenBytes[row] += count;
      continue;
    }
    if (mode === HINT_MODES.code) byteCounts[row] = count;
    else if (mode === HINT_MODES.value && text[at] === SPACE) {
      valueAreas.set(row, textOf(text.subarray(at + 1, lineAfter(text, at) - 1)));
    }
    row++;
  }
  return row === rowCount ? { hiddenBytes, byteCounts, valueAreas } : undefined;
}
