/** From the names that users write to the paths that they mean. */
import type { CommandStyle } from '../../linker/command-style';
import { type FileReader, type FoundFile, findFile } from '../../source/files';
import { extensionOf, folderOf, joinPath, withoutExtension, withoutFileType } from '../../source/paths';

/** A name with blanks is looked for among this many words. */
const MAX_WORDS_IN_NAME = 8;
/** A line with more words was written by a program, and trying their combinations would take long. */
const MAX_WORDS_TO_COMBINE = 500;

export interface Word {
  readonly text: string;
  /** Its place in the line. */
  readonly at: number;
  readonly length: number;
}

type ExtensionRule = Pick<CommandStyle, 'replacesExtensions'>;

/** Where an extension is replaced, `rom.v2` still means `rom.v2.rel` before `rom.rel`. */
function spellingsOf(name: string, extension: string, { replacesExtensions }: ExtensionRule): string[] {
  const own = extensionOf(name).toLowerCase();
  if (own === '') return [name + extension, name];
  if (!replacesExtensions) return [name, name + extension];
  const replaced = withoutExtension(name) + extension;
  return own === extension ? [replaced, name + extension, name] : [name + extension, replaced, name];
}

/** The file that a message names when none of the candidates exists. */
export const expectedPath = (name: string, extension: string, { replacesExtensions }: ExtensionRule): string =>
  replacesExtensions || extensionOf(name) === '' ? withoutFileType(name) + extension : name;

/** The paths that a name may mean, the likeliest first. */
export function candidatesFor(name: string, extension: string, style: ExtensionRule, folder = ''): string[] {
  const names = spellingsOf(name, extension, style);
  const beside = folder !== '' && folderOf(name) === '' ? names.map((path) => joinPath(folder, path)) : [];
  return [...new Set([...beside, ...names])];
}

export const findCommandFile = (reader: FileReader, name: string, style: CommandStyle): FoundFile | undefined =>
  findFile(
    reader,
    style.commandExtensions.flatMap((extension) => candidatesFor(name, extension, style)),
  );

/**
 * The file names in a line of commands, from `start` up to a comment.
 * Blanks and commas separate them, unless they are in quotes or only the words together name a file.
 */
export function namesIn(line: string, start: number, style: CommandStyle, reader: FileReader, folder: string): Word[] {
  const comment = line.slice(start).search(/(^|\s);/);
  const text = (comment < 0 ? line : line.slice(0, start + comment)).trimEnd();
  const pattern = style.oneNamePerLine ? /"([^"]*)"|\S.*/g : /"([^"]*)"|[^\s,]+/g;
  pattern.lastIndex = start;
  const words = [...text.matchAll(pattern)].map((match) => ({
    text: match[1] ?? match[0],
    at: match.index,
    length: match[0].length,
  }));
  if (words.length === 1 || words.length > MAX_WORDS_TO_COMBINE) return words;
  // Replacing the extension would cut off the words after a dot.
  const exists = (name: string): boolean =>
    findFile(reader, candidatesFor(name, '.rel', /\s/.test(name) ? { replacesExtensions: false } : style, folder)) !==
    undefined;

  const names: Word[] = [];
  for (let index = 0; index < words.length; index++) {
    const { at } = words[index];
    const following = exists(words[index].text) ? [] : words.slice(index + 1, index + MAX_WORDS_IN_NAME);
    const last = following.findLastIndex((word) => exists(text.slice(at, word.at + word.length)));
    const length = last < 0 ? 0 : following[last].at + following[last].length - at;
    names.push(last < 0 ? words[index] : { text: text.slice(at, at + length), at, length });
    index += last + 1;
  }
  return names;
}
