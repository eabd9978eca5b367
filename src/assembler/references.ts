/** The value of a symbol where an expression names it. */
import { nearestName } from '../diagnostics/suggest';
import type { Assembly } from './assembly';
import { OPEN, PLACED } from './memo';
import type { ModuleSymbol } from './symbol';
import { Value, WHOLE } from './value';

function undefinedHint({ symbols }: Assembly, name: string): string {
  if (/^\$[0-9a-f]+$/i.test(name)) return `write a hexadecimal number as 0x${name.slice(1)}`;
  const known = symbols.all.filter((symbol) => (symbol.defined || symbol.global) && !symbol.hidden);
  const near = nearestName(
    name,
    known.map((symbol) => symbol.name),
  );
  if (near === undefined) return `if another module defines it, declare it with '.globl ${name}' or assemble with -g`;
  return `did you mean '${near}'?${near.toLowerCase() === name.toLowerCase() ? ' Letter case matters here' : ''}`;
}

function definedValue(assembly: Assembly, symbol: ModuleSymbol, start: number): Value {
  const { memo } = assembly;
  const isCurrent = (symbol.pass === assembly.pass && !symbol.provisional) || (symbol.predefined && !symbol.changes);
  if (isCurrent && symbol.base === undefined && !symbol.changes) memo.relyOn(symbol);
  else memo.depend(isCurrent ? PLACED : OPEN);
  if (!isCurrent && symbol.assigned && assembly.phase === 'final') assembly.state.usedEarly.add(symbol);
  // A patch is made after the last line, where such a symbol may no longer have the value that it had at this one.
  if (symbol.changes && assembly.phase !== 'first') memo.patchable = false;
  return new Value(assembly.reduce(symbol.value), symbol.base, WHOLE, start, assembly.scanner.position);
}

/** The symbol's name runs from `start` to the scanner's position. */
export function symbolValue(assembly: Assembly, symbol: ModuleSymbol, start: number): Value {
  const { scanner, memo } = assembly;
  const end = scanner.position;
  if (symbol.pass !== 0) {
    if (!symbol.assigned || !assembly.options.linkGlobalAssignments) return definedValue(assembly, symbol, start);
    memo.depend(OPEN);
    memo.patchable = false;
    return symbol.global ? new Value(0, symbol, WHOLE, start, end) : definedValue(assembly, symbol, start);
  }
  if (symbol === assembly.symbols.dot) return assembly.here(start, end);
  if (symbol.global) {
    memo.await(symbol);
    if (symbol.changes) memo.patchable = false;
    return new Value(0, symbol, WHOLE, start, end);
  }
  memo.depend(OPEN);
  if (assembly.phase !== 'first') {
    const hint = (): string => undefinedHint(assembly, symbol.name);
    scanner.error('u', `'${symbol.name}' is not defined`, { at: { start, end }, hint });
  }
  return new Value(0, undefined, WHOLE, start, end);
}

export function reusableValue(assembly: Assembly, number: number, start: number): Value {
  const { scanner, symbols } = assembly;
  const { scope } = symbols;
  const symbol = symbols.findReusable(number);
  if (symbol !== undefined) return definedValue(assembly, symbol, start);
  const end = scanner.position;
  assembly.memo.depend(OPEN);
  if (assembly.phase !== 'first') {
    const range = scope === symbols.dot ? 'before the first label' : `between '${scope.name}' and the next label`;
    const hint = 'an n$ label is only known between two ordinary labels';
    scanner.error('u', `'${number}$' is not defined ${range}`, { at: { start, end }, hint });
  }
  return new Value(0, undefined, WHOLE, start, end);
}
