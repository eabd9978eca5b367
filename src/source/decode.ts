/** Turns a text file as people have it, from DOS, CP/M, a classic Mac or Notepad, into clean lines of bytes. */
import type { FileContent } from './files';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
export const CONTROL_Z = 0x1a;
const SAMPLE_SIZE = 4096;

export const bytesOf = (content: FileContent): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

function characterPerByte(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += SAMPLE_SIZE) {
    // Several times faster than a spread, which goes through an iterator.
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SAMPLE_SIZE));
  }
  return text;
}

/** Bytes as text: UTF-8 where they are valid as that, otherwise one character a byte. */
export function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return characterPerByte(bytes);
  }
}

/** A short stretch of ASCII, such as a name. */
export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > 12) return characterPerByte(bytes.subarray(start, end));
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

/** The position of the high byte in each UTF-16 unit, or -1 for other text. Without a mark, ASCII gives it away. */
function highByteOfUtf16(bytes: Uint8Array): number {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 1;
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 0;
  const units = Math.min(bytes.length, 256) >> 1;
  if (units < 2 || (bytes[0] !== 0 && bytes[1] !== 0)) return -1;
  const high = bytes[0] === 0 ? 0 : 1;
  let ascii = 0;
  for (let unit = 0; unit < units; unit++) {
    const low = bytes[2 * unit + 1 - high];
    if (bytes[2 * unit + high] === 0 && low >= 9 && low < 0x7f) ascii++;
  }
  return ascii > units * 0.8 ? high : -1;
}

function utf16ToUtf8(bytes: Uint8Array, high: number): Uint8Array {
  const little = new Uint8Array(bytes.length & ~1);
  for (let at = 0; at < little.length; at += 2) {
    little[at] = bytes[at + 1 - high];
    little[at + 1] = bytes[at + high];
  }
  return bytesOf(new TextDecoder('utf-16le').decode(little));
}

function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length + 1);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CARRIAGE_RETURN) result[length++] = bytes[at];
    // A DOS file that was converted to DOS again ends its lines in CR CR LF.
    else if (bytes[at + (bytes[at + 1] === CARRIAGE_RETURN ? 2 : 1)] !== LINE_FEED) result[length++] = LINE_FEED;
  }
  if (length > 0 && result[length - 1] !== LINE_FEED) result[length++] = LINE_FEED;
  return result.subarray(0, length);
}

export interface DecodedText {
  /** Every line ends in one line feed. Form feeds are kept, and readers take them as blanks. */
  readonly bytes: Uint8Array;
  /** The file said that it is Unicode, by a byte order mark, by being UTF-16 or by being a string. The bytes are UTF-8. */
  readonly unicode: boolean;
}

export function decodeText(content: FileContent): DecodedText {
  let bytes = bytesOf(content);
  const high = typeof content === 'string' ? -1 : highByteOfUtf16(bytes);
  if (high >= 0) bytes = utf16ToUtf8(bytes, high);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const unicode = marked || high >= 0 || typeof content === 'string';

  const endMark = bytes.indexOf(CONTROL_Z);
  let end = endMark < 0 ? bytes.length : endMark;
  while (end > 0 && bytes[end - 1] === 0) end--;
  bytes = bytes.subarray(marked ? 3 : 0, end);

  const clean = bytes.indexOf(CARRIAGE_RETURN) < 0 && bytes[bytes.length - 1] === LINE_FEED;
  // A plain view, so that scanners meet one kind of array whether or not the reader gave a Buffer.
  return {
    bytes: clean ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) : withLineFeeds(bytes),
    unicode,
  };
}

/** Whether a file is not text. A stray control character, as old editors left them, is not enough. */
export function looksBinary(content: FileContent): boolean {
  if (typeof content === 'string' || highByteOfUtf16(content) >= 0) return false;
  let controls = 0;
  let size = 0;
  for (const limit = Math.min(content.length, SAMPLE_SIZE); size < limit; size++) {
    const byte = content[size];
    if (byte === CONTROL_Z) break;
    if (byte < 8 || (byte > CARRIAGE_RETURN && byte < 0x20 && byte !== 0x1b)) controls++;
  }
  // Zeros that pad a text's last block are not content.
  const text = size;
  while (size > 0 && content[size - 1] === 0) size--;
  if (size > 0) controls -= text - size;
  return controls > 1 && controls * 20 > size;
}

/** The lines of a small command file, without their ends and with form feeds as blanks. */
export function decodeLines(content: FileContent): string[] {
  const text = textOf(decodeText(content).bytes).replaceAll('\f', ' ');
  return text === '' ? [] : text.slice(0, -1).split('\n');
}
