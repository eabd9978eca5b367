/** One source file of a build. */
import { assembleModule } from '../../assembler';
import type { KnownStatements } from '../../assembler/known-statements';
import { productsOf, type Wanted } from '../../assembler/products';
import type { AssemblyOptions } from '../../assembler/settings';
import { sourceMapOf } from '../../assembler/source-map';
import { sourceExtensionOf } from '../../assembler/target';
import type { Toolset } from '../../assembler/toolset';
import { type Diagnostic, hasErrors, warningsAsErrors } from '../../diagnostics/diagnostic';
import type { CommandInput } from '../../linker/script/command-inputs';
import type { FileReader } from '../../source/files';
import { withoutExtension } from '../../source/paths';
import { findSource, missingSource } from '../assembler/file-names';
import type { OutputFile } from '../linker/outputs';

export interface UnitSettings {
  readonly toolset: Toolset;
  readonly options: AssemblyOptions;
  readonly wanted: Wanted;
  readonly strict: boolean;
  readonly knownStatements: KnownStatements;
}

export interface Unit {
  /** Undefined if it did not assemble. */
  readonly input: CommandInput | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly messages: readonly string[];
  /** Its object, which has no bytes after an error, and its listing with the hints. */
  readonly objectFiles: readonly OutputFile[];
  readonly listingFiles: readonly OutputFile[];
}

/** What the linker reads by itself: objects, libraries and scripts. Any other file is a source. */
export const isSource = (name: string): boolean => !/\.(rel|o|obj|a|lib|ld|lds)$/i.test(name);

export function assembleUnit(name: string, reader: FileReader, settings: UnitSettings): Unit {
  const { toolset, options, wanted, strict, knownStatements } = settings;
  const extension = sourceExtensionOf(toolset.target);
  const source = findSource(reader, name, extension);
  if (source === undefined) {
    return {
      input: undefined,
      diagnostics: [missingSource(name, extension, reader)],
      messages: [],
      objectFiles: [],
      listingFiles: [],
    };
  }
  const request = { sources: [source], reader, options, wantsListing: wanted.listing, knownStatements };
  const assembled = assembleModule(toolset, request);
  const diagnostics = strict ? warningsAsErrors(assembled.diagnostics) : assembled.diagnostics;
  const failed = hasErrors(diagnostics);
  const { object, listing, hints } = productsOf(assembled, failed, toolset.dialect, wanted, {});
  const stem = withoutExtension(source.path);
  const listingFiles = [
    { path: `${stem}.lst`, bytes: listing },
    { path: `${stem}.hlr`, bytes: hints },
  ];
  return {
    input: failed ? undefined : { type: 'module', module: assembled.module, source: sourceMapOf(toolset, request) },
    diagnostics,
    messages: assembled.messages,
    objectFiles: wanted.object ? [{ path: `${stem}.rel`, bytes: object }] : [],
    listingFiles: listingFiles.filter((file) => file.bytes !== undefined),
  };
}
