/** Takes modules in one by one, and matches their references with their definitions. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { ABSOLUTE_SYMBOL, NONE, type ObjectArea, type ObjectModule, type ObjectSymbol } from '../object/model';
import { add, hex, type Int, unsigned } from '../support/int';
import type { LinkerDialect } from './dialect';
import type { LinkModule, LinkSymbol, Piece, SymbolTable } from './model';
import { nameOf, placeOfSymbol } from './places';
import { addressOf, newSymbol } from './symbol-table';

export type Provenance = Pick<LinkModule, 'spelling' | 'path' | 'origin' | 'source' | 'emits'>;

/** A definition that a later one replaced without an error. */
interface Replaced {
  readonly symbol: LinkSymbol;
  readonly module: LinkModule;
  readonly piece: Piece | undefined;
  readonly value: Int;
}

const STRENGTH = { weak: 0, common: 1, global: 2, local: 2 } as const;

export const isElf = (object: ObjectModule): boolean => object.format === 'elf32' || object.format === 'elf64';

export const newPiece = (module: LinkModule, area: ObjectArea): Piece => ({
  module,
  area,
  discarded: undefined,
  section: undefined,
  address: 0,
  padding: 0,
});

export class Resolver {
  readonly modules: LinkModule[] = [];
  private readonly commonAlignments = new Map<LinkSymbol, number>();
  private readonly groupOwners = new Map<string, LinkModule>();
  private readonly replaced: Replaced[] = [];

  constructor(
    readonly symbols: SymbolTable,
    private readonly dialect: LinkerDialect,
    private readonly diagnostics: Diagnostic[],
  ) {}

  add(object: ObjectModule, { spelling, path, origin, source, emits }: Provenance): void {
    const module: LinkModule = { object, spelling, path, origin, source, emits, pieces: [], symbols: [] };
    if (object.caseSensitive && this.modules.length === 0) this.symbols.respectCase();
    this.modules.push(module);
    for (const area of object.areas) module.pieces.push(newPiece(module, area));
    if (isElf(object)) this.discardRepeatedGroups(module);
    for (const entry of object.symbols) module.symbols.push(this.enter(module, entry));
  }

  /** Gives each common symbol that no definition replaced a piece of its own. */
  allocateCommons(): void {
    for (const [symbol, alignment] of this.commonAlignments) {
      const { module, definition } = symbol;
      if (module === undefined || definition?.binding !== 'common') continue;
      symbol.piece = newPiece(module, commonArea(definition.size ?? 0, alignment));
      symbol.value = 0;
      module.pieces.push(symbol.piece);
    }
  }

  /** The originals compare offsets, not addresses, so two labels that each start their module pass for one. */
  reportReplacedLabels(severity: Diagnostic['severity']): void {
    for (const { symbol, module, piece, value } of this.replaced) {
      const lost = add(piece?.address ?? 0, value);
      if (symbol.origin !== 'module' || !symbol.module || piece?.discarded || lost === addressOf(symbol)) continue;
      this.diagnostics.push({
        severity,
        code: 'multiple-definition',
        message:
          `'${symbol.name}' is defined twice: every use goes to ${hex(addressOf(symbol))} in ${nameOf(symbol.module)}, ` +
          `none to ${hex(lost)} in ${nameOf(module)}`,
        ...placeOfSymbol(symbol.module, symbol.name),
        hint: 'rename one of them, or make it local with a single colon',
      });
    }
  }

  private discardRepeatedGroups(module: LinkModule): void {
    for (const piece of module.pieces) {
      const group = piece.area.section?.group;
      if (group === undefined) continue;
      if (!this.groupOwners.has(group)) this.groupOwners.set(group, module);
      if (this.groupOwners.get(group) !== module) piece.discarded = 'duplicate';
    }
  }

  private define(symbol: LinkSymbol, module: LinkModule, definition: ObjectSymbol): LinkSymbol {
    symbol.origin = 'module';
    symbol.definition = definition;
    symbol.module = module;
    symbol.piece = definition.area === NONE ? undefined : module.pieces[definition.area];
    symbol.value = this.reduce(module, definition);
    return symbol;
  }

  private reduce({ object }: LinkModule, { value }: ObjectSymbol): Int {
    if (value >= 0 && value <= 0xffff) return value;
    // An extended object's constants may be meant for fields that are wider than an address, in every dialect.
    if (object.format === 'extended') return unsigned(value, 64);
    return unsigned(value, Math.max(object.addressBytes * 8, this.dialect.symbolBits));
  }

  private enter(module: LinkModule, entry: ObjectSymbol): LinkSymbol {
    const { binding } = entry;
    if (binding === 'local') return this.define(newSymbol(entry.name), module, entry);
    const symbol = this.symbols.intern(entry.name);
    if (binding === 'common') {
      this.commonAlignments.set(symbol, Math.max(this.commonAlignments.get(symbol) ?? 1, entry.alignment ?? 1));
    } else if (!entry.defined || (entry.area !== NONE && module.pieces[entry.area].discarded)) {
      symbol.firstUser ??= module;
      if (binding !== 'weak') symbol.required = true;
      return symbol;
    }
    if (symbol.module === undefined || this.replaces(symbol, symbol.module, module, entry))
      this.define(symbol, module, entry);
    return symbol;
  }

  /** Whether a further definition takes the place of the one that the symbol has. */
  private replaces(symbol: LinkSymbol, holder: LinkModule, module: LinkModule, entry: ObjectSymbol): boolean {
    const earlier = symbol.definition as ObjectSymbol;
    if (earlier.binding !== entry.binding) return STRENGTH[entry.binding] > STRENGTH[earlier.binding];
    if (entry.binding === 'weak') return false;
    if (entry.binding === 'common') return (entry.size ?? 0) > (earlier.size ?? 0);
    if (entry.name === ABSOLUTE_SYMBOL) return this.dialect.absoluteSymbolOwner === 'last';

    const constant = entry.area === NONE && symbol.piece === undefined;
    const absolute = symbol.piece === undefined || symbol.piece.area.absolute;
    const lenient = isElf(module.object) ? constant : absolute || this.dialect.redefinition === 'same-offset';
    if (lenient && this.reduce(module, entry) === symbol.value) {
      if (!constant) this.replaced.push({ symbol, module: holder, piece: symbol.piece, value: symbol.value });
      return true;
    }
    const values = constant ? `, as ${hex(earlier.value)} and as ${hex(entry.value)}` : '';
    const span = holder.source?.placeOfSymbol(earlier.name);
    this.diagnostics.push({
      severity: 'error',
      code: 'multiple-definition',
      legacy: [`${this.dialect.messages.errorPrefix}Multiple definition of ${entry.name}`],
      message: `'${entry.name}' is defined in both ${nameOf(holder)} and ${nameOf(module)}${values}`,
      file: nameOf(module),
      span: module.source?.placeOfSymbol(entry.name),
      notes: span && [{ message: 'the other definition', span }],
      hint: earlier.name === entry.name ? undefined : `letter case is ignored, so it is the same as '${earlier.name}'`,
    });
    return true;
  }
}

function commonArea(size: number, alignment: number): ObjectArea {
  const attributes = { absolute: false, overlay: false, paged: false, flags: 0 };
  return { name: 'COMMON', size, ...attributes, unitBytes: 1, alignment, bank: NONE, address: 0 };
}
