/** The symbol table of an ELF executable. */
import { scale } from '../../linker/blocks';
import type { LinkedImage, LinkSymbol, Section } from '../../linker/model';
import { addressOf, sectionOf } from '../../linker/symbol-table';
import { ELF64, type RecordSizes, SectionIndex, SymbolBinding, SymbolType } from '../../object/elf/constants';
import { ABSOLUTE_SYMBOL } from '../../object/model';
import { type Int, unsigned } from '../../support/int';
import { endOf, type Part } from './parts';
import { RecordWriter, StringTable } from './record-writer';

export interface SymbolTables {
  readonly symbols: Uint8Array;
  readonly names: Uint8Array;
  /** Local symbols come first. */
  readonly firstGlobal: number;
}

/** Compilers' own labels. */
const TEMPORARY_PREFIX = '.L';

/** As in ld, a symbol that an object marks as hidden stays global: only a script's `HIDDEN` makes one local. */
const isHidden = ({ hidden }: LinkSymbol): boolean => hidden;

const isListed = ({ name, piece }: LinkSymbol): boolean => name !== '' && name !== ABSOLUTE_SYMBOL && !piece?.discarded;

/** The bounds and lengths of areas would take the place of labels in a disassembly, so they are left out unless used. */
const isOfInterest = ({ origin, firstUser }: LinkSymbol): boolean =>
  firstUser !== undefined || (origin !== undefined && origin !== 'linker');

function localSymbols({ modules }: LinkedImage): LinkSymbol[] {
  return modules.flatMap(({ symbols }) =>
    symbols.filter(({ name, definition }) => definition?.binding === 'local' && !name.startsWith(TEMPORARY_PREFIX)),
  );
}

function globalBinding({ origin, definition, required }: LinkSymbol): number {
  const weak = origin === undefined ? !required : origin === 'module' && definition?.binding === 'weak';
  return weak ? SymbolBinding.weak : SymbolBinding.global;
}

/** Gives the index of the ELF section that holds a symbol. A symbol of an area that has none there is absolute. */
function sectionIndexer(parts: readonly Part[]): (symbol: LinkSymbol, value: Int) => number {
  const indices = new Map<Section | undefined, number[]>();
  for (const [index, { section }] of parts.entries())
    if (!indices.get(section)?.push(index)) indices.set(section, [index]);
  return (symbol, value) => {
    if (symbol.origin === undefined) return SectionIndex.undefined;
    const section = sectionOf(symbol);
    const index = indices
      .get(section)
      ?.find((at) => !section?.absolute || (value >= parts[at].address && value <= endOf(parts[at])));
    return index === undefined ? SectionIndex.absolute : index + 1;
  };
}

export function writeSymbols(image: LinkedImage, parts: readonly Part[], sizes: RecordSizes): SymbolTables {
  const output = new RecordWriter(sizes, image.machine.byteOrder);
  const names = new StringTable();
  const indexOf = sectionIndexer(parts);
  const write = (symbol: LinkSymbol, binding: number): void => {
    const { definition } = symbol;
    const value = scale(unsigned(addressOf(symbol), image.machine.addressBytes * 8), sectionOf(symbol)?.unitBytes ?? 1);
    const type = definition?.binding === 'common' ? 'object' : (definition?.type ?? 'none');
    output.words(names.add(symbol.name));
    if (sizes !== ELF64) output.addresses(value, definition?.size ?? 0);
    output.byte((binding << 4) | SymbolType[type]);
    output.byte(definition?.visibility ?? 0);
    output.halves(indexOf(symbol, value));
    if (sizes === ELF64) output.addresses(value, definition?.size ?? 0);
  };

  const shared = image.symbols.all.filter((symbol) => isListed(symbol) && isOfInterest(symbol));
  output.skipTo(sizes.symbol);
  for (const symbol of [...localSymbols(image).filter(isListed), ...shared.filter(isHidden)])
    write(symbol, SymbolBinding.local);
  const firstGlobal = output.length / sizes.symbol;
  for (const symbol of shared) if (!isHidden(symbol)) write(symbol, globalBinding(symbol));
  return { symbols: output.finish(), names: names.finish(), firstGlobal };
}
