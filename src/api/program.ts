/** A finished link as the library hands it out. */
import { writeElf } from '../image/elf/write-elf';
import type { ImageFormat } from '../image/style';
import { type ImageFiles, writeImage } from '../image/write';
import type { LinkerDialect } from '../linker/dialect';
import type { LinkedImage } from '../linker/model';
import type { LinkRequest } from '../linker/request';
import { addressOf } from '../linker/symbol-table';
import { explainWhy } from '../linker/why';
import { describeLink, type MapData } from '../reports/map-data';
import { type MapStyle, mapOf } from '../reports/map-text';
import { textOf } from '../source/decode';
import type { Int } from '../support/int';
import { checkFill, checkRadix } from './arguments';

export interface ImageChoice {
  /** The `FSFX` of the bank whose file is wanted, instead of the main one. */
  readonly suffix?: string;
  /** The byte in the gaps of a flat binary. The default is 0xFF. */
  readonly fill?: number;
}

/** Each format is made when it is asked for. One that cannot hold the program throws a `RangeError`. */
export interface LinkedProgram {
  /** The value of every global symbol. */
  readonly symbols: Readonly<Record<string, Int>>;
  /** The start address from `.end` or a script. */
  readonly entry: Int | undefined;
  intelHex(choice?: ImageChoice): string;
  sRecords(choice?: ImageChoice): string;
  /** From the lowest address that is written to the highest. */
  binary(choice?: ImageChoice): Uint8Array;
  elf(): Uint8Array;
  /** The text of the dialect's `.map` file. */
  map(style?: MapStyle): string;
  /** Regions, areas, modules and symbols as data, as in `--map-json`. */
  layout(): MapData;
  /** The chain of references that pulled in a library's module, given its name or one of its symbols. */
  why(name: string): string[];
}

function fileOf({ files, diagnostics }: ImageFiles, suffix = ''): Uint8Array {
  const file = files.find((candidate) => candidate.suffix === suffix);
  if (file !== undefined) return file.bytes;
  const suffixes = files.map((other) => `'${other.suffix}'`).join(', ');
  throw new RangeError(diagnostics[0]?.message ?? `there is no file with the suffix '${suffix}', only ${suffixes}`);
}

export function programOf(image: LinkedImage, dialect: LinkerDialect, request: LinkRequest): LinkedProgram {
  const write = (format: ImageFormat, choice: ImageChoice = {}): Uint8Array => {
    checkFill(choice.fill);
    return fileOf(writeImage(image, format, dialect.records, choice), choice.suffix);
  };
  const defined = image.symbols.all.filter(({ origin, piece }) => origin !== undefined && !piece?.discarded);
  return {
    symbols: Object.fromEntries(defined.map((symbol) => [symbol.name, addressOf(symbol)])),
    entry: image.layout.entry,
    intelHex: (choice) => textOf(write('intel', choice)),
    sRecords: (choice) => textOf(write('motorola', choice)),
    binary: (choice) => write('binary', choice),
    elf: () => fileOf(writeElf(image)),
    map: (style) => {
      checkRadix(style?.radix);
      return textOf(mapOf(image, dialect, request, style));
    },
    layout: () => describeLink(image),
    why: (name) => explainWhy(image, name),
  };
}
