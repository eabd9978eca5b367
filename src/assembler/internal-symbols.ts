/** The symbols that the assembler defines by itself. */
import { ABSOLUTE_SYMBOL } from '../object/model';
import { fileFrameOf } from '../source/frame';
import { baseName, withoutExtension } from '../source/paths';
import { type Int, unsigned } from '../support/int';
import type { Assembly } from './assembly';
import { PLACED } from './memo';
import type { ModuleSymbol } from './symbol';

/** The selected variant of the CPU. */
export const CPU_SYMBOL = '.__.CPU.';
/** 1 if the high byte comes first. */
export const ORDER_SYMBOL = '.__.H$L.';
/** The number of the next label that a macro generates. */
export const LABEL_COUNTER_SYMBOL = '.__.$$$.';
/** The entry point that `.end` names. */
export const ENTRY_SYMBOL = '.__.END.';

const FIRST_GENERATED_LABEL = 10000;

export function predefine(assembly: Assembly, name: string, value: Int): ModuleSymbol {
  const symbol = assembly.symbols.predefine(name, value, assembly.pass, !assembly.dialect.listing.showsInternalSymbols);
  assembly.memo.noteValue(symbol);
  return symbol;
}

/** They are entered once, so that a source which gives one of the names its own value keeps it from pass to pass. */
function enterTargetSymbols(assembly: Assembly): void {
  const { symbols, settings, dialect } = assembly;
  const { predefinedAsLabels } = dialect;
  for (const [name, value] of settings.target.symbols ?? []) {
    const symbol = symbols.named(name);
    symbol.value = value;
    symbol.pass = assembly.pass;
    symbol.predefined = true;
    symbol.assigned = !predefinedAsLabels;
    symbol.local = !predefinedAsLabels;
  }
}

export function predefineAll(assembly: Assembly): void {
  const absolute = assembly.symbols.predefine(ABSOLUTE_SYMBOL, 0, assembly.pass, false);
  absolute.local = false;
  absolute.global = true;
  predefine(assembly, CPU_SYMBOL, 0);
  predefine(assembly, ORDER_SYMBOL, assembly.byteOrder === 'big' ? 1 : 0);
  predefine(assembly, LABEL_COUNTER_SYMBOL, FIRST_GENERATED_LABEL);
  if (assembly.phase === 'first') enterTargetSymbols(assembly);
  for (const [name, value] of Object.entries(assembly.options.defines ?? {})) {
    assembly.symbols.predefine(name, unsigned(value, assembly.valueBits), assembly.pass, false);
  }
}

/**
 * Marks the first instruction of a line with its file and line, for a debugger. As in the original, included files and
 * repeat blocks get no marks.
 */
export function defineLineSymbols(assembly: Assembly): void {
  const { options, output, symbols } = assembly;
  assembly.memo.depend(PLACED);
  assembly.memo.patchable = false;
  const { file, line, parent } = fileFrameOf(assembly.scanner.frame);
  const [outermost] = assembly.state.expansions;
  if (parent !== undefined || (outermost !== undefined && outermost.argumentCount === undefined)) return;
  const stem = withoutExtension(baseName(file)).replace(/\W/g, '_');
  const names = [options.debugSymbols && `A$${stem}$${line}`, options.noiceSymbols && `${stem}.${line}`];
  for (const name of names) {
    // Entering them late gives the original's order in the object.
    if (!name || assembly.phase === 'first') continue;
    const symbol = symbols.named(name);
    if (symbol.pass === assembly.pass) continue;
    symbol.value = output.address;
    symbol.base = output.area;
    symbol.pass = assembly.pass;
    symbol.global = true;
  }
}
