/** Reports the globals that nothing defines, with the likeliest reason. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { nearestName } from '../../diagnostics/suggest';
import type { LinkContext } from '../dialect';
import type { LinkModule, LinkSymbol } from '../model';
import { nameOf, type Place, placeOfCode } from '../places';
import { isElf } from '../resolver';
import type { LocalLabels } from './local-labels';

/** Looking for a near name reads the whole table, so only so many symbols get one. */
const MAX_EXPLAINED = 50;

/** What the search of the libraries knows about why a symbol is missing. */
interface LibraryClues {
  /** What may be to blame, such as a library that was not found. */
  readonly remarks: readonly string[];
  /** A library among the files that defines the symbol. */
  passedOver(name: string): string | undefined;
}

type Explanation = Pick<Diagnostic, 'hint' | 'notes'>;

/** The undefined symbols that a module needs, each with the place of its first use. */
function missingIn(module: LinkModule): Map<LinkSymbol, Place> {
  const { object, symbols, pieces } = module;
  const isMissing = (index: number): boolean =>
    symbols[index].origin === undefined && object.symbols[index].binding !== 'weak';
  const missing = new Map<LinkSymbol, Place>();
  if (!symbols.some((_, index) => isMissing(index))) return missing;
  for (const chunk of object.chunks) {
    if (chunk.type !== 'data' || pieces[chunk.area].discarded) continue;
    for (const { target, index, offset } of chunk.relocations) {
      if (target !== 'symbol' || !isMissing(index) || missing.has(symbols[index])) continue;
      missing.set(symbols[index], placeOfCode(module, chunk, offset));
    }
  }
  // To the originals a bare `.globl` is a use. Not so in ELF, nor where it may have served a part that was dropped.
  if (isElf(object) || pieces.some((piece) => piece.discarded && piece.area.size !== 0)) return missing;
  symbols.forEach((symbol, index) => {
    if (isMissing(index) && !missing.has(symbol)) missing.set(symbol, { file: nameOf(module) });
  });
  return missing;
}

function explain(
  { symbols, dialect }: LinkContext,
  name: string,
  labels: LocalLabels,
  libraries: LibraryClues,
): Explanation {
  const early = libraries.passedOver(name);
  if (early !== undefined)
    return { hint: `${early} defines it, but is searched before it is used; name that library later` };
  const label = labels.find(name);
  if (label !== undefined) {
    return {
      notes: [{ message: `${nameOf(label.module)} has a '${name}', but it is not global`, span: label.span }],
      hint: `define it with two colons, as '${name}::', or name it in a .globl; in C, it must not be static`,
    };
  }
  const bound = symbols.find((name[0] === 's' ? 'a' : 's') + name.slice(1));
  if (/^[sa]_/.test(name) && bound?.origin === 'linker') {
    return { hint: `in the ${dialect.name} dialect the start of an area is '${bound.name}'` };
  }
  const defined = symbols.all.filter((symbol) => symbol.origin !== undefined).map((symbol) => symbol.name);
  const near =
    [`_${name}`, name.replace(/^_/, '')].find((other) => symbols.find(other)?.origin) ?? nearestName(name, defined);
  if (near === undefined) return {};
  const caseNote = near.toLowerCase() === name.toLowerCase() ? ' letter case matters in this link' : '';
  return { hint: `did you mean '${near}'?${caseNote}` };
}

export function checkUndefined(context: LinkContext, labels: LocalLabels, libraries: LibraryClues): void {
  const { symbols, modules, dialect } = context;
  const undefinedSymbols = symbols.all.filter((symbol) => symbol.origin === undefined && symbol.required);
  if (undefinedSymbols.length === 0) return;
  const users = new Map<LinkSymbol, [LinkModule, Place][]>(
    symbols.inClassicOrder(undefinedSymbols).map((symbol) => [symbol, []]),
  );
  for (const module of modules) {
    for (const [symbol, place] of missingIn(module)) users.get(symbol)?.push([module, place]);
  }
  const { quote } = dialect.messages;
  let reported = 0;
  for (const [{ name }, uses] of users) {
    for (const [index, [module, place]] of uses.entries()) {
      const { hint, notes = [] } =
        index === 0 && reported < MAX_EXPLAINED ? explain(context, name, labels, libraries) : {};
      const user = quote + module.object.name + quote;
      context.diagnostics.push({
        severity: 'error',
        code: 'undefined',
        legacy: [`?ASlink-Warning-Undefined Global ${quote}${name}${quote} referenced by module ${user}`],
        message: `'${name}' is used in ${nameOf(module)}, but no module defines it`,
        ...place,
        hint,
        notes: reported++ === 0 ? [...notes, ...libraries.remarks.map((message) => ({ message }))] : notes,
      });
    }
  }
}
