/** `as6811` and its kin, and `asxxxx as`. */
import { type AssembledModule, assembleModule } from '../../assembler';
import { UNFLAGGED } from '../../assembler/faults';
import { productWriters, type Wanted } from '../../assembler/products';
import type { AssemblyOptions } from '../../assembler/settings';
import type { Cpu } from '../../assembler/target';
import type { Toolset } from '../../assembler/toolset';
import { type Diagnostic, hasErrors, warningsAsErrors } from '../../diagnostics/diagnostic';
import { ASSEMBLER_DIALECTS, toolsetFor } from '../../dialects/assembler';
import type { DialectName } from '../../dialects/names';
import { cpuFiles, loadCpu } from '../cpu-module';
import { CPU_OPTION } from '../cpus';
import { type Content, Disk } from '../disk';
import { tuneEngine } from '../engine';
import { FAILURE, SUCCESS, wrongCall } from '../exit';
import type { BundleLoader, Preset } from '../launch';
import {
  type CommandDescription,
  chooseDialect,
  DIALECT_OPTION,
  type OptionValues,
  STRICT_OPTION,
  takeLongOptions,
  textOption,
} from '../long-options';
import { print, printDiagnostics, STDOUT } from '../terminal';
import { dependencyRules } from './depfile';
import { withDialectAdvice } from './dialect-advice';
import { type FilePlan, planFiles } from './file-names';
import { flagHelp } from './flag-help';
import { type FlagValues, readFlags } from './flags';
import {
  assemblyOptionsOf,
  DEPFILE_OPTION,
  reportOptionsOf,
  sharedAssemblyOptions,
  TEXT_OPTIONS,
  wantedOf,
} from './options';

/** What the command line asks for. */
interface Call {
  readonly options: OptionValues;
  readonly values: FlagValues;
  readonly dialect: DialectName;
  readonly cpu: Cpu;
  readonly toolset: Toolset;
  readonly assemblyOptions: AssemblyOptions;
  readonly wanted: Wanted;
}

interface Outcome {
  readonly assembled: AssembledModule;
  readonly diagnostics: readonly Diagnostic[];
  readonly failed: boolean;
  /** No object is written. Only an error that flags no line leaves one, as in the original. */
  readonly withheld: boolean;
}

function describe(preset: Preset): CommandDescription {
  return {
    name: preset.command,
    usage: '[flags] [options] file...',
    summary: `Assembles ${preset.cpu ?? "a CPU's"} source into a relocatable object. The default extension is .asm, unless the CPU has its own.`,
    options: [
      ...(preset.cpu === undefined ? [CPU_OPTION] : []),
      DIALECT_OPTION,
      STRICT_OPTION,
      { flags: '--define <name=value>', description: 'define a symbol before the first line', repeats: true },
      DEPFILE_OPTION,
      ...TEXT_OPTIONS,
    ],
    epilogue: (options) => flagHelp(ASSEMBLER_DIALECTS[chooseDialect(options, preset.dialect)]),
  };
}

function checkCall({ flags, names }: FlagValues): void {
  if (flags.includes('sourceDebugging')) {
    throw wrongCall('-y asks for source-level .cdb debugging, which is not supported', "build without sdcc's --debug");
  }
  if (names.length === 0) throw wrongCall('no source file is named');
}

function dependenciesOf(plan: FilePlan, assembled: AssembledModule, cpu: string | undefined): string {
  return dependencyRules(
    plan.objectPath,
    plan.sources.map((source) => source.path),
    [...assembled.dependencies, ...cpuFiles(cpu)],
  );
}

/** What a failed assembly writes is dated in the past, so that `make` does not take it for finished. */
function writeAll(
  disk: Disk,
  backdated: boolean,
  files: readonly (readonly [string | undefined, Content | undefined])[],
): void {
  const present = files.flatMap(([path, content]) =>
    path === undefined || content === undefined ? [] : [{ path, content }],
  );
  disk.checkOutputs(present.map((file) => file.path));
  for (const { path, content } of present) disk.write(path, content, { backdated });
}

function readCall(args: readonly string[], preset: Preset, load: BundleLoader, disk: Disk): Call {
  const description = describe(preset);
  const { options, rest } = takeLongOptions(description, args);
  const dialect = chooseDialect(options, preset.dialect);
  const values = readFlags(ASSEMBLER_DIALECTS[dialect], rest, (path) => disk.list(path) !== undefined);
  if (values.flags.includes('help')) takeLongOptions(description, ['--help', '--dialect', dialect]);
  checkCall(values);
  const cpu = loadCpu(preset.cpu ?? textOption(options, 'cpu'), load);
  const toolset = toolsetFor(cpu, dialect);
  const assemblyOptions = { ...assemblyOptionsOf(values), ...sharedAssemblyOptions(options) };
  return { options, values, dialect, cpu, toolset, assemblyOptions, wanted: wantedOf(values) };
}

function assembleSources(call: Call, { sources, diagnostics }: FilePlan, disk: Disk): Outcome {
  tuneEngine(sources.reduce((bytes, source) => bytes + source.content.length, 0));
  const request = { sources, reader: disk, options: call.assemblyOptions, wantsListing: call.wanted.listing };
  const assembled = assembleModule(call.toolset, request);
  const raised = [...diagnostics, ...withDialectAdvice(assembled, call.dialect, call.cpu, request)];
  const shown = call.options.strict ? warningsAsErrors(raised) : raised;
  return {
    assembled,
    diagnostics: shown,
    failed: hasErrors(shown),
    withheld: shown.some(({ severity, code }) => severity === 'error' && code !== UNFLAGGED),
  };
}

function writeProducts(call: Call, plan: FilePlan, { assembled, failed, withheld }: Outcome, disk: Disk): void {
  const { options, toolset, wanted, values } = call;
  const products = productWriters(assembled, withheld, toolset.dialect, wanted, reportOptionsOf(values));
  writeAll(disk, failed, [
    [`${plan.stem}.lst`, products.listing],
    [`${plan.stem}.hlr`, products.hints],
    [`${plan.stem}.sym`, products.symbols],
    [textOption(options, 'depfile'), failed ? undefined : dependenciesOf(plan, assembled, textOption(options, 'cpu'))],
    [plan.objectPath, products.object],
  ]);
}

export function runAssembler(args: readonly string[], preset: Preset, load: BundleLoader): number {
  const disk = new Disk();
  const call = readCall(args, preset, load, disk);
  const plan = planFiles(disk, call.values, call.toolset);
  let objectIsCurrent = false;
  try {
    if (hasErrors(plan.diagnostics)) {
      printDiagnostics(preset.command, plan.diagnostics);
      return FAILURE;
    }
    const outcome = assembleSources(call, plan, disk);
    print(STDOUT, outcome.assembled.messages.map((message) => `${message}\n`).join(''));
    printDiagnostics(preset.command, outcome.diagnostics);
    writeProducts(call, plan, outcome, disk);
    objectIsCurrent = !outcome.withheld;
    return outcome.failed ? FAILURE : SUCCESS;
  } finally {
    if (call.wanted.object && !objectIsCurrent) disk.removeStale(plan.objectPath);
  }
}
