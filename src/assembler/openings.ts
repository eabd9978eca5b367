/**
 * Statements such as `call name`, `ld hl,#name+2` and `ld a,#0x5C` seldom come twice, but differ only in their last
 * expression. Such a statement is known by its opening: the text up to that expression's first character, which is all
 * that the target has seen.
 */
import { BLANK, CLASSES, DIGIT, DOLLAR, DOT, LETTER, MINUS, NAME, PLUS } from '../source/characters';
import { type KnownStatement, UNKNOWN } from './known-statements';
import type { Memo } from './memo';
import type { Scanner } from './scanner';

/** Whether an expression would take all of it: a `$` or a `.` can end a number. */
function isNumber(text: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++)
    if (text[at] === DOLLAR || text[at] === DOT || !(CLASSES[text[at]] & NAME)) return false;
  return true;
}

/** Where the statement `start..end` has a number, a `name` or `name+digits` that ends it; or -1. */
export function lastTerm(text: Uint8Array, start: number, end: number): number {
  let last = end;
  while (last > start && CLASSES[text[last - 1]] === BLANK) last--;
  let at = last;
  while (at > start && CLASSES[text[at - 1]] === DIGIT) at--;
  at = at > start && at < last && (text[at - 1] === PLUS || text[at - 1] === MINUS) ? at - 1 : last;
  while (at > start && CLASSES[text[at - 1]] & NAME) at--;
  if (at > start && CLASSES[text[at]] === DIGIT) return isNumber(text, at, last) ? at : -1;
  // A number can start with `$`, and `.equ` makes the word before it a symbol.
  return at > start && CLASSES[text[at]] === LETTER && text[at] !== DOLLAR && text[at] !== DOT ? at : -1;
}

/** Looks up the statement `start..end` by its opening. A name that the target would take for a keyword is no match. */
export function findByOpening(
  { statements }: Memo,
  { words }: Scanner,
  text: Uint8Array,
  start: number,
  end: number,
): KnownStatement {
  const name = lastTerm(text, start, end);
  const known = name < 0 ? UNKNOWN : statements.findOpening(text, start, name + 1);
  const keywords = statements.holeOf(known)?.keywords;
  if (keywords === undefined || keywords.length === 0 || CLASSES[text[name]] === DIGIT) return known;
  const { lower } = words.at(text, name);
  for (let index = 0; index < keywords.length; index++) if (keywords[index].has(lower)) return UNKNOWN;
  return known;
}
