import { BUILT_IN_CPUS } from '../../targets';
import { assembleModule } from '../assembler';
import { productsOf, type ReportOptions } from '../assembler/products';
import type { AssemblyOptions } from '../assembler/settings';
import type { Cpu } from '../assembler/target';
import { guardCpu } from '../assembler/user-cpu/guard';
import { type Diagnostic, hasErrors, warningsAsErrors } from '../diagnostics/diagnostic';
import { toolsetFor } from '../dialects/assembler';
import type { DialectName } from '../dialects/names';
import type { ObjectModule } from '../object/model';
import { isKnownEncoding } from '../source/charset';
import { textOf } from '../source/decode';
import { type FileContent, type Files, isContent } from '../source/files';
import { toInt } from '../support/int';
import { checkedReader, checkLists, checkRadix, dialectNamed, entriesOf, wholeNumber } from './arguments';

export interface AssembleOptions extends AssemblyOptions, ReportOptions {
  /** A name from `cpus`, or a CPU of your own. */
  readonly cpu: string | Cpu;
  /** The default is `2.0`. */
  readonly dialect?: DialectName;
  /** The source's path, for diagnostics and for finding includes beside it. The default is `source.asm`. */
  readonly fileName?: string;
  /** What `.include` and `.incbin` can read. */
  readonly files?: Files;
  /** Make the listing. It ends with the symbol table, unless that is asked for by itself. */
  readonly listing?: boolean;
  readonly symbols?: boolean;
  /** Warnings are errors. */
  readonly strict?: boolean;
}

interface Success {
  readonly ok: true;
  /** The text of the `.rel` file. */
  readonly object: string;
  /** The same object as data. `link` takes either. */
  readonly module: ObjectModule;
}

interface Failure {
  readonly ok: false;
  readonly object: undefined;
  readonly module: undefined;
}

/** `ok` says that there were no errors, and so that there is an object. */
export type AssembleResult = (Success | Failure) & Reports;

interface Reports {
  readonly listing: string | undefined;
  readonly symbols: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** What `.msg` printed. */
  readonly messages: readonly string[];
  /** The files that `.include` and `.incbin` read. */
  readonly dependencies: readonly string[];
}

/** The built-in CPUs. */
export const cpus: readonly Pick<Cpu, 'name' | 'description'>[] = BUILT_IN_CPUS.map(({ name, description }) => ({
  name,
  description,
}));

function cpuOf(wanted: string | Cpu): Cpu {
  if (typeof wanted === 'object') return guardCpu(wanted);
  const cpu = BUILT_IN_CPUS.find(({ name }) => name === String(wanted).toLowerCase());
  if (cpu === undefined)
    throw new RangeError(`unknown CPU '${wanted}'; the CPUs are ${cpus.map(({ name }) => name).join(', ')}`);
  return cpu;
}

const definesOf = ({ defines }: AssembleOptions): AssemblyOptions['defines'] =>
  Object.fromEntries(
    entriesOf('defines', defines).map(([name, value]) => [name, toInt(wholeNumber('defines', name, value))]),
  );

function checkOptions(options: AssembleOptions): void {
  const { charset, encoding, radix } = options;
  checkRadix(radix);
  checkLists(options, ['includeFolders', 'insertedLines']);
  const stranger = [charset, encoding].find((name) => name !== undefined && !isKnownEncoding(name));
  if (stranger !== undefined) throw new RangeError(`unknown character set '${stranger}'`);
}

/**
 * Assembles one module in memory. Faults in the source come back as diagnostics; only a wrong argument throws a
 * `TypeError` or a `RangeError`, and a mistake in a CPU's description a `DescriptionError`.
 */
export function assemble(source: FileContent, options: AssembleOptions): AssembleResult {
  if (!isContent(source)) throw new TypeError('the source must be a string or a Uint8Array');
  if (options?.cpu === undefined || options.cpu === null)
    throw new TypeError("the options must name a CPU, such as { cpu: '6811' }");
  checkOptions(options);
  const { fileName = 'source.asm', listing = false, symbols = false } = options;
  const toolset = toolsetFor(cpuOf(options.cpu), dialectNamed(options.dialect));
  const sources = [{ path: fileName, content: source }];
  const assembled = assembleModule(toolset, {
    sources,
    reader: checkedReader(options.files),
    options: { ...options, defines: definesOf(options) },
    wantsListing: listing,
  });
  const diagnostics = options.strict ? warningsAsErrors(assembled.diagnostics) : assembled.diagnostics;
  const ok = !hasErrors(diagnostics);
  const products = productsOf(
    assembled,
    !ok,
    toolset.dialect,
    { object: true, listing, symbols, hints: false },
    options,
  );
  const outcome: Success | Failure =
    ok && products.object
      ? { ok, object: textOf(products.object), module: assembled.module }
      : { ok: false, object: undefined, module: undefined };
  return {
    ...outcome,
    listing: products.listing && textOf(products.listing),
    symbols: products.symbols && textOf(products.symbols),
    diagnostics,
    messages: assembled.messages,
    dependencies: assembled.dependencies,
  };
}
