/** Reads commands from the command line, from command files and from standard input, in the order given. */
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import type { CommandStyle } from '../../linker/command-style';
import type { LinkerDialect } from '../../linker/dialect';
import type { Definition } from '../../linker/request';
import { decodeLines, looksBinary } from '../../source/decode';
import type { FileReader } from '../../source/files';
import { missingFileHint } from '../../source/missing-file';
import { folderOf } from '../../source/paths';
import { failure, wrongCall } from '../exit';
import { isAttached, takeArgument } from './arguments';
import { expectedPath, findCommandFile, namesIn } from './file-names';
import { applyFlag, type Flag, flagAt, ownerHint, unquote } from './flags';
import { Settings } from './settings';
import { inputLines } from './standard-input';

const NO_ARGUMENT: Definition = { text: '' };
const LONG_OPTION = /^(--[a-z][a-z-]*)(?:[\s=]+(.*))?$/;
const CHOOSING_OPTIONS = ['--dialect', '--cpu'];

export class CommandReader {
  readonly settings = new Settings();
  /** Our own options, from lines of command files. sdcc has no other way to hand them to its linker. */
  readonly longOptions: string[] = [];
  private readonly style: CommandStyle;

  constructor(
    private readonly dialect: LinkerDialect,
    private readonly reader: FileReader,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.style = dialect.commands;
  }

  readArguments(args: readonly string[]): void {
    const words = args.toReversed();
    for (let word = words.pop(); word !== undefined; word = words.pop()) {
      if (word.length > 1 && word[0] === '-') this.readCluster(word, words);
      else this.settings.files.push({ name: word, folder: '', emits: this.settings.emits, span: undefined });
    }
  }

  /** @param words the words after it, the next one last */
  private readCluster(word: string, words: string[]): void {
    const surroundings = { style: this.style, reader: this.reader, folders: this.settings.libraryFolders };
    for (let at = 1; at < word.length; ) {
      const flag = flagAt(word, at, this.style);
      if (flag.action === undefined) throw wrongCall(`unknown option '-${flag.text}'`, ownerHint(flag.text));
      at += flag.text.length;
      let text = '';
      if (flag.argument !== undefined) {
        const rest = word.slice(at);
        const attached = isAttached(flag, rest, words.at(-1), surroundings);
        if (attached) at = word.length;
        text = takeArgument(flag, attached ? rest : (words.pop() ?? ''), words);
      }
      if (flag.action === 'commandsFromFile') this.readFile(text);
      else if (flag.action === 'commandsFromInput') this.readLines(inputLines(), '<stdin>', '');
      else this.apply(flag, { text });
    }
  }

  private readFile(name: string): void {
    const file = findCommandFile(this.reader, name, this.style);
    if (file === undefined) {
      const path = expectedPath(name, this.style.commandExtensions[0], this.style);
      throw failure(`cannot find the command file '${path}'`, missingFileHint(this.reader, path));
    }
    if (looksBinary(file.content)) throw failure(`'${file.path}' is not a command file: it is not text`);
    const lines = decodeLines(file.content);
    const read = this.readLines(lines, file.path, this.style.namesFollowCommandFile ? folderOf(file.path) : '');
    for (const text of lines.slice(0, read)) this.settings.echoed.push(text);
    if (lines[read - 1] === '') this.warnOfUnread(lines, read, file.path);
  }

  /** As in the originals, an empty line ends the commands, which is rarely meant when more follow. */
  private warnOfUnread(lines: readonly string[], read: number, file: string): void {
    const index = lines.findIndex((text, at) => at >= read && !/^\s*(;|$)/.test(text));
    if (index < 0 || /^\s*-e\b/i.test(lines[index])) return;
    const text = lines[index];
    this.diagnostics.push({
      severity: 'warning',
      code: 'command',
      message: `the empty line ${read} ends the commands, so the file is ignored from here on`,
      span: { file, line: index + 1, column: 1, length: text.length, text },
      hint: "remove the empty line, or put a ';' on it",
    });
  }

  /** @returns how many lines it read */
  private readLines(lines: Iterable<string>, file: string, folder: string): number {
    let line = 0;
    for (const text of lines) {
      line++;
      const spanAt = (at: number, length: number): Span => ({ file, line, column: at + 1, length, text });
      const [, option, value] = LONG_OPTION.exec(text.replace(/\s;.*/, '').trim()) ?? [];
      if (option !== undefined) this.takeLongOption(option, value, `${file}:${line}`);
      else if (text === '' || !this.readLine(text, folder, spanAt)) break;
    }
    return line;
  }

  private takeLongOption(option: string, value: string | undefined, place: string): void {
    if (CHOOSING_OPTIONS.includes(option)) {
      throw wrongCall(`${place}: ${option} decides how this file is read, so it belongs on the command line`);
    }
    this.longOptions.push(value === undefined ? option : `${option}=${unquote(value)}`);
  }

  /** Flags come first in a line, and the argument of one is the rest of it. Returns false at `-e`. */
  private readLine(line: string, folder: string, spanAt: (at: number, length: number) => Span): boolean {
    const skipBlanks = (from: number): number => from + line.slice(from).search(/\S|$/);
    let at = skipBlanks(0);
    while (line[at] === '-') {
      for (at++; /[^\s;]/.test(line[at] ?? ''); ) {
        const flag = flagAt(line, at, this.style);
        const span = spanAt(at, flag.text.length);
        at += flag.text.length;
        if (flag.action === 'end') return false;
        if (flag.action === undefined) this.warnOfUnknown(flag, span);
        else if (flag.argument === undefined) this.apply(flag, NO_ARGUMENT);
        else {
          if (flag.action === 'commandsFromFile') this.warnOfNesting(span);
          at = skipBlanks(at);
          const text = flag.argument.includes('=') ? line.slice(at) : line.slice(at).replace(/\s;.*/, '');
          this.apply(flag, { text, span: spanAt(at, text.length) });
          return true;
        }
      }
      at = skipBlanks(at);
    }
    for (const word of namesIn(line, at, this.style, this.reader, folder)) {
      this.settings.files.push({
        name: word.text,
        folder,
        emits: this.settings.emits,
        span: spanAt(word.at, word.length),
      });
    }
    return true;
  }

  private apply({ text, action }: Flag, argument: Definition): void {
    const { settings } = this;
    // As in the originals, commands that were read from somewhere cannot call for more.
    if (action === undefined || action === 'commandsFromFile' || action === 'commandsFromInput' || action === 'end')
      return;
    applyFlag(settings, action, argument);
    if (text.endsWith('+')) settings.imageName = unquote(argument.text);
    if (!text.endsWith('1') || !this.style.numberedFlags.includes(action)) return;
    if (action === 'map') settings.mapsLinkerSymbols = true;
    else settings.startInEndRecord = true;
  }

  private warnOfNesting(span: Span): void {
    const message = 'commands cannot call for another command file, so this line is ignored';
    const hint = 'give each file its own -f on the command line';
    this.diagnostics.push({ severity: 'warning', code: 'command', message, span, hint });
  }

  /** The originals go on after an unknown flag, so old command files may hold one. */
  private warnOfUnknown({ text }: Flag, span: Span): void {
    this.diagnostics.push({
      severity: 'warning',
      code: 'command',
      legacy: [this.dialect.messages.unknownFlag(text)],
      message: `unknown option '-${text}' is ignored`,
      span,
      hint: ownerHint(text),
    });
  }
}
