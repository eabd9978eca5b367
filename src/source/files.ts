import { normalisePath, withSlashes } from './paths';

export type FileContent = string | Uint8Array;

export const isContent = (value: unknown): value is FileContent =>
  typeof value === 'string' || (ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1);

/** All that the assembler and the linker know of a file system. */
export interface FileReader {
  /** The file's content, or undefined if there is no such file. */
  read(path: string): FileContent | undefined;
  /** The names in a folder ('' is the working folder). With it, a name in the wrong letter case is still found. */
  list?(folder: string): readonly string[] | undefined;
}

/** Files for the library API: contents by path, or a reader. */
export type Files = Readonly<Record<string, FileContent>> | FileReader;

export interface FoundFile {
  /** The path that worked, which may differ from the one asked for in letter case and separators. */
  readonly path: string;
  readonly content: FileContent;
}

export function readerOf(files: Files = {}): FileReader {
  if (typeof files.read === 'function') return files as FileReader;
  const entries = Object.entries(files as Record<string, FileContent>);
  const contents = new Map(entries.map(([path, content]) => [normalisePath(path), content]));
  return {
    read: (path) => contents.get(normalisePath(path)),
    list(folder) {
      const prefix = normalisePath(folder).replace(/([^/])$/, '$1/');
      const inside = [...contents.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))];
    },
  };
}

/** A reader for many look-ups in a row, which lists each folder once. */
export function withListsKept(reader: FileReader): FileReader {
  const lists = new Map<string, readonly string[] | undefined>();
  return {
    read: (path) => reader.read(path),
    list(folder) {
      if (!lists.has(folder)) lists.set(folder, reader.list?.(folder));
      return lists.get(folder);
    },
  };
}

/** The path as the file system spells it, when each part matches apart from letter case. */
export function matchLetterCase(reader: FileReader, path: string): string | undefined {
  const parts = withSlashes(path).split('/');
  let folder = '';
  for (const [index, part] of parts.entries()) {
    let actual: string | undefined = part;
    if (part !== '' && part !== '.' && part !== '..') {
      const names = reader.list?.(folder) ?? [];
      const wanted = part.toLowerCase();
      if (!names.includes(part))
        actual = names.filter((name) => name.length === part.length && name.toLowerCase() === wanted).sort()[0];
    }
    if (actual === undefined) return undefined;
    folder += index < parts.length - 1 ? `${actual}/` : actual;
  }
  return folder;
}

/** The first candidate that exists. An exact name anywhere wins over one in another letter case. */
export function findFile(reader: FileReader, candidates: readonly string[]): FoundFile | undefined {
  for (const candidate of candidates) {
    const path = withSlashes(candidate);
    const content = reader.read(path);
    if (content !== undefined) return { path, content };
  }
  for (const candidate of candidates) {
    const path = matchLetterCase(reader, candidate);
    const content = path === undefined ? undefined : reader.read(path);
    if (path !== undefined && content !== undefined) return { path, content };
  }
  return undefined;
}
