import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeLines, looksBinary } from '../src/source/decode';
import { findFile, readerOf } from '../src/source/files';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

describe('decoding', () => {
  const lines = fc.array(fc.stringMatching(/^[ -~\t]{2,30}$/), { minLength: 1, maxLength: 8 });
  const savedAs = {
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'CR CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'no last newline': (text) => Buffer.from(text.slice(0, -1)),
    'Ctrl-Z and leftovers': (text) => Buffer.from(`${text}\x1aold \0\x01 sector`),
    'zero padding': (text) => Buffer.from(text.padEnd(512, '\0')),
    BOM: (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': (text) => utf16be(`\ufeff${text}`),
    'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  };
  test.each(Object.entries(savedAs))('%s gives the same lines', (_, save) => {
    fc.assert(
      fc.property(lines, (expected) => {
        const file = save(`${expected.join('\n')}\n`);
        expect(decodeLines(file)).toEqual(expected);
        expect(looksBinary(file)).toBe(false);
      }),
    );
  });

  test('a program is not text', () => {
    expect(looksBinary(Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 3, 0x3e))).toBe(true);
  });
});

describe('finding files', () => {
  const reader = readerOf({ 'Inc/Regs.ASM': 'a', 'inc2/regs.asm': 'b' });

  test('takes backslashes and the wrong letter case', () => {
    expect(findFile(reader, ['INC\\REGS.asm'])).toEqual({ path: 'Inc/Regs.ASM', content: 'a' });
  });

  test('prefers an exact name later in the search', () => {
    expect(findFile(reader, ['inc/regs.asm', 'inc2/regs.asm'])?.content).toBe('b');
  });
});
