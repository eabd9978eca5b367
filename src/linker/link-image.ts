/** The linker core: from a request to a relocated image. */
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic';
import { checkBankSizes, checkPagedAreas, checkTopOfMemory } from './checks/areas';
import { LocalLabels } from './checks/local-labels';
import { acceptModules, findMachine } from './checks/machine';
import { checkOverlaps } from './checks/overlaps';
import { checkReservedSpace } from './checks/reserved';
import { checkUndefined } from './checks/undefined';
import { classicLayout } from './classic/layout';
import { defineGlobals } from './definitions';
import type { LinkContext, LinkerDialect } from './dialect';
import { withEndAddress } from './entry';
import { InputLoader } from './inputs';
import type { LinkedImage } from './model';
import { relocate } from './relocate';
import type { LinkRequest } from './request';
import { Resolver } from './resolver';
import { GlobalSymbols } from './symbol-table';

export interface LinkOutcome {
  /** Undefined when the inputs could not be read. After other errors it is there, as the originals write theirs. */
  readonly image: LinkedImage | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The one asked for, made specific to the modules' CPU if it left that open. */
  readonly dialect: LinkerDialect;
}

export function linkImage(request: LinkRequest, requested: LinkerDialect): LinkOutcome {
  const diagnostics: Diagnostic[] = [];
  const symbols = new GlobalSymbols(request.caseSensitive ?? requested.caseSensitive);
  const resolver = new Resolver(symbols, requested, diagnostics);
  const loader = new InputLoader(request, requested, resolver, diagnostics);
  const { modules } = resolver;

  const complete = loader.loadInputs() && loader.searchLibraries();
  const dialect = requested.forModules?.(modules.map((module) => module.object)) ?? requested;
  if (!complete || !acceptModules(modules, dialect, diagnostics)) return { image: undefined, diagnostics, dialect };
  resolver.allocateCommons();
  const inputs = { modules, symbols, machine: findMachine(modules, dialect, diagnostics) };

  const classic = classicLayout(request, dialect);
  const before = diagnostics.length;
  const placed = (request.layout?.(classic) ?? classic)(inputs, diagnostics);
  const layoutFaults = diagnostics.slice(before);
  const scriptFailed = request.checked && hasErrors(layoutFaults);
  // After a faulty statement of a script the addresses mean nothing, and what is said of them would bury the cause.
  const senseless = hasErrors(layoutFaults.filter(({ code, span }) => code === 'script' && span !== undefined));
  const context: LinkContext = { ...inputs, dialect, diagnostics: senseless ? [] : diagnostics };
  checkPagedAreas(context, placed);
  checkBankSizes(context, placed);
  defineGlobals(context, request.globals ?? []);
  checkUndefined(context, new LocalLabels(request.reader, modules), loader);
  const severity = request.checked ? 'error' : 'warning';
  resolver.reportReplacedLabels(severity);

  const layout = withEndAddress(placed, symbols);
  const relocated = relocate(context, layout, request.radix ?? 16);
  if (!scriptFailed) {
    checkTopOfMemory(context, layout, severity);
    checkOverlaps(context, relocated.blocks, severity);
    if (request.checksReservedSpace) checkReservedSpace(context, layout, relocated.blocks);
  }
  return { image: { ...inputs, layout, ...relocated, diagnostics }, diagnostics, dialect };
}
