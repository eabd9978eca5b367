/** From options to a link request. */
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import type { LinkerDialect } from '../../linker/dialect';
import type { LinkRequest } from '../../linker/request';
import { type CommandInput, needsScripts, type ScriptRequest, toLinkInputs } from '../../linker/script/command-inputs';
import type { FileReader } from '../../source/files';
import type * as ScriptBundle from '../entries/link-script';
import type { BundleLoader } from '../launch';
import { listOption, type OptionValues, textOption } from '../long-options';
import { type Destination, destinationOf } from './destination';
import { orphanSeverityOf } from './options';

export interface LinkCall {
  readonly options: OptionValues;
  /** Modules in memory may stand among the files. */
  readonly inputs: readonly CommandInput[];
  readonly dialect: LinkerDialect;
  readonly reader: FileReader;
  readonly load: BundleLoader;
}

export interface LinkPlan {
  /** Undefined when a script or a library is at fault. */
  readonly request: LinkRequest | undefined;
  readonly destination: Destination;
  /** The script's `OUTPUT_ARCH`. */
  readonly architecture?: string;
  readonly diagnostics: readonly Diagnostic[];
}

function requestOf({ options, inputs, reader }: LinkCall): ScriptRequest {
  return {
    reader,
    inputs,
    caseSensitive: options.caseSensitive ? true : undefined,
    wanted: listOption(options, 'undefined'),
    areaBases: listOption(options, 'sectionStart').map((text) => ({ text })),
    checked: true,
    checksReservedSpace: true,
    entry: textOption(options, 'entry'),
    gcSections: options.gcSections === true,
    orphanSeverity: orphanSeverityOf(options),
    definitions: listOption(options, 'defsym'),
    searchFolders: listOption(options, 'libraryPath'),
    writesElf: (script) => destinationOf(options, script).format === 'elf',
    namesOtherFormat: (script) => destinationOf({ oformat: options.oformat }, script).format !== 'elf',
  };
}

/** `--section-start` is `-b` here, but a Makefile that was written for ld means something else by it. */
function warnOfDecimalStarts(options: OptionValues): Diagnostic[] {
  return listOption(options, 'decimalStart').map((text) => ({
    severity: 'warning',
    code: 'command',
    message: `the address in '--section-start ${text}' is not hexadecimal here, as it would be for GNU ld`,
    hint: `write ${text.replace('=', '=0x')} for that, or use -b`,
  }));
}

function planWithScripts({ options, dialect, load }: LinkCall, given: ScriptRequest): LinkPlan {
  const { request, script, ...outcome } = load<typeof ScriptBundle>('link-script').withScripts(given, dialect);
  const diagnostics = [...warnOfDecimalStarts(options), ...outcome.diagnostics];
  const destination = destinationOf(options, script, diagnostics);
  return {
    request: hasErrors(diagnostics) ? undefined : request,
    destination,
    architecture: script.architecture?.text,
    diagnostics,
  };
}

/** Reads the scripts and finds the libraries. The script code is only loaded if the link has a use for it. */
export function planLink(call: LinkCall): LinkPlan {
  const given = requestOf(call);
  const diagnostics = warnOfDecimalStarts(call.options);
  const inputs = toLinkInputs(given.inputs, given.reader, given.searchFolders ?? [], diagnostics);
  if (needsScripts(given, inputs)) return planWithScripts(call, given);
  const request = hasErrors(diagnostics) ? undefined : { ...given, inputs };
  return { request, destination: destinationOf(call.options), diagnostics };
}
