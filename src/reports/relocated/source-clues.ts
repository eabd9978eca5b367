/** What a listing's text says about the area of a row, for when lines are left out and offsets alone cannot tell. */
import type { ObjectModule } from '../../object/model';
import { textOf } from '../../source/decode';
import { LINE_NUMBER_WIDTH } from '../listing/geometry';
import { type Rows, smallNumberAt } from './rows';

export interface Clue {
  /** Rows have the same run when no source line is left out between them, going by their numbers. */
  readonly run: number;
  /** The area that the source last named in this run. */
  readonly area: number | undefined;
}

const SPACE = 0x20;
const DOT = 0x2e;
const LETTER_A = 0x61;
const LOWER_CASE = 0x20;
const AREA_DIRECTIVE = /^[^;]*?\s\.area\s+([\w.$]+)/i;

/** -1 if the row has none. A long number pushes the text aside. */
function lineNumberAt(text: Uint8Array, start: number, end: number): number {
  let last = start + LINE_NUMBER_WIDTH - 1;
  if (last >= end || text[last] === SPACE) return -1;
  let first = last;
  while (first > start && text[first - 1] !== SPACE) first--;
  while (last < end && text[last] !== SPACE) last++;
  return smallNumberAt(text, first, last, 10);
}

/** In lower case. Only a line with `.a` is made a string. */
function areaNamedIn(text: Uint8Array, start: number, end: number): string | undefined {
  for (let at = start; at < end; at++) {
    if (text[at] !== DOT || (text[at + 1] | LOWER_CASE) !== LETTER_A) continue;
    return AREA_DIRECTIVE.exec(textOf(text.subarray(start, end)))?.[1].toLowerCase();
  }
  return undefined;
}

/** One for each row. */
export function cluesOf(module: ObjectModule, rows: Rows): Clue[] {
  const { text, geometry } = rows;
  const clues: Clue[] = [];
  let clue: Clue = { run: 0, area: undefined };
  let lastNumber = 0;
  for (let row = 0; row < rows.count; row++) {
    const codeAt = rows.codeStarts[row];
    const end = rows.endOf(row);
    const numberAt = codeAt === 0 ? end : Math.min(codeAt + geometry.codeEnd - geometry.addressEnd + 1, end);
    const number = lineNumberAt(text, numberAt, end);
    if (number >= 0) {
      if (number !== lastNumber + 1) clue = { run: clue.run + 1, area: undefined };
      lastNumber = number;
    }
    const name = areaNamedIn(text, numberAt, end);
    if (name !== undefined) {
      clue = { run: clue.run, area: module.areas.findIndex((area) => area.name.toLowerCase() === name) };
    }
    clues.push(clue);
  }
  return clues;
}
