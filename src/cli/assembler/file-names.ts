/** Which files an assembler's command line reads and writes. */
import type { CommandLineRules } from '../../assembler/command-line';
import type { SourceFile } from '../../assembler/settings';
import { sourceExtensionOf } from '../../assembler/target';
import type { Toolset } from '../../assembler/toolset';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { dialectHint } from '../../dialects/names';
import { looksLikeObject } from '../../object/looks-like-object';
import { type FileReader, findFile, matchLetterCase } from '../../source/files';
import { missingFileHint } from '../../source/missing-file';
import { baseName, extensionOf, folderOf, withoutExtension, withoutFileType, withSlashes } from '../../source/paths';
import { wrongCall } from '../exit';
import type { FlagValues } from './flags';

const OBJECT_EXTENSION = '.rel';
const LOOKS_LIKE_SOURCE = /\.(asm|s|inc)$/i;
const OUTPUT_FIRST_HINT = dialectHint('naming the output before the sources', ['5.44', 'sdcc']);

export interface FilePlan {
  readonly sources: readonly SourceFile[];
  /** The output files' path without an extension. */
  readonly stem: string;
  readonly objectPath: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** A dot in a name does not prove that it has an extension, so both readings are tried. */
export function findSource(reader: FileReader, name: string, extension: string): SourceFile | undefined {
  return findFile(reader, extensionOf(name) === '' ? [name + extension, name] : [name, name + extension]);
}

export function missingSource(name: string, extension: string, reader?: FileReader): Diagnostic {
  const path = extensionOf(name) === '' ? name + extension : name;
  return {
    severity: 'error',
    code: 'file',
    message: `cannot find the source file '${path}'`,
    legacy: [`${path}: cannot open.`],
    hint: reader && missingFileHint(reader, path),
  };
}

/** The name as typed, so that a Makefile finds its target, in the folder as the disk spells it. */
function inExistingFolder(reader: FileReader, path: string): string {
  const folder = folderOf(withSlashes(path));
  const exists = folder === '' || reader.list?.(folder) !== undefined;
  return (exists ? folder : (matchLetterCase(reader, folder) ?? folder)) + baseName(path);
}

function sourceStem(name: string, found: SourceFile | undefined): string {
  if (found === undefined) return withoutFileType(name);
  const gainedExtension = found.path.length > name.length;
  return gainedExtension ? name : withoutExtension(name);
}

function mistakenOutput(reader: FileReader, output: string, rules: CommandLineRules): Diagnostic[] {
  if (!LOOKS_LIKE_SOURCE.test(output) || reader.read(output) === undefined) return [];
  const message = `'${output}' is taken as the output's name, and is not assembled`;
  const hint = 'in this dialect the first of several names is that of the output; put one before the sources';
  if (rules.keepsObjectExtension) throw wrongCall(message, hint);
  return [{ severity: 'warning', code: 'output-name', message, hint }];
}

/** As in `as6811 -o main.rel main.asm`, the second time that `make` runs it. */
function objectAsSource({ path, content }: SourceFile, hint: string | undefined): Diagnostic[] {
  if (extensionOf(path).toLowerCase() !== OBJECT_EXTENSION || !looksLikeObject(content)) return [];
  return [{ severity: 'error', code: 'file', message: `'${path}' is an object, not a source`, hint }];
}

export function planFiles(reader: FileReader, values: FlagValues, { dialect, target }: Toolset): FilePlan {
  const rules = dialect.commandLine;
  const sourceExtension = sourceExtensionOf(target);
  const names = [...values.names];
  const firstName = rules.firstNameIsOutput && names.length > 1 ? names.shift() : undefined;
  const found = names.map((name) => findSource(reader, name, sourceExtension));
  const output = firstName ?? values.outputSuffix ?? '';
  const onlyExtension = /^\.[^./\\]+$/.test(output);
  const stem = inExistingFolder(
    reader,
    output === '' || onlyExtension ? sourceStem(names[0], found[0]) : withoutExtension(output),
  );
  const extension = rules.keepsObjectExtension ? (onlyExtension ? output : extensionOf(output)) : '';
  return {
    sources: found.filter((source) => source !== undefined),
    stem,
    objectPath: stem + (extension || OBJECT_EXTENSION),
    diagnostics: [
      ...(firstName === undefined ? [] : mistakenOutput(reader, firstName, rules)),
      ...names.flatMap((name, index) => {
        const hint = index === 0 && firstName === undefined && names.length > 1 ? OUTPUT_FIRST_HINT : undefined;
        const source = found[index];
        if (source !== undefined) return objectAsSource(source, hint);
        const missing = missingSource(name, sourceExtension, reader);
        return [{ ...missing, hint: hint ?? missing.hint }];
      }),
    ],
  };
}
