/** Recognises the page headers in the text of a listing. */
import { textOf } from '../../source/decode';
import { RADIX_NAMES, RADIXES, type Radix } from '../notation';

export const FORM_FEED = 0x0c;
const LINE_FEED = 0x0a;

const NOTATION_LINE = /^(Hexadecimal|Octal|Decimal) \[\d+-Bits\]/;
const SYMBOL_ROW = /^[ \dA-F]{3} [^\s\d].*[= ] *[\dA-F*]{4,} [GLRX]* *$/;

/** Where the next line starts. */
export function lineAfter(text: Uint8Array, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== LINE_FEED) at++;
  return at + 1;
}

function linesAt(text: Uint8Array, start: number, count: number): string[] {
  let end = start;
  for (let left = count; left > 0; left--) end = lineAfter(text, end);
  return textOf(text.subarray(start, end)).split('\n');
}

/** The number of lines in the page header at `start`, or undefined if it starts the symbol table. */
export function headerLength(text: Uint8Array, start: number): number | undefined {
  const lines = linesAt(text, start, 6);
  const length = NOTATION_LINE.test(lines[1] ?? '') ? 5 : 4;
  return lines[length - 2] === 'Symbol Table' && SYMBOL_ROW.test(lines[length] ?? '') ? undefined : length;
}

/** The radix that the first page header names, if it names one. */
export function statedRadix(text: Uint8Array): Radix | undefined {
  const header = text.indexOf(FORM_FEED);
  const name = header < 0 ? undefined : NOTATION_LINE.exec(linesAt(text, header, 2)[1] ?? '')?.[1];
  return RADIXES.find((radix) => RADIX_NAMES[radix] === name);
}
