/** Inputs as GNU ld takes them. A plain link needs this much, so it must import no more of the script code. */
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import { bytesOf, decodeLines, looksBinary } from '../../source/decode';
import { type FileReader, type FoundFile, findFile } from '../../source/files';
import { extensionOf, joinPath } from '../../source/paths';
import type { LinkInput, LinkRequest } from '../request';
import type { Script } from './syntax';

export type CommandInput =
  | Exclude<LinkInput, { type: 'group' }>
  /** `-l` */
  | { readonly type: 'library'; readonly name: string; readonly span?: Span }
  /** `-T`. The files that it names are linked at its place. */
  | { readonly type: 'script'; readonly name: string }
  | { readonly type: 'group'; readonly inputs: readonly CommandInput[] };

export interface ScriptRequest extends Omit<LinkRequest, 'inputs' | 'layout'> {
  readonly inputs: readonly CommandInput[];
  /** From `-e`: a symbol or a number. It overrides `ENTRY`. */
  readonly entry?: string;
  readonly gcSections?: boolean;
  /** How to report a piece that the script's rules leave out. By default it is placed in silence. */
  readonly orphanSeverity?: Diagnostic['severity'];
  /** Each `symbol=expression` of `--defsym`. */
  readonly definitions?: readonly string[];
  /** `-L` */
  readonly searchFolders?: readonly string[];
  /** Whether the output is going to be ELF, which the script may have a say in. */
  readonly writesElf?: (script: Script) => boolean;
  /** Whether another format is asked for in ld's own words. ld then merges no ELF sections. */
  readonly namesOtherFormat?: (script: Script) => boolean;
}

/** The inputs without the groups around them. */
export const ungrouped = (inputs: readonly CommandInput[]): Exclude<CommandInput, { type: 'group' }>[] =>
  inputs.flatMap((input) => (input.type === 'group' ? ungrouped(input.inputs) : [input]));

const ELF_MAGIC = [0x7f, 0x45, 0x4c, 0x46];

/** Whether a file is an ELF object, or an archive of them. */
export function holdsElf(reader: FileReader, name: string): boolean {
  const bytes = bytesOf(reader.read(name) ?? '');
  for (let at = bytes.indexOf(ELF_MAGIC[0]); at >= 0; at = bytes.indexOf(ELF_MAGIC[0], at + 1)) {
    if (ELF_MAGIC.every((byte, index) => bytes[at + index] === byte)) return true;
  }
  return false;
}

/** ELF and `.rel` inputs cannot be mixed, so the first one tells. */
export function startsWithElf(reader: FileReader, inputs: readonly LinkInput[]): boolean {
  const [first] = ungrouped(inputs);
  return first?.type === 'module'
    ? first.module.format.startsWith('elf')
    : first !== undefined && holdsElf(reader, first.name);
}

/** Whether the classic layout will not do. @param inputs the request's, with the libraries found */
export function needsScripts(request: ScriptRequest, inputs: readonly LinkInput[]): boolean {
  const { reader, entry, gcSections, definitions = [] } = request;
  if (entry !== undefined || gcSections || definitions.length > 0 || startsWithElf(reader, inputs)) return true;
  return ungrouped(request.inputs).some(
    (input) => input.type === 'script' || (input.type === 'file' && implicitScript(reader, input.name) !== undefined),
  );
}

const OBJECT_EXTENSIONS = ['', '.rel', '.o', '.obj', '.lib'];
const OBJECT_HEADER = /^\s*(?:;|!<|[XDQ][HL]?\d?\s*$)/;

/** The file, if it is neither an object nor a library. ld takes such an input for a script that adds to the others. */
export function implicitScript(reader: FileReader, name: string): FoundFile | undefined {
  if (OBJECT_EXTENSIONS.includes(extensionOf(name).toLowerCase())) return undefined;
  const content = reader.read(name);
  if (content === undefined || looksBinary(content)) return undefined;
  const text = decodeLines(content.slice(0, 1024)).find((line) => line.trim() !== '') ?? '';
  return OBJECT_HEADER.test(text) || /\.(?:asm|s)$/i.test(name) ? undefined : { path: name, content };
}

/** `-lNAME` is `libNAME.a` or ASxxxx's `NAME.lib`; `-l:FILE` is that very file. */
function findLibrary(reader: FileReader, name: string, folders: readonly string[]): string | undefined {
  const files = name.startsWith(':') ? [name.slice(1)] : [`lib${name}.a`, `${name}.lib`, `lib${name}.lib`];
  if (/\.(?:lib|a)$/i.test(name)) files.push(name);
  return findFile(
    reader,
    [...folders, ''].flatMap((folder) => files.map((file) => joinPath(folder, file))),
  )?.path;
}

/** Finds the libraries of `-l`, and leaves the scripts out. */
export function toLinkInputs(
  inputs: readonly CommandInput[],
  reader: FileReader,
  folders: readonly string[],
  diagnostics: Diagnostic[],
): LinkInput[] {
  return inputs.flatMap((input): LinkInput[] => {
    if (input.type === 'script') return [];
    if (input.type === 'group')
      return [{ type: 'group', inputs: toLinkInputs(input.inputs, reader, folders, diagnostics) }];
    if (input.type !== 'library') return [input];
    const { name, span } = input;
    const path = findLibrary(reader, name, folders);
    if (path !== undefined) return [{ type: 'file', name: path, span }];
    const sought = name.startsWith(':') ? name.slice(1) : `lib${name}.a or ${name}.lib`;
    const hint = `there is no ${sought} in ${[...folders, 'the working folder'].join(', ')}; -L adds a folder`;
    diagnostics.push({ severity: 'error', code: 'missing-file', message: `cannot find -l${name}`, span, hint });
    return [];
  });
}
