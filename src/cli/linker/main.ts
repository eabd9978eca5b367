/** The classic linker command: `aslink`, and `sdld` with its siblings. */
import { type Diagnostic, hasErrors, warningsAsErrors } from '../../diagnostics/diagnostic';
import type { CommandStyle } from '../../linker/command-style';
import type { LinkerDialect } from '../../linker/dialect';
import { linkImage } from '../../linker/link-image';
import type { LinkRequest } from '../../linker/request';
import { explainWhy } from '../../linker/why';
import { baseName } from '../../source/paths';
import { Disk, statusOf } from '../disk';
import { tuneEngine } from '../engine';
import type * as Scripts from '../entries/link-script';
import { FAILURE, SUCCESS, wrongCall } from '../exit';
import type { BundleLoader, Preset } from '../launch';
import { listOption, type OptionValues, takeLongOptions, textOption } from '../long-options';
import { print, printDiagnostics, STDOUT } from '../terminal';
import { CommandReader } from './commands';
import { withNamingHint } from './first-name';
import { describeCommand, dialectOf, fillOf } from './options';
import { type Call, type OutputFile, type Outputs, outputsOf, unmadeImage, withheld } from './outputs';
import { objectPaths, requestOf } from './request';
import type { NamedFile, Settings } from './settings';

const SAMPLED_FILES = 8;

function printLines(lines: readonly string[], prefix = ''): void {
  print(STDOUT, lines.map((line) => `${prefix}${line}\n`).join(''));
}

function settingsOf(
  { settings }: CommandReader,
  options: OptionValues,
  dialect: LinkerDialect,
  diagnostics: Diagnostic[],
): Settings {
  if (options.binary) settings.format = 'binary';
  settings.fill = fillOf(options);
  const output = textOption(options, 'output');
  if (output !== undefined && baseName(output) === '') throw wrongCall(`--output needs a file's name, not '${output}'`);
  if (settings.echo) printLines(settings.echoed, dialect.commands.echoPrefix);
  if (settings.sdcdb) {
    const message = 'source-level debugging with a .cdb file (-y) is not supported';
    const hint = "leave out sdcc's --debug; -j writes the symbols for NoICE";
    if (dialect.commands.refusesDebugFile) throw wrongCall(message, hint);
    diagnostics.push({ severity: 'warning', code: 'command', message: `${message}, so none is written` });
  }
  return settings;
}

/** Undefined if the script has an error. */
function withScript(
  request: LinkRequest,
  dialect: LinkerDialect,
  { options, load, diagnostics }: Call,
): LinkRequest | undefined {
  const name = textOption(options, 'script');
  const gcSections = options.gcSections === true;
  if (name === undefined && !gcSections) return request;
  const inputs = name === undefined ? request.inputs : [...request.inputs, { type: 'script' as const, name }];
  const outcome = load<typeof Scripts>('link-script').withScripts({ ...request, inputs, gcSections }, dialect);
  diagnostics.push(...outcome.diagnostics);
  return outcome.request;
}

/** The size of the objects, judged by the last few. */
function estimatedBytes(files: readonly NamedFile[], style: CommandStyle): number {
  const sizes = files.slice(-SAMPLED_FILES).map((file) => statusOf(objectPaths(file, style)[0])?.size ?? 0);
  return (sizes.reduce((sum, size) => sum + size) * files.length) / sizes.length;
}

function writeFiles(disk: Disk, files: readonly OutputFile[], backdated: boolean): void {
  for (const { path, bytes } of files) {
    if (bytes === undefined) disk.removeStale(path);
    else disk.write(path, bytes, { backdated });
  }
}

/** After an error the originals still write the image, so it is dated in the past. Under a script none is left. */
function deliver(command: string, { images, reports }: Outputs, { options, disk, diagnostics }: Call): number {
  const shown = options.strict ? warningsAsErrors(diagnostics) : diagnostics;
  const failed = hasErrors(shown);
  printDiagnostics(command, shown);
  const paths = [...images, ...reports].filter(({ bytes }) => bytes).map(({ path }) => path);
  disk.checkOutputs(paths);
  writeFiles(disk, reports, false);
  writeFiles(disk, failed && options.script !== undefined ? withheld(images) : images, failed);
  return failed ? FAILURE : SUCCESS;
}

function readCall(args: readonly string[], preset: Preset, load: BundleLoader): [Call, LinkerDialect] {
  const description = describeCommand(preset);
  const given = takeLongOptions(description, args);
  const requested = dialectOf(given.options, preset);
  const disk = new Disk();
  const diagnostics: Diagnostic[] = [];
  const commands = new CommandReader(requested, disk, diagnostics);
  commands.readArguments(given.rest);
  const { options } = takeLongOptions(description, [...commands.longOptions, ...args]);
  const settings = settingsOf(commands, options, requested, diagnostics);
  if (settings.help) takeLongOptions(description, ['--help', '--dialect', requested.name]);
  if (settings.files.length === 0) {
    printDiagnostics(preset.command, diagnostics);
    throw wrongCall('no files to link');
  }
  return [{ options, settings, disk, load, diagnostics }, requested];
}

export function linkCommand(args: readonly string[], preset: Preset, load: BundleLoader): number {
  const [call, requested] = readCall(args, preset, load);
  const { options, settings, disk, diagnostics } = call;
  const request = withScript(requestOf(settings, requested.commands, disk), requested, call);
  tuneEngine(estimatedBytes(settings.files, requested.commands));
  const { image, dialect = requested, diagnostics: found = [] } = request ? linkImage(request, requested) : {};
  for (const diagnostic of withNamingHint(found, settings.files, dialect.commands, disk)) diagnostics.push(diagnostic);
  if (request === undefined || image === undefined) return deliver(preset.command, unmadeImage(call, dialect), call);

  printLines(listOption(options, 'why').flatMap((name) => explainWhy(image, name)));
  return deliver(preset.command, outputsOf({ ...call, image, dialect, request }), call);
}
