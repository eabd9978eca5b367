/** Labels and assignments. */
import { NONE } from '../object/model';
import { hex, type Int, subtract, unsigned } from '../support/int';
import type { Assembly } from './assembly';
import type { Extent } from './context';
import { describeBase } from './expression';
import { OPEN } from './memo';
import type { ModuleSymbol } from './symbol';
import { type Base, type Value, WHOLE } from './value';

/** What `=`, `==` and `=:` say of a symbol. The last word in the source counts. */
export type Visibility = 'unchanged' | 'global' | 'local';

export function setVisibility(symbol: ModuleSymbol, visibility: Visibility): void {
  if (visibility === 'unchanged') return;
  symbol.changes ||= symbol.local && visibility === 'global';
  symbol.global = visibility === 'global';
  symbol.local = visibility === 'local';
}

const nameOf = ({ name, index }: ModuleSymbol): string => name || `${index}$`;

function reportDuplicate({ scanner, symbols }: Assembly, symbol: ModuleSymbol, at: Extent, moved: boolean): void {
  const [first, second] = symbols.places.get(symbol) ?? [];
  if (second === undefined) return;
  const { frame } = scanner;
  const isSameLine = first.frame.file === second.frame.file && first.line === second.line;
  if (isSameLine && first.frame !== second.frame && !frame.expansion) {
    const message = `'${nameOf(symbol)}' is defined more than once, because this file is read more than once`;
    scanner.error(moved ? 'mp' : 'm', message, { at });
    return;
  }
  const isFirst =
    first.frame.file === frame.file && first.frame.lineOffset + first.line === frame.lineOffset + frame.line;
  const note = isFirst
    ? { message: 'it is defined again here', place: second }
    : { message: 'it was first defined here', place: first };
  const hint = frame.expansion && 'for a label in a macro, declare a parameter such as ?loop';
  scanner.error(moved ? 'mp' : 'm', `'${nameOf(symbol)}' is defined more than once`, { at, notes: [note], hint });
}

function reportPhase({ scanner }: Assembly, symbol: ModuleSymbol, at: Extent, address: Int): void {
  if (symbol.assigned) {
    scanner.error('p', `'${symbol.name}' is a label, and is also given a value with '='`, { at });
    return;
  }
  const hint = 'a size or condition above it rests on symbols defined further down; define those first';
  const move = symbol.defined ? `moved from ${hex(symbol.value)} to ${hex(address)}` : 'first appeared';
  scanner.error('p', `'${nameOf(symbol)}' ${move} in the last pass`, { at, hint });
}

/** Compares a label with what the previous pass made of it. */
function checkLabel(assembly: Assembly, symbol: ModuleSymbol, at: Extent, address: Int): void {
  const { scanner, phase, memo, settings } = assembly;
  const { area } = assembly.output;
  const moved = symbol.value !== address || symbol.base !== area;
  if (moved || symbol.duplicated) memo.unsettled = true;
  if (phase === 'sizing') {
    area.drift = moved ? Number(subtract(symbol.value, address)) : 0;
    if (symbol.duplicated || settings.onCode) {
      const { places } = assembly.symbols;
      places.set(symbol, [...(places.get(symbol) ?? []), scanner.placeAt(at.start, at.end)].slice(0, 2));
    }
  } else if (symbol.duplicated) reportDuplicate(assembly, symbol, at, moved);
  else if (moved) reportPhase(assembly, symbol, at, address);
}

/** Called when a symbol that already has a value in the first pass gets another. */
function noteRedefinition({ memo }: Assembly, symbol: ModuleSymbol, asLabel: boolean): void {
  symbol.changes = true;
  if (asLabel || symbol.isLabel || symbol.predefined) memo.patchable = false;
}

/** The label's name is `start..end` of the line. */
export function defineLabel(assembly: Assembly, symbol: ModuleSymbol, start: number, end: number): void {
  const { area } = assembly.output;
  const address = assembly.runAddress;
  if (symbol.predefined && !symbol.assigned) {
    assembly.scanner.error('m', `'${symbol.name}' is a predefined symbol of this CPU`, { at: { start, end } });
  }
  if (assembly.phase !== 'first') checkLabel(assembly, symbol, { start, end }, address);
  else {
    if (symbol.pass !== 0) noteRedefinition(assembly, symbol, true);
    symbol.duplicated ||= symbol.isLabel;
    symbol.isLabel = true;
  }
  assembly.memo.noteValue(symbol);
  symbol.value = address;
  symbol.base = area;
  symbol.pass = assembly.pass;
  assembly.listing.show('address', address, area.index);
}

function setLocation(assembly: Assembly, value: Value): void {
  const { output, scanner } = assembly;
  if (value.base !== output.area) {
    const hint = output.area.absolute ? 'set an address with .org' : "write '. = . + size', or use .org in an ABS area";
    scanner.error('.', 'the location counter can only be set relative to its own area', { at: value, hint });
  }
  output.moveTo(subtract(value.exact, assembly.state.runOffset));
  assembly.memo.noteEffect('layout', false);
}

function assignedBase({ scanner, syntax }: Assembly, symbol: ModuleSymbol, value: Value): Base | undefined {
  if (value.select !== WHOLE && value.select.shift !== 0) {
    const hint = 'write the > where the symbol is used';
    scanner.warn('select', `'${symbol.name}' gets the whole address, not its high byte`, { at: value, hint });
  }
  if (!value.isExternal || (syntax.externalAliases && !symbol.global)) return value.base;
  scanner.error('r', `${describeBase(value)}, so it cannot be assigned to a symbol`, { at: value });
  return undefined;
}

export function setValue(assembly: Assembly, symbol: ModuleSymbol, value: Int, base: Base | undefined): void {
  const { pass, memo, phase } = assembly;
  if (phase === 'first' && symbol.pass !== 0) noteRedefinition(assembly, symbol, false);
  memo.noteEffect('defining', false);
  memo.noteValue(symbol);
  symbol.value = value;
  symbol.base = base;
  symbol.pass = pass;
  symbol.assigned = true;
  symbol.provisional = memo.dependence >= OPEN;
}

/** Each pass resolves one link of a chain of forward references. The original is silent if links are left. */
function warnIfLate({ scanner, state, pass }: Assembly, symbol: ModuleSymbol, value: Value, shown: Int): void {
  if (symbol.pass === pass || symbol.changes || !state.usedEarly.has(symbol)) return;
  if (symbol.value === shown && symbol.base === value.base) return;
  const message = `'${symbol.name}' gets its value only in the last pass, after it was used above as ${hex(symbol.value)}`;
  scanner.warn('late', message, { at: value, hint: 'move this line, and those that it rests on, above that use' });
}

export function assign(assembly: Assembly, symbol: ModuleSymbol, value: Value, visibility: Visibility): void {
  const shown = unsigned(value.exact, assembly.valueBits);
  if (symbol === assembly.symbols.dot) setLocation(assembly, value);
  else {
    warnIfLate(assembly, symbol, value, shown);
    setVisibility(symbol, visibility);
    setValue(assembly, symbol, shown, assignedBase(assembly, symbol, value));
  }
  assembly.listing.show('value', shown, value.base?.type === 'area' ? value.base.index : NONE);
}
