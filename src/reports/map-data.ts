/** A whole link as plain data: the shape of `--map-json`, and what `--map-html` draws. */
import type { LinkedImage, LinkModule, LinkSymbol, Piece, Section, SymbolOrigin } from '../linker/model';
import { addressOf, sectionOf } from '../linker/symbol-table';
import type { ByteOrder } from '../object/relocation-kind';
import { add, compare, type Int, subtract, unsigned } from '../support/int';
import { labelOf } from './labels';
import { compareNames } from './notation';

export interface Range {
  readonly address: Int;
  readonly size: Int;
}

export interface MapPiece extends Range {
  /** An index into `modules`. */
  readonly module: number;
  /** The area's name in that module, which a script may place under another. */
  readonly area: string;
  /** The addresses that it takes: all of them, or in an absolute area those that `.org` put something at. */
  readonly ranges: readonly Range[];
}

export interface MapArea extends Range {
  readonly name: string;
  readonly loadAddress: Int;
  readonly unitBytes: number;
  readonly absolute: boolean;
  readonly overlay: boolean;
  readonly paged: boolean;
  readonly loaded: boolean;
  /** Whether the image has bytes of it. Space that is only reserved has a load address too, but takes no room there. */
  readonly stored: boolean;
  readonly space: string;
  readonly bank: string | null;
  readonly region: string | null;
  readonly loadRegion: string | null;
  readonly pieces: readonly MapPiece[];
  readonly extras: readonly (Range & { readonly label: string })[];
}

export interface MapModule {
  readonly name: string;
  readonly file: string;
  readonly library: string | null;
  /** The symbol that it was taken from the library for. */
  readonly pulledInBy: string | null;
}

export interface MapSymbol {
  readonly name: string;
  readonly value: Int;
  readonly origin: SymbolOrigin | 'undefined';
  readonly area: string | null;
  readonly module: number | null;
}

export interface MapRegion {
  readonly name: string;
  readonly origin: Int;
  readonly length: Int;
  readonly used: Int;
  readonly attributes: string;
}

export interface MapData {
  readonly format: 'asxxxx-map';
  /** Rises only when a field is removed or changes its meaning. */
  readonly version: 1;
  readonly cpu: string | null;
  readonly byteOrder: ByteOrder;
  readonly addressBits: number;
  readonly entry: Int | null;
  readonly regions: readonly MapRegion[];
  readonly banks: readonly { readonly name: string; readonly base: Int | null; readonly size: Int | null }[];
  readonly modules: readonly MapModule[];
  readonly areas: readonly MapArea[];
  readonly symbols: readonly MapSymbol[];
  readonly discarded: readonly {
    readonly module: number;
    readonly area: string;
    readonly size: Int;
    readonly reason: NonNullable<Piece['discarded']>;
  }[];
}

type ModuleIndexes = ReadonlyMap<LinkModule | undefined, number>;

export const endOf = ({ address, size }: Range): Int => add(address, size);

/** The same addresses in ascending ranges that do not touch. */
export function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const range of [...ranges].sort((left, right) => compare(left.address, right.address))) {
    const last = result.at(-1);
    if (last === undefined || range.address > endOf(last)) result.push({ address: range.address, size: range.size });
    else if (endOf(range) > endOf(last)) {
      result[result.length - 1] = { address: last.address, size: subtract(endOf(range), last.address) };
    }
  }
  return result;
}

function rangesOf(piece: Piece): Range[] {
  const { area, module } = piece;
  // SDCC's format starts a piece at each `.org`. The others give one size from 0, so only the bytes tell what is taken.
  if (!area.absolute || module.object.format === 'sdcc') {
    return area.size === 0 ? [] : [{ address: add(piece.address, area.address), size: area.size }];
  }
  const index = module.pieces.indexOf(piece);
  return merged(
    module.object.chunks.flatMap((chunk) =>
      chunk.type === 'data' && chunk.area === index && chunk.end > chunk.start
        ? [{ address: add(piece.address, chunk.address), size: Math.ceil((chunk.end - chunk.start) / area.unitBytes) }]
        : [],
    ),
  );
}

function areaOf(section: Section, indexes: ModuleIndexes, stored: boolean): MapArea {
  const { name, address, loadAddress, size, unitBytes, absolute, overlay, paged, loaded, space } = section;
  return {
    name,
    address,
    loadAddress,
    size,
    unitBytes,
    absolute,
    overlay,
    paged,
    loaded,
    stored,
    space,
    bank: section.bank?.name ?? null,
    region: section.region?.name ?? null,
    loadRegion: section.loadRegion?.name ?? null,
    pieces: section.pieces.map((piece) => ({
      module: indexes.get(piece.module) as number,
      area: piece.area.name,
      address: add(piece.address, piece.area.address),
      size: piece.area.size,
      ranges: rangesOf(piece),
    })),
    extras: section.extras.map(({ label, address, bytes }) => ({
      label,
      address,
      size: Math.ceil(bytes.length / unitBytes),
    })),
  };
}

function symbolOf(symbol: LinkSymbol, addressBits: number, indexes: ModuleIndexes): MapSymbol {
  return {
    name: symbol.name,
    value: unsigned(addressOf(symbol), addressBits),
    origin: symbol.origin ?? 'undefined',
    area: sectionOf(symbol)?.name ?? null,
    module: symbol.origin === 'module' ? (indexes.get(symbol.module) ?? null) : null,
  };
}

export function describeLink(image: LinkedImage): MapData {
  const { machine, layout, modules } = image;
  const indexes: ModuleIndexes = new Map(modules.map((module, index) => [module, index]));
  const stored = new Set(image.blocks.map(({ section }) => section));
  const addressBits = machine.addressBytes * 8;
  return {
    format: 'asxxxx-map',
    version: 1,
    cpu: machine.cpu ?? null,
    byteOrder: machine.byteOrder,
    addressBits,
    entry: layout.entry ?? null,
    regions: layout.regions.map(({ name, origin, length, used, attributes }) => ({
      name,
      origin,
      length,
      used,
      attributes,
    })),
    banks: layout.banks.map(({ name, base, size }) => ({ name, base: base ?? null, size: size ?? null })),
    modules: modules.map((module) => ({
      name: module.object.name,
      file: labelOf(module),
      library: module.origin?.library ?? null,
      pulledInBy: module.origin?.symbol.name ?? null,
    })),
    areas: layout.sections.map((section) => areaOf(section, indexes, stored.has(section))),
    symbols: image.symbols.all
      .filter((symbol) => symbol.piece?.discarded === undefined)
      .map((symbol) => symbolOf(symbol, addressBits, indexes))
      .sort((left, right) => compare(left.value, right.value) || compareNames(left.name, right.name)),
    discarded: modules.flatMap(({ pieces }, module) =>
      pieces.flatMap(({ area, discarded: reason }) =>
        reason === undefined || area.size === 0 ? [] : [{ module, area: area.name, size: area.size, reason }],
      ),
    ),
  };
}
