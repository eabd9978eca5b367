/** Libraries: `ar` archives, and text files that list one object a line. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { isArchive, readArchive } from '../object/archive';
import { definedNames } from '../object/defined-names';
import { decodeLines, looksBinary } from '../source/decode';
import { type FileContent, type FileReader, type FoundFile, findFile } from '../source/files';
import { extensionOf, folderOf, isAbsolute, joinPath } from '../source/paths';
import type { LibraryRequest } from './request';

export interface LibraryMember {
  /** The library's path. */
  readonly library: string;
  /** Its name in the archive, or its line in the list. */
  readonly name: string;
  readonly archive: boolean;
  /** For a member of an archive, the archive's. */
  readonly path: string;
  readonly content: FileContent;
  readonly emits: boolean;
  pulled: boolean;
}

/** A library's symbols, each with the member that defines it, in the order to search them. */
export type Definitions = [name: string, member: LibraryMember][];

export interface Library extends FoundFile {
  /** The folder that the paths in a list start from. */
  readonly folder: string;
  readonly emits: boolean;
}

export interface LibraryContents {
  readonly definitions: Definitions;
  /** The objects that a list names and that are not there. */
  readonly missing: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

const withExtension = (name: string, extension: string): string[] =>
  extensionOf(name) === '' ? [name + extension, name] : [name, name + extension];

export const isLibrary = ({ path, content }: FoundFile): boolean =>
  isArchive(content) || extensionOf(path).toLowerCase() === '.lib';

export function findInFolders(reader: FileReader, { name, folders, emits = true }: LibraryRequest): Library[] {
  return folders.flatMap((folder) => {
    if (folder !== '' && isAbsolute(name)) return [];
    const file = findFile(reader, withExtension(joinPath(folder, name), '.lib'));
    return file ? [{ ...file, folder, emits }] : [];
  });
}

/** A `-l` names a library in each of the `-k` folders that has it. Failing that, it is a path of its own. */
export function findLibraries(reader: FileReader, request: LibraryRequest): Library[] {
  const found = findInFolders(reader, request);
  return found.length > 0 ? found : findInFolders(reader, { ...request, folders: [''] });
}

/** A line is joined to the folder even if it starts with a separator, as `\6809\io` does in the manual. */
function memberPaths({ folder, path }: Library, line: string, besideFirst: boolean): string[] {
  const relative = line.replace(/^[/\\]+/, '');
  const inFolder = folder === '' ? line : joinPath(folder, relative);
  const beside = joinPath(folderOf(path), relative);
  const places = isAbsolute(line) ? [inFolder, line, beside] : besideFirst ? [beside, inFolder] : [inFolder, beside];
  return [...new Set(places)].flatMap((place) => withExtension(place, '.rel'));
}

function readList(reader: FileReader, library: Library, besideFirst: boolean): LibraryContents {
  const definitions: Definitions = [];
  const missing: string[] = [];
  for (const line of decodeLines(library.content)) {
    const name = line.trim();
    if (name === '' || name[0] === ';') continue;
    const candidates = memberPaths(library, name, besideFirst);
    const file = findFile(reader, candidates);
    if (file === undefined) {
      missing.push(candidates[0]);
      continue;
    }
    const member = { library: library.path, name, archive: false, ...file, emits: library.emits, pulled: false };
    for (const symbol of definedNames(file.content)) definitions.push([symbol, member]);
  }
  return { definitions, missing, diagnostics: [] };
}

function readMembers({ path, content, emits }: Library): LibraryContents {
  const { archive, diagnostics } = readArchive(path, content);
  const members = new Map(
    archive?.members.map((entry) => [
      entry,
      { library: path, name: entry.name, archive: true, path, content: entry.content, emits, pulled: false },
    ]),
  );
  const definitions: Definitions = (archive?.index ?? []).map(({ symbol, member }) => [
    symbol,
    members.get(member) as LibraryMember,
  ]);
  return { definitions, missing: [], diagnostics };
}

/** For `besideFirst`, see `LinkerDialect.membersBesideList`. */
export function readLibrary(reader: FileReader, library: Library, besideFirst = false): LibraryContents {
  if (isArchive(library.content)) return readMembers(library);
  if (!looksBinary(library.content)) return readList(reader, library, besideFirst);
  const message = 'not a library: it is neither an archive nor a list of objects';
  return {
    definitions: [],
    missing: [],
    diagnostics: [{ severity: 'error', code: 'library', message, file: library.path }],
  };
}
