import { endOfLine, GREATER, HASH, LESS } from '../source/characters';
import { asciiText } from '../source/decode';
import { type Int, signed, unsigned } from '../support/int';
import type { Assembly } from './assembly';
import type { Extent } from './context';
import { constant, readAbsolute, readExpression, readTerm } from './expression';
import { GIVE_UP } from './faults';
import { checkWidth } from './fit';
import { Hole } from './hole';
import { inCharset, readString } from './literals';
import { CONSTANT, OPEN } from './memo';
import { symbolValue } from './references';
import { END, type Scanner } from './scanner';
import type { Sight } from './sight';
import type { Value } from './value';

const CHARACTERS = Array.from({ length: 256 }, (_, byte) => (byte === END ? '' : String.fromCharCode(byte)));

/** The part of a `Context` that reads the line. */
export class OperandReader {
  protected readonly scanner: Scanner;
  private readonly sight: Sight;
  /** Whether `expression` may give a `Hole` in place of a plain value. */
  leavesHoles = false;

  constructor(protected readonly assembly: Assembly) {
    this.scanner = assembly.scanner;
    this.sight = assembly.memo.sight;
  }

  get position(): number {
    return this.scanner.position;
  }

  set position(position: number) {
    this.sight.reach(this.scanner.position);
    this.scanner.position = position;
  }

  peek(): string {
    return CHARACTERS[this.scanner.peek()];
  }

  characterAt(position: number): string {
    const { text, lineStart } = this.scanner;
    this.sight.reach(position);
    return position < lineStart || position >= endOfLine(text, lineStart) ? '' : String.fromCharCode(text[position]);
  }

  atEnd(): boolean {
    return this.scanner.peek() === END;
  }

  accept(character: string): boolean {
    return this.scanner.accept(character.charCodeAt(0));
  }

  acceptImmediate(): boolean {
    const { scanner } = this;
    if (scanner.accept(HASH)) return true;
    const { position } = scanner;
    const next = scanner.text[position];
    if ((next !== LESS && next !== GREATER) || !this.assembly.syntax.selectorBeforeHash) return false;
    scanner.position++;
    const marked = scanner.accept(HASH);
    scanner.position = position;
    return marked;
  }

  expect(character: string): void {
    this.scanner.expect(character.charCodeAt(0));
  }

  keyword<Meaning>(table: ReadonlyMap<string, Meaning>): Meaning | undefined {
    const meaning = this.scanner.keyword(table);
    if (meaning === undefined && this.leavesHoles) this.sight.miss(table);
    return meaning;
  }

  name(): string | undefined {
    return this.scanner.word()?.text;
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const { scanner } = this;
    scanner.skipBlanks();
    const { text, position } = scanner;
    const end = endOfLine(text, position);
    this.sight.reach(end);
    pattern.lastIndex = 0;
    const found = pattern.exec(asciiText(text, position, end));
    if (found?.index !== 0) return undefined;
    scanner.position += found[0].length;
    return found;
  }

  textAt(extent: Extent): string {
    this.sight.reach(extent.end);
    return this.scanner.textAt(extent);
  }

  nextToken(): Extent {
    const token = this.scanner.nextToken();
    this.sight.reach(token.end);
    return token;
  }

  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const { scanner, assembly } = this;
    const { position } = scanner;
    const faults = assembly.faults.pending.length;
    const result = assembly.symbols.tentatively(() => {
      try {
        return read();
      } catch (thrown) {
        if (thrown !== GIVE_UP) throw thrown;
        return undefined;
      }
    });
    if (result !== undefined) return result;
    this.position = position;
    assembly.faults.pending.length = faults;
    return undefined;
  }

  delimitedText(): Uint8Array {
    const bytes: number[] = [];
    readString(this.assembly, (byte) => bytes.push(byte));
    return Uint8Array.from(bytes);
  }

  inCharset(bytes: Uint8Array, at: Extent): Uint8Array {
    return inCharset(this.assembly, bytes, at);
  }

  expression(): Value {
    const { assembly } = this;
    const { memo } = assembly;
    const { position } = this.scanner;
    const isFirst = memo.dependence === CONSTANT;
    const value = readExpression(assembly);
    if (!isFirst || !this.leavesHoles) return value;
    memo.hole = new Hole(value, position, assembly.output.length);
    return memo.hole;
  }

  term(): Value {
    return readTerm(this.assembly, 0);
  }

  absolute(): number {
    return readAbsolute(this.assembly).number;
  }

  constant(number: Int, start: number): Value {
    return constant(this.assembly, number, start);
  }

  symbol(name: string, start: number): Value {
    return symbolValue(this.assembly, this.assembly.symbols.named(name), start);
  }

  isOperation(name: string): boolean {
    const { isDirective, dialect, settings, state } = this.assembly;
    const { instructions, directives = {} } = settings.target;
    const lower = name.toLowerCase();
    const isOwn = Object.hasOwn(instructions, lower) || Object.hasOwn(directives, lower);
    return isOwn || isDirective(lower) || dialect.ownDirectives.includes(lower) || state.macros.has(lower);
  }

  isDefined(name: string): boolean {
    const { symbols, memo } = this.assembly;
    memo.depend(OPEN);
    const symbol = symbols.find(name);
    return symbol !== undefined && (symbol.defined || symbol.global);
  }

  inConditional(): boolean {
    return this.assembly.state.condition !== undefined;
  }

  inUnlistedRange(): boolean {
    return this.assembly.state.unlisted;
  }

  inExpansion(): boolean {
    return this.assembly.state.expansions.length > 0;
  }

  signed(value: Value): number {
    checkWidth(this.assembly, value);
    return Number(signed(value.exact, this.assembly.addressBytes * 8));
  }

  unsigned(value: Value): number {
    checkWidth(this.assembly, value);
    return Number(unsigned(value.exact, this.assembly.addressBytes * 8));
  }
}
