/** Finds the argument of a flag on the command line, where the shell has split the words. */
import type { CommandStyle } from '../../linker/command-style';
import { findLibraries } from '../../linker/libraries';
import { type FileReader, findFile } from '../../source/files';
import { wrongCall } from '../exit';
import { candidatesFor, findCommandFile } from './file-names';
import { actionOf, type Flag } from './flags';

interface Surroundings {
  readonly style: CommandStyle;
  readonly reader: FileReader;
  /** The `-k` folders so far. */
  readonly folders: readonly string[];
}

/** Whether a name leads to what the flag takes. */
function exists({ action }: Flag, name: string, { style, reader, folders }: Surroundings): boolean {
  if (action === 'libraryFolder') return reader.list?.(name) !== undefined;
  if (action === 'library') return findLibraries(reader, { name, folders }).length > 0;
  return action === 'commandsFromFile' && findCommandFile(reader, name, style) !== undefined;
}

/**
 * Whether the rest of a flag's word is its argument. The originals read `-lm x` as `-l x -m`, and we do too, unless
 * only the other reading makes sense.
 */
export function isAttached(flag: Flag, rest: string, next: string | undefined, surroundings: Surroundings): boolean {
  const { style, reader } = surroundings;
  if (rest === '') return false;
  if (flag.text.endsWith('+') || [...rest].some((letter) => !actionOf(style, letter))) return true;
  // The echo flags are what people have always joined to -f.
  if (flag.action === 'commandsFromFile' && /^[np]$/i.test(rest)) return false;
  if (next === undefined) return true;
  if (exists(flag, next, surroundings)) return false;
  if (next[0] === '-' || exists(flag, rest, surroundings)) return true;
  const namesLibrary = flag.action === 'library' || flag.action === 'libraryFolder';
  return namesLibrary && findFile(reader, candidatesFor(next, '.rel', style)) !== undefined;
}

/** @param words the words after `first`, the next one last. The parts of `AREA = 0x100` are taken from them. */
export function takeArgument(flag: Flag, first: string, words: string[]): string {
  let text = first;
  if (flag.argument?.includes('=')) {
    while (words.length > 0 && (text.endsWith('=') || words.at(-1)?.startsWith('='))) text += words.pop();
    if (!text.includes('=') && /^(\d+|0x[\da-f]+)$/i.test(words.at(-1) ?? '')) {
      throw wrongCall(`-${flag.text} needs an '='`, `write -${flag.text} ${text}=${words.at(-1)}`);
    }
  }
  if (text === '') throw wrongCall(`-${flag.text} needs an argument: -${flag.text} ${flag.argument}`);
  return text;
}
