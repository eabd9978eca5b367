/** `asxxxx build`: assembles and links a whole project in one process. */
import { KnownStatements } from '../../assembler/known-statements';
import { toolsetFor } from '../../dialects/assembler';
import { linkerDialect } from '../../dialects/linker';
import { cpuFiles, loadCpu } from '../cpu-module';
import { tuneEngine } from '../engine';
import { SUCCESS, wrongCall } from '../exit';
import type { BundleLoader } from '../launch';
import { type LinkArguments, readArguments } from '../link/arguments';
import { checkOptions } from '../link/options';
import { chooseDialect, textOption } from '../long-options';
import { assemblyOptionsOf, BUILD_COMMAND, wantedOf } from './options';
import { Project } from './project';
import { watch, watchWithOwnCpu } from './watch';

const TYPICAL_MODULE_BYTES = 8000;

function openProject({ options: given, inputs }: LinkArguments, load: BundleLoader): Project {
  const cpu = loadCpu(textOption(given, 'cpu'), load);
  const values = { ...given, cpu: cpu.name };
  const toolset = toolsetFor(cpu, chooseDialect(values));
  const project = new Project({
    command: BUILD_COMMAND.name,
    values,
    inputs,
    load,
    toolset,
    cpuFiles: cpuFiles(textOption(given, 'cpu')),
    options: assemblyOptionsOf(values),
    wanted: wantedOf(values),
    knownStatements: new KnownStatements(),
    strict: given.strict === true,
    // Objects that describe themselves need no linker that knows their CPU.
    linkerDialect: linkerDialect(chooseDialect(values), toolset.target.selfDescribing ? undefined : cpu.name),
  });
  tuneEngine(project.sources.length * TYPICAL_MODULE_BYTES);
  return project;
}

export function runBuild(args: readonly string[], load: BundleLoader): number {
  const call = readArguments(BUILD_COMMAND, args);
  checkOptions(call.options);
  if (call.inputs.length === 0) throw wrongCall('no files to build');
  const open = (): Project => openProject(call, load);
  if (!call.options.watch) return open().build();
  const [ownCpu] = cpuFiles(textOption(call.options, 'cpu'));
  if (ownCpu === undefined) watch(open(), BUILD_COMMAND.name);
  else watchWithOwnCpu(open, ownCpu, BUILD_COMMAND.name, call);
  return SUCCESS;
}
