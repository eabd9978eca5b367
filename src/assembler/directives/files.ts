/** `.include` and `.incbin`. */
import { COMMA } from '../../source/characters';
import { bytesOf, looksBinary, textOf } from '../../source/decode';
import { type FoundFile, findFile } from '../../source/files';
import { Frame, fileFrameOf } from '../../source/frame';
import { baseName, extensionOf, folderOf, isAbsolute, joinPath } from '../../source/paths';
import { unsigned } from '../../support/int';
import type { Assembly } from '../assembly';
import type { Extent } from '../context';
import { readAbsolute } from '../expression';
import { hasDepthLeft, textOfFile } from '../frames';
import { LIMITS } from '../limits';
import { readDelimited } from '../literals';
import { PLACED } from '../memo';
import { code, type Directives, steering } from '../operation';
import { END } from '../scanner';
import { sourceExtensionOf } from '../target';

/** The dialect's order, or the folder of the file that asks before all others. */
type SearchOrder = 'dialect' | 'beside';

/** Where the originals look comes first. The other folders only turn their errors into successes. */
function searchFolders({ scanner, options, dialect }: Assembly, name: string, order: SearchOrder): string[] {
  if (isAbsolute(name)) return [''];
  const beside = folderOf(fileFrameOf(scanner.frame).file);
  const given = options.includeFolders ?? [];
  const besideFirst = order === 'beside' || (dialect.includeSearch === 'beside' && baseName(name) === name);
  if (besideFirst) return [...new Set([beside, '', ...given])];
  if (dialect.includeSearch !== 'source') return [...new Set(['', beside, ...given])];
  let source = scanner.frame;
  while (source.parent !== undefined) source = source.parent;
  return [...new Set(['', folderOf(source.file), ...given, beside])];
}

function search(assembly: Assembly, candidates: readonly string[]): FoundFile | undefined {
  const { searches, settings, dependencies } = assembly;
  const key = candidates.join('\n');
  if (searches.has(key)) return searches.get(key);
  const found = findFile(settings.reader, candidates);
  searches.set(key, found);
  if (found !== undefined) dependencies.add(found.path);
  return found;
}

function hintForMissing({ scanner }: Assembly, name: string, at: Extent): string | undefined {
  const [first] = scanner.textAt(at);
  if (/[\w.]/.test(first) && !name.startsWith(first)) {
    return `its first character, '${first}', is taken as the delimiter: put the name between quotes`;
  }
  return isAbsolute(name) ? undefined : 'add its folder with -I';
}

/** Finds a file that the source names at `at`. `extension` is tried on a name that has none. */
function locateFile(assembly: Assembly, name: string, at: Extent, order: SearchOrder, extension = ''): FoundFile {
  const folders = searchFolders(assembly, name, order);
  const names = extension !== '' && extensionOf(name) === '' ? [name, name + extension] : [name];
  const found = search(
    assembly,
    names.flatMap((each) => folders.map((folder) => joinPath(folder, each))),
  );
  if (found !== undefined) return found;
  const places = folders.map((folder) => (folder === '' ? 'the working folder' : `'${folder}'`)).join(', ');
  const message = `cannot find '${name}'${isAbsolute(name) ? '' : `; it was sought in ${places}`}`;
  return assembly.scanner.fail('i', message, { at, hint: hintForMissing(assembly, name, at) });
}

function readFileName(assembly: Assembly): { name: string; at: Extent } {
  const { scanner } = assembly;
  scanner.skipBlanks();
  const start = scanner.position;
  const name = textOf(readDelimited(assembly, 'a file name between delimiters'));
  return { name, at: scanner.since(start) };
}

/** Reads a source file once the current line is done. */
export function includeFile(assembly: Assembly, name: string, at: Extent, order: SearchOrder): void {
  const { scanner, state, listing } = assembly;
  const { path, content } = locateFile(assembly, name, at, order, sourceExtensionOf(assembly.settings.target));
  if (!assembly.texts.has(path) && looksBinary(content)) {
    scanner.fail('i', `'${path}' is a binary file, not assembly source`, {
      at,
      hint: '.incbin inserts the bytes of a file',
    });
  }
  if (!hasDepthLeft(assembly, 'i', at, `'${path}' include`)) return;
  if (++state.includes > LIMITS.includes) {
    scanner.stop('i', `a module can include at most ${LIMITS.includes.toLocaleString('en')} files`, { at });
  }
  const { bytes } = textOfFile(assembly, path, content);
  const frame = new Frame(bytes, path, 0, undefined, scanner.frame, scanner.placeAt(at.start, at.end));
  listing.newPage();
  assembly.afterLine = (): void => {
    state.includeModes.push(listing.mode);
    assembly.frame = frame;
  };
}

function include(assembly: Assembly): void {
  const { name, at } = readFileName(assembly);
  includeFile(assembly, name, at, 'dialect');
}

function readOptionalCount(assembly: Assembly): number | undefined {
  const { scanner } = assembly;
  scanner.accept(COMMA);
  const next = scanner.peek();
  return next === END || next === COMMA
    ? undefined
    : Number(unsigned(readAbsolute(assembly).exact, assembly.valueBits));
}

function includeBytes(assembly: Assembly): void {
  const { scanner, output } = assembly;
  const { name, at } = readFileName(assembly);
  const offset = readOptionalCount(assembly) ?? 0;
  const count = readOptionalCount(assembly) ?? Number.POSITIVE_INFINITY;
  // Which file the name means depends on the file that it stands in.
  assembly.memo.depend(PLACED);
  const bytes = bytesOf(locateFile(assembly, name, at, 'dialect').content);
  if (offset >= bytes.length && offset > 0) {
    scanner.fail('i', `'${name}' has ${bytes.length} bytes, so there are none at offset ${offset}`, { at });
  }
  const end = Math.min(bytes.length, offset + count, offset + LIMITS.codeBytes + 1);
  for (let index = offset; index < end; index++) output.byte(bytes[index]);
}

export const FILE_DIRECTIVES: Directives = { '.include': steering(include), '.incbin': code(includeBytes) };
