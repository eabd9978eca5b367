/** Numbers, character constants and strings. */
import {
  BACKSLASH,
  CARET,
  CLASSES,
  DIGIT,
  DIGIT_VALUES,
  DOLLAR,
  DOT,
  endOfLine,
  endOfName,
  NAME,
  NEWLINE,
  ZERO,
} from '../source/characters';
import { convertText } from '../source/charset';
import { asciiText } from '../source/decode';
import { type Int, toInt } from '../support/int';
import type { Assembly } from './assembly';
import type { Extent } from './context';
import { PLACED } from './memo';
import { END } from './scanner';

const byteTable = (entries: Readonly<Record<string, number>>): Uint8Array => {
  const table = new Uint8Array(256);
  for (const [characters, value] of Object.entries(entries)) {
    for (const character of characters) table[character.charCodeAt(0)] = value;
  }
  return table;
};

/** The radix that a letter names, after `0` or in `.radix`. */
export const RADIX_LETTERS = byteTable({ bB: 2, oOqQ: 8, dD: 10, hHxX: 16 });
const RADIX_MARKS = byteTable({ '%': 2, '&': 8, '#': 10 });
const ESCAPES = byteTable({ b: 8, f: 12, n: 10, r: 13, t: 9 });

/** The radix of the `$` prefix at the scanner's position, or 0 if a name starts there. */
export function radixMark({ scanner, syntax }: Assembly): number {
  const mark = scanner.text[scanner.position + 1];
  return mark === syntax.hexadecimalMark.charCodeAt(0) ? 16 : RADIX_MARKS[mark];
}

/** Takes the number of an `n$` label if one comes next; otherwise gives -1. */
export function reusableNumber({ scanner }: Assembly): number {
  const { text } = scanner;
  let number = 0;
  let at = scanner.position;
  for (; CLASSES[text[at]] === DIGIT; at++) number = number * 10 + text[at] - ZERO;
  if (text[at] !== DOLLAR) return -1;
  scanner.position = at + 1;
  return number;
}

function rejectDigits(assembly: Assembly, start: number, radix: number): void {
  const { scanner, dialect } = assembly;
  const stranger = scanner.text[scanner.position];
  scanner.position = endOfName(scanner.text, scanner.position);
  const at = scanner.since(start);
  const written = scanner.textAt(at);
  const hint = /^[0-9a-f]+h$/i.test(written) ? `write 0x${written.slice(0, -1)}` : undefined;
  const code = CLASSES[stranger] === DIGIT ? 'q' : dialect.errors.badDigit;
  scanner.error(code, `'${written}' is not a number in radix ${radix}`, { at, hint });
}

/** The originals take `0x` for 0 and cut a number that is too long. A CPU that they lack need not. */
function checkDigits({ scanner, valueBits }: Assembly, start: number, first: number, radix: number): void {
  const at = scanner.since(start);
  const digits = scanner.text.subarray(first, at.end);
  if (digits.length === 0) scanner.error('q', `'${scanner.textAt(at)}' has no digits`, { at });
  let number = 0n;
  for (const byte of digits) {
    number = number * BigInt(radix) + BigInt(DIGIT_VALUES[byte]);
    if (number >> BigInt(valueBits) === 0n) continue;
    scanner.error('q', `'${scanner.textAt(at)}' does not fit in ${valueBits} bits`, { at });
    return;
  }
}

/** Reads the digits of a number whose prefix, from `start`, has been taken. */
export function readDigits(assembly: Assembly, start: number, radix: number): Int {
  const { scanner } = assembly;
  const { text, position: first } = scanner;
  let number = 0;
  let at = first;
  for (let digit = DIGIT_VALUES[text[at]]; digit < radix; digit = DIGIT_VALUES[text[++at]]) {
    number = (Math.imul(number, radix) + digit) | 0;
  }
  scanner.position = at;
  if (CLASSES[text[at]] & NAME && text[at] !== DOT) rejectDigits(assembly, start, radix);
  else if ((at === first || at - first > 8) && assembly.objectRules.format === 'extended')
    checkDigits(assembly, start, first, radix);
  if (assembly.valueBits <= 32) return number;
  let wide = 0n;
  for (const byte of text.subarray(first, at))
    wide = BigInt.asIntN(64, wide * BigInt(radix) + BigInt(DIGIT_VALUES[byte]));
  return toInt(wide);
}

/** Reads a number that starts with a digit. */
export function readNumber(assembly: Assembly): Int {
  const { scanner } = assembly;
  const { text, position: start } = scanner;
  if (assembly.syntax.decimalPoint) {
    let end = start;
    while (CLASSES[text[end]] === DIGIT) end++;
    if (text[end] === DOT) {
      const decimal = readDigits(assembly, start, 10);
      scanner.position++;
      return decimal;
    }
  }
  if (assembly.state.termRadix !== 0) return readDigits(assembly, start, assembly.state.termRadix);
  const radix = text[start] === ZERO ? RADIX_LETTERS[text[start + 1]] : 0;
  if (radix === 0) return readDigits(assembly, start, assembly.state.radix);
  scanner.position += 2;
  return readDigits(assembly, start, radix);
}

/** Reads what follows a backslash. */
function readEscape({ scanner, syntax }: Assembly): number {
  const { text } = scanner;
  const byte = text[scanner.position];
  if (DIGIT_VALUES[byte] < 8) {
    let value = 0;
    for (let count = 0; count < 3 && DIGIT_VALUES[text[scanner.position]] < 8; count++) {
      value = value * 8 + DIGIT_VALUES[text[scanner.position++]];
    }
    return value & 0xff;
  }
  const taken =
    ESCAPES[byte] !== 0 ||
    (syntax.otherEscapes === 'dropped' && byte !== NEWLINE) ||
    (syntax.otherEscapes === 'kept-single' && byte === BACKSLASH);
  if (!taken) return BACKSLASH;
  scanner.position++;
  return ESCAPES[byte] || byte;
}

function readEscapeInString(assembly: Assembly): number {
  const { scanner, syntax } = assembly;
  const start = scanner.position - 1;
  const byte = readEscape(assembly);
  if (byte <= 0x7f || !syntax.sevenBitEscapes) return byte;
  scanner.warn('charset', 'this dialect clears the top bit of each byte in a string', {
    at: scanner.since(start),
    hint: 'store it with .byte',
  });
  return byte & 0x7f;
}

/** See `Context.inCharset`. */
export function inCharset({ scanner, options, texts }: Assembly, bytes: Uint8Array, at: Extent): Uint8Array {
  if (options.charset === undefined) return bytes;
  const encoding = texts.get(scanner.frame.file)?.unicode ? undefined : options.encoding;
  const conversion = convertText(bytes, encoding, options.charset);
  if ('bytes' in conversion) return conversion.bytes;
  return scanner.fail('q', conversion.fault, { at, hint: conversion.hint });
}

/** The bytes for the non-ASCII text that comes next. */
function readForeignText(assembly: Assembly, single: boolean): Iterable<number> {
  const { scanner, options, syntax } = assembly;
  const { text, position: start } = scanner;
  let end = start + 1;
  while (single ? text[start] >= 0xc0 && (text[end] & 0xc0) === 0x80 : text[end] > 0x7f) end++;
  scanner.position = end;
  // What the bytes mean depends on the file's encoding.
  assembly.memo.depend(PLACED);
  const at = { start, end };
  const bytes = text.subarray(start, end);
  if (options.charset === undefined) {
    const fate = syntax.sevenBitText ? 'loses the top bit of each byte' : "goes out as the file's own bytes";
    const hint = "convert it to the target's character set with --charset, such as --charset cp437";
    scanner.warn('charset', `non-ASCII text ${fate}`, { at, hint });
    return syntax.sevenBitText ? bytes.map((byte) => byte & 0x7f) : bytes;
  }
  return inCharset(assembly, bytes, at);
}

/** One character of a `'c` or `"cc` constant. */
export function readCharacter(assembly: Assembly): number {
  const { scanner } = assembly;
  const start = scanner.position;
  const byte = scanner.text[start];
  if (byte === NEWLINE) scanner.missing('a character');
  if (byte <= 0x7f) {
    scanner.position++;
    return byte === BACKSLASH ? readEscape(assembly) : byte;
  }
  const bytes = [...readForeignText(assembly, true)];
  if (bytes.length === 1) return bytes[0];
  const hint = 'name a character set in which it is one, such as --charset cp437';
  return scanner.fail('q', `this character takes ${bytes.length} bytes, not one`, { at: scanner.since(start), hint });
}

/** Whether the `^` that comes next introduces a delimiter, rather than being one. */
function caretIntroduces({ scanner, syntax, memo }: Assembly): boolean {
  const { text, position } = scanner;
  if (text[position + 1] === NEWLINE) return false;
  if (!syntax.olderReadingsWin) return true;
  // This looks into the comment too.
  memo.depend(PLACED);
  const closing = text.subarray(0, endOfLine(text, position)).indexOf(CARET, position + 1);
  if (closing < 0) return true;
  scanner.position = closing + 1;
  const more = scanner.peek() !== END;
  scanner.position = position;
  return more;
}

/** Takes the opening of `/text/` or `^/text/`, and gives the delimiter. */
function openString(assembly: Assembly, what: string): number {
  const { scanner } = assembly;
  const first = scanner.skipBlanks();
  if (first === NEWLINE || (scanner.peek() === END && !assembly.syntax.olderReadingsWin)) scanner.missing(what);
  if (first === CARET && caretIntroduces(assembly)) scanner.position++;
  return scanner.text[scanner.position++];
}

function unclosed({ scanner }: Assembly, start: number, delimiter: number): never {
  const closing = asciiText(Uint8Array.of(delimiter), 0, 1);
  const hint = CLASSES[delimiter] & NAME ? 'put the text between quotes' : undefined;
  return scanner.fail('q', `this string has no closing ${closing}`, { at: scanner.since(start), hint });
}

/** Reads a string with its escapes, and hands over each byte as it goes. */
export function readString(assembly: Assembly, take: (byte: number) => void): void {
  const { scanner } = assembly;
  scanner.skipBlanks();
  const { text, position: start } = scanner;
  const delimiter = openString(assembly, 'a string');
  for (let byte = text[scanner.position]; byte !== delimiter; byte = text[scanner.position]) {
    if (byte === NEWLINE) unclosed(assembly, start, delimiter);
    if (byte > 0x7f) {
      for (const converted of readForeignText(assembly, false)) take(converted);
    } else {
      scanner.position++;
      take(byte === BACKSLASH ? readEscapeInString(assembly) : byte);
    }
  }
  scanner.position++;
}

/** Reads a delimited text as it stands, as for a file name. */
export function readDelimited(assembly: Assembly, what: string): Uint8Array {
  const { scanner } = assembly;
  scanner.skipBlanks();
  const { text, position: start } = scanner;
  const delimiter = openString(assembly, what);
  const first = scanner.position;
  for (; text[scanner.position] !== delimiter; scanner.position++) {
    if (text[scanner.position] === NEWLINE) unclosed(assembly, start, delimiter);
  }
  return text.subarray(first, scanner.position++);
}
