/** Gives pieces new bytes, and makes symbols and relocations follow what has moved. */
import { type Chunk, type DataChunk, NONE, type ObjectSymbol, type Relocation } from '../../object/model';
import { alignUp } from '../../support/int';
import type { LinkModule, LinkSymbol, Piece } from '../model';
import { newSymbol } from '../symbol-table';

export interface Place {
  readonly piece: Piece;
  readonly offset: number;
}

export interface Rewrite {
  readonly bytes: Uint8Array;
  /** Its own, counted from the start of `bytes`. */
  readonly relocations: readonly Relocation[];
  /** Where what was at an offset is now. That may be in another piece. */
  locate(offset: number): Place;
}

export type Rewrites = Map<Piece, Rewrite>;

/** The bytes of an ELF section, and its relocations counted from their start. */
export interface Contents {
  readonly bytes: Uint8Array;
  readonly relocations: readonly Relocation[];
}

export const roundUp = (value: number, multiple: number): number => Number(alignUp(value, multiple));

export const shifted = (relocations: readonly Relocation[], distance: number): Relocation[] =>
  relocations.map((relocation) => ({ ...relocation, offset: relocation.offset + distance }));

/** Of the ELF sections with bytes that a test picks. They share their memory with the module's code. */
export function contentsOf(modules: readonly LinkModule[], picks: (piece: Piece) => boolean): Map<Piece, Contents> {
  const contents = new Map<Piece, Contents>();
  for (const { object, pieces } of modules) {
    for (const chunk of object.chunks) {
      if (chunk.type !== 'data' || !picks(pieces[chunk.area])) continue;
      const bytes = object.code.subarray(chunk.start, chunk.end);
      contents.set(pieces[chunk.area], { bytes, relocations: shifted(chunk.relocations, -chunk.start) });
    }
  }
  return contents;
}

/** The item that an offset lies in. They are in ascending order, and the first starts at 0. */
export function itemAt<Item extends { readonly start: number }>(items: readonly Item[], offset: number): Item {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (items[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return items[low];
}

const ANCHOR: ObjectSymbol = { name: '', binding: 'local', defined: true, area: NONE, value: 0 };

/** The module gets a changed copy of its object, which other links may share. */
class ModuleRewriter {
  private readonly symbols: ObjectSymbol[];
  /** A relocation can name only its own module's pieces, so a nameless symbol stands for each of the others. */
  private readonly anchors = new Map<Piece, number>();

  constructor(
    private readonly module: LinkModule,
    private readonly rewrites: Rewrites,
  ) {
    this.symbols = [...module.object.symbols];
  }

  rewrite(): void {
    const { module, rewrites } = this;
    const { object, pieces } = module;
    let end = object.code.length;
    const code = new Uint8Array(pieces.reduce((size, piece) => size + (rewrites.get(piece)?.bytes.length ?? 0), end));
    code.set(object.code);
    const chunks = object.chunks.map((chunk): Chunk => {
      if (chunk.type !== 'data') return chunk;
      const rewrite = rewrites.get(pieces[chunk.area]);
      if (rewrite === undefined) return this.redirect(chunk);
      const start = end;
      code.set(rewrite.bytes, start);
      end += rewrite.bytes.length;
      return this.redirect({ ...chunk, start, end, relocations: shifted(rewrite.relocations, start) });
    });
    const areas = object.areas.map((_, index) => pieces[index].area);
    module.object = { ...object, areas, symbols: this.symbols, code, chunks };
  }

  /** After a section's own symbol the addend says what is meant. After a label it is a distance from that label. */
  private redirect(chunk: DataChunk): DataChunk {
    const relocations = chunk.relocations.map((relocation): Relocation => {
      const rewrite = relocation.target === 'area' && this.rewrites.get(this.module.pieces[relocation.index]);
      if (!rewrite) return relocation;
      const { piece, offset } = rewrite.locate(Number(relocation.addend));
      return { ...relocation, target: 'symbol', index: this.anchorOf(piece), addend: offset };
    });
    return { ...chunk, relocations };
  }

  private anchorOf(piece: Piece): number {
    let index = this.anchors.get(piece);
    if (index === undefined) {
      index = this.symbols.push(ANCHOR) - 1;
      this.module.symbols.push({ ...newSymbol(''), origin: 'module', module: piece.module, piece });
      this.anchors.set(piece, index);
    }
    return index;
  }
}

function moveSymbol(symbol: LinkSymbol, rewrites: Rewrites): void {
  const place = symbol.piece && rewrites.get(symbol.piece)?.locate(Number(symbol.value));
  if (place === undefined) return;
  symbol.piece = place.piece;
  symbol.value = place.offset;
}

export function applyRewrites(modules: readonly LinkModule[], rewrites: Rewrites): void {
  for (const symbol of new Set(modules.flatMap((module) => module.symbols))) moveSymbol(symbol, rewrites);
  for (const [piece, { bytes }] of rewrites) {
    piece.area = { ...piece.area, size: bytes.length, alignment: bytes.length === 0 ? 1 : piece.area.alignment };
  }
  for (const module of new Set([...rewrites.keys()].map((piece) => piece.module))) {
    new ModuleRewriter(module, rewrites).rewrite();
  }
}
