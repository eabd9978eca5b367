/** The linker as a library function. */
import { type Diagnostic, hasErrors, warningsAsErrors } from '../diagnostics/diagnostic';
import { linkerDialect } from '../dialects/linker';
import type { DialectName } from '../dialects/names';
import type { LinkerDialect } from '../linker/dialect';
import { linkImage } from '../linker/link-image';
import type { Definition } from '../linker/request';
import type { CommandInput } from '../linker/script/command-inputs';
import { withScripts } from '../linker/script/request';
import type { ObjectModule } from '../object/model';
import { type FileContent, type FileReader, type Files, isContent } from '../source/files';
import type { Int } from '../support/int';
import { checkedReader, checkLists, dialectNamed, entriesOf, wholeNumber } from './arguments';
import { type LinkedProgram, programOf } from './program';

export type { LinkedProgram } from './program';

/** An object to link: its text or bytes, a module from `assemble`, a named content, or the path of one of `files`. */
export type LinkObject = FileContent | ObjectModule | { readonly name: string; readonly content: FileContent };

/** Values by name: a number, or an expression as `-b` and `-g` take it. */
export type Assignments = Readonly<Record<string, Int | string>>;

export interface LinkOptions {
  /** The default is `2.0`. Objects of any format link in any dialect. */
  readonly dialect?: DialectName;
  /** In the `sdcc` dialect, which of its linkers to be. By default the objects decide. */
  readonly cpu?: string;
  /** What paths, libraries and scripts are read from. */
  readonly files?: Files;
  /** The start of each area, as by `-b`. */
  readonly areas?: Assignments;
  /** Global symbols to define, as by `-g`. */
  readonly globals?: Assignments;
  /** As by `-l`, each sought in all of `libraryFolders`. */
  readonly libraries?: readonly string[];
  readonly libraryFolders?: readonly string[];
  /** The text of a GNU ld script. */
  readonly script?: string;
  /** Drop each module's piece of an area that nothing reaches. */
  readonly gcSections?: boolean;
  /** By default, as the dialect has it. */
  readonly caseSensitive?: boolean;
  /** Warnings are errors. */
  readonly strict?: boolean;
}

/** `ok` says that there were no errors, and so that there is a program. */
export type LinkResult = { readonly diagnostics: readonly Diagnostic[] } & (
  | { readonly ok: true; readonly program: LinkedProgram }
  | { readonly ok: false; readonly program: undefined }
);

const SCRIPT_NAME = 'script.ld';

function definitionsOf(option: string, assignments: Assignments | undefined): Definition[] {
  return entriesOf(option, assignments).map(([name, value]) => {
    if (typeof value === 'string') return { text: `${name}=${value}` };
    const number = wholeNumber(option, name, value);
    return { text: `${name}=${number < 0n ? number : `0x${number.toString(16).toUpperCase()}`}` };
  });
}

function dialectOf({ dialect: given, cpu }: LinkOptions): LinkerDialect {
  const name = dialectNamed(given);
  const dialect = linkerDialect(name, cpu);
  if (cpu !== undefined && dialect.forModules) throw new RangeError(`the ${name} dialect has no linker for '${cpu}'`);
  return dialect;
}

const isModule = (object: object | undefined): object is ObjectModule =>
  ArrayBuffer.isView((object as ObjectModule | undefined)?.code);

function faultOf(object: unknown): string {
  if (object === undefined) return 'is undefined: did its assembly fail?';
  const isResult = typeof object === 'object' && object !== null && 'diagnostics' in object;
  return isResult
    ? "is an assembly's whole result: give its object or module"
    : "is not an assembly's object or module";
}

function checkOptions(options: LinkOptions): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('the options must be an object');
  checkLists(options, ['libraries', 'libraryFolders']);
  if (options.script !== undefined && !isContent(options.script))
    throw new TypeError("'script' must be a script's text");
}

/** Gives every content that was passed directly a path, so that the core reads them all in one way. */
function gatherInputs(
  objects: readonly LinkObject[],
  options: LinkOptions,
): { inputs: CommandInput[]; reader: FileReader } {
  const contents = new Map<string, FileContent>();
  const store = (name: string, content: FileContent): string => {
    const path = contents.has(name) ? `${contents.size + 1}/${name}` : name;
    contents.set(path, content);
    return path;
  };
  const inputs = objects.map((object, index): CommandInput => {
    const unnamed = `object${index + 1}.rel`;
    if (typeof object === 'string' && !/[\r\n]/.test(object)) return { type: 'file', name: object };
    if (isContent(object)) return { type: 'file', name: store(unnamed, object) };
    if (isModule(object)) return { type: 'module', module: object };
    if (isContent(object?.content)) return { type: 'file', name: store(object.name ?? unnamed, object.content) };
    throw new TypeError(`object ${index + 1} of the link ${faultOf(object)}`);
  });
  if (options.script !== undefined) inputs.push({ type: 'script', name: store(SCRIPT_NAME, options.script) });
  const files = checkedReader(options.files);
  return {
    inputs,
    reader: { read: (path) => contents.get(path) ?? files.read(path), list: (folder) => files.list?.(folder) },
  };
}

/**
 * Links objects in memory, in the order given. Faults in them come back as diagnostics; only a wrong argument
 * throws: a `RangeError` for an unknown dialect or CPU, a `TypeError` for a value of the wrong kind.
 */
export function link(objects: readonly LinkObject[], options: LinkOptions = {}): LinkResult {
  if (!Array.isArray(objects)) throw new TypeError('the objects to link must be an array');
  checkOptions(options);
  const requested = dialectOf(options);
  const { libraries = [], libraryFolders: folders = [], caseSensitive, gcSections } = options;
  const { request, diagnostics: scriptFaults } = withScripts(
    {
      ...gatherInputs(objects, options),
      libraries: libraries.map((name) => ({ name, folders })),
      areaBases: definitionsOf('areas', options.areas),
      globals: definitionsOf('globals', options.globals),
      caseSensitive,
      gcSections,
    },
    requested,
  );
  const outcome = request && linkImage(request, requested);
  const found = [...scriptFaults, ...(outcome?.diagnostics ?? [])];
  const diagnostics = options.strict ? warningsAsErrors(found) : found;
  if (hasErrors(diagnostics) || !request || !outcome?.image) return { ok: false, diagnostics, program: undefined };
  return { ok: true, diagnostics, program: programOf(outcome.image, outcome.dialect, request) };
}
