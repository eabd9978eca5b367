import type { Span } from '../../diagnostics/diagnostic';
import { ScriptFault } from './fault';
import type { Name } from './syntax';

/** A keyword, or a symbol in an expression, where `a-b` is a subtraction. */
export const WORD = /[A-Za-z_.$\u0080-\uffff][\w.$\u0080-\uffff]*/y;
/** The name of an output section, a region or a segment. */
export const LABEL = /(?:(?!\/\*)[^\s:(){};,=<>"])+/y;
/** A file's name or a wildcard pattern, in which `/*` starts no comment. */
export const PATTERN = /[^\s(){};,"]+/y;

/** A place to come back to. */
interface Mark {
  readonly position: number;
  readonly line: number;
  readonly lineStart: number;
}

/**
 * Reads one file of a script. What makes a token depends on where it stands (`*` is an operator or a pattern),
 * so the parser says each time what it is looking for.
 */
export class Scanner {
  private readonly text: string;
  private position = 0;
  private line = 0;
  private lineStart = 0;
  /** Just after the last token: where a missing one belongs. */
  private lastEnd: Mark = this.mark();
  /** While it reads ahead, what looks like an open comment may be part of a pattern, as in `lib/*.o`. */
  private readsAhead = false;

  constructor(
    readonly file: string,
    private readonly lines: readonly string[],
  ) {
    this.text = lines.join('\n');
  }

  atEnd(): boolean {
    this.skipBlanks();
    return this.position >= this.text.length;
  }

  sees(text: string): boolean {
    this.skipBlanks();
    return this.text.startsWith(text, this.position);
  }

  /** The text that a sticky pattern matches next, which stays unread. */
  peek(pattern: RegExp): string | undefined {
    this.skipBlanks();
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp): Name | undefined {
    const text = this.peek(pattern);
    return text === undefined ? undefined : this.advance(text);
  }

  accept(punctuation: string): Name | undefined {
    return this.sees(punctuation) ? this.advance(punctuation) : undefined;
  }

  acceptWord(word: string): Name | undefined {
    return this.peek(WORD) === word ? this.advance(word) : undefined;
  }

  /** Takes a keyword only if `follower` comes next, and leaves that unread. */
  acceptWordBefore(word: string, follower: string): Name | undefined {
    return this.tentatively(() => {
      const name = this.acceptWord(word);
      return name !== undefined && this.sees(follower) ? name : undefined;
    });
  }

  /** @param context completes "expected ';' ...", as in `after the assignment` */
  expect(punctuation: string, context: string): Name {
    const token = this.accept(punctuation);
    if (token !== undefined) return token;
    const fault = this.unexpected(`'${punctuation}' ${context}`);
    // What is missing at the end of a line is pointed at there, not at whatever comes next.
    throw this.line > this.lastEnd.line ? new ScriptFault(this.spanAt(this.lastEnd, 1), fault.message) : fault;
  }

  /** A quoted name, or a bare one of that pattern. */
  takeName(pattern: RegExp): Name | undefined {
    if (!this.sees('"')) return this.take(pattern);
    const quoted = this.take(/"[^"]*"/y);
    if (quoted === undefined) throw new ScriptFault(this.here(1), 'this quotation mark is never closed');
    return { text: quoted.text.slice(1, -1), span: quoted.span };
  }

  expectName(pattern: RegExp, what: string): Name {
    const name = this.takeName(pattern);
    if (name === undefined) throw this.unexpected(what);
    return name;
  }

  inParentheses<Result>(keyword: string, read: () => Result): Result {
    this.expect('(', `after ${keyword}`);
    const result = read();
    this.expect(')', `to close ${keyword}(`);
    return result;
  }

  /** Calls `readItem` until the closing brace. */
  inBraces(owner: string, readItem: () => void): void {
    const opening = this.expect('{', `to open ${owner}`);
    while (!this.accept('}')) {
      if (this.atEnd()) throw new ScriptFault(opening.span, `the '{' of ${owner} is never closed`);
      readItem();
    }
  }

  /** `(item item, item ...)` */
  list<Item>(keyword: string, readItem: () => Item): Item[] {
    return this.inParentheses(keyword, () => {
      const items: Item[] = [];
      while (!this.sees(')') && !this.sees('}') && !this.sees(';') && !this.atEnd()) {
        items.push(readItem());
        this.accept(',');
      }
      return items;
    });
  }

  /** Reads ahead, and goes back if `read` gives nothing. */
  tentatively<Result>(read: () => Result | undefined): Result | undefined {
    const { position, line, lineStart, lastEnd, readsAhead } = this;
    this.readsAhead = true;
    const result = read();
    this.readsAhead = readsAhead;
    if (result === undefined) Object.assign(this, { position, line, lineStart, lastEnd });
    return result;
  }

  unexpected(wanted: string, hint?: string): ScriptFault {
    if (this.atEnd()) return new ScriptFault(this.spanAt(this.lastEnd, 1), `expected ${wanted}, but the text ends`);
    const found = this.peek(/[\w.$]{1,40}|[\s\S]/y) ?? '';
    const help = this.sees('//') ? 'comments are written /* like this */' : hint;
    return new ScriptFault(this.here(found.length), `expected ${wanted}, but found '${found}'`, help);
  }

  private mark(): Mark {
    return { position: this.position, line: this.line, lineStart: this.lineStart };
  }

  private here(length: number): Span {
    return this.spanAt(this.mark(), length);
  }

  private spanAt({ position, line, lineStart }: Mark, length: number): Span {
    return { file: this.file, line: line + 1, column: position - lineStart + 1, length, text: this.lines[line] ?? '' };
  }

  private advance(text: string): Name {
    const span = this.here(text.length);
    this.moveTo(this.position + text.length);
    this.lastEnd = this.mark();
    return { text, span };
  }

  private moveTo(end: number): void {
    for (; this.position < end; this.position++) {
      if (this.text[this.position] !== '\n') continue;
      this.line++;
      this.lineStart = this.position + 1;
    }
  }

  private skipBlanks(): void {
    const { text } = this;
    while (this.position < text.length) {
      if (text[this.position].trim() === '') this.moveTo(this.position + 1);
      else if (text[this.position] === '#') this.moveTo(this.lineStart + this.lines[this.line].length);
      else if (text.startsWith('/*', this.position)) {
        const end = text.indexOf('*/', this.position + 2);
        if (end < 0 && this.readsAhead) return;
        if (end < 0) throw new ScriptFault(this.here(2), 'this comment is never closed');
        this.moveTo(end + 2);
      } else return;
    }
  }
}
