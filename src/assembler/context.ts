import type { ByteOrder, RelocationKind } from '../object/relocation-kind';
import type { Int } from '../support/int';
import type { Base, Value } from './value';

/** A stretch of the current line, as `position` counts it. A `Value` is one. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface FaultDetails {
  /** A way out. */
  readonly hint?: string;
  /** What to underline. The default is the operands, or the mnemonic if there are none. */
  readonly at?: Extent;
}

/** What the last `.setdp` declared. Before any, it is offset 0 of the first area. */
export interface DirectPage {
  readonly area: Base;
  readonly address: Value;
}

/**
 * All that a CPU sees of the assembler while it handles one statement: the operands to read, the output to add to,
 * and the ways to complain.
 *
 * A statement may be assembled several times, or once for all the lines that have its text. So an instruction must
 * be a pure function of its text, the values it reads and `state`; only a directive may change `state`.
 */
export interface Context<State = undefined> {
  /** The target's own settings, such as the selected variant. Made afresh for each pass. */
  readonly state: State;
  /** The mnemonic or directive being assembled, in lower case. */
  readonly mnemonic: string;

  /** The place in the line. Save it and set it back to try another reading. */
  position: number;
  /** The next character after blanks, or '' at the end of the statement. It moves `position` past the blanks. */
  peek(): string;
  /** The character at a place in the line, blanks and comments included; '' beyond its end. */
  characterAt(position: number): string;
  atEnd(): boolean;
  /** Takes the character if it comes next. */
  accept(character: string): boolean;
  /** Takes the `#` of an immediate operand. In the dialects that allow `<#x` and `>#x`, it leaves those to `expression`. */
  acceptImmediate(): boolean;
  /** Takes the character, or fails with error `q`. */
  expect(character: string): void;
  /** Takes the next name if the table, whose keys are in lower case, has it. */
  keyword<Meaning>(table: ReadonlyMap<string, Meaning>): Meaning | undefined;
  /** Takes the next name, if there is one, as written. It does not become a symbol. */
  name(): string | undefined;
  /** Takes what the pattern matches right after the blanks. It sees the rest of the line, a character for each byte. */
  match(pattern: RegExp): RegExpExecArray | undefined;
  /** The source text of a stretch of the line, for messages. */
  textAt(extent: Extent): string;
  /** The name, number or character that comes next. It is not taken. */
  nextToken(): Extent;
  /** Tries a reading. If it gives undefined or fails, its errors are dropped and `position` goes back. */
  attempt<Result>(read: () => Result | undefined): Result | undefined;
  /** Takes `/text/` or `^/text/`, as `.ascii` does. */
  delimitedText(): Uint8Array;
  /** Non-ASCII text from the source, converted as `--charset` asks, or else unchanged. */
  inCharset(bytes: Uint8Array, at: Extent): Uint8Array;
  expression(): Value;
  /** One term of an expression, without the binary operators after it. */
  term(): Value;
  /** An expression that must be known now. A relocatable or external one is error `r`. */
  absolute(): number;
  /** An absolute value that was written from `start` to `position`. */
  constant(number: Int, start: number): Value;
  /** The value of a symbol, of any spelling, that was written from `start` to `position`. */
  symbol(name: string, start: number): Value;
  /** Whether a name is an instruction, a directive or a macro. */
  isOperation(name: string): boolean;
  /** Whether a symbol has a value or is declared global. Asking does not enter it. */
  isDefined(name: string): boolean;
  /** Whether an `.if` is open, and whether a macro or repeat block is being expanded. */
  inConditional(): boolean;
  inExpansion(): boolean;
  /** Whether a `.nlist` without options awaits its `.list`, even if no listing is made. */
  inUnlistedRange(): boolean;

  /** A value reduced to the address width and read as two's complement, or from 0 up. */
  signed(value: Value): number;
  unsigned(value: Value): number;

  byte(byte: number): void;
  /** Two bytes in the target's order, as one unit. */
  word(word: number): void;
  /** `size` bytes in the target's order, as one unit. */
  unit(unit: Int, size: number): void;
  /** An opcode of one or more bytes, such as 0x183a, most significant byte first. */
  opcode(opcode: number): void;
  /**
   * Stores a value as the kind says, over the other bits given in `rest`. What is known now is stored now: an absolute
   * value that does not fit is cut with a warning, and a relative one that is out of reach is error `a`, with `hint`.
   * Anything else becomes a relocation.
   */
  emit(value: Value, kind: RelocationKind, rest?: Int, hint?: string): void;
  /** Like `emit`, but leaves even a known value to the linker. */
  relocate(value: Value, kind: RelocationKind, rest?: Int): void;
  /** Like `emit`, but into the `fields` of the last bytes that were added, as many as the kind's size. */
  merge(value: Value, kind: RelocationKind, hint?: string): void;
  /** The instruction's cycle count, for listings. */
  cycles(count: number): void;

  /** Reports an error under the original's letter, and goes on. */
  error(code: string, message: string, details?: FaultDetails): void;
  /** Reports an error and gives up the line. */
  fail(code: string, message: string, details?: FaultDetails): never;
  warn(message: string, details?: FaultDetails): void;

  /** The address of the next byte, relative to the current area. */
  here(): Value;
  /** Whether the address of the next byte is sure to be a multiple of `boundary`, wherever the area is linked. */
  isAligned(boundary: number): boolean;
  /** Whether the current area is `ABS`, so that its offsets are addresses. */
  inAbsoluteArea(): boolean;
  /**
   * Chooses between a short and a long form so that the passes agree: the first pass gives `assumed`, the second gives
   * `chosen` and records it, and the third gives what was recorded.
   */
  settle(assumed: boolean, chosen: boolean): boolean;
  /**
   * Chooses among `count` forms, shortest first, so that repeated passes settle: each statement starts with the first,
   * and only ever moves on. `fits` says whether a form would do at an address. The last is taken if no other does.
   */
  relax(count: number, fits: (form: number, here: Value) => boolean): number;
  /** In the second pass, how far the last label has moved down since the first. Labels ahead still have to follow it. */
  drift(): number;
  directPage(): DirectPage;
  /** Whether one of the target's `switches` is on. */
  isEnabled(name: string): boolean;

  /** For directives: defines a label, of any spelling, at the location counter. `at` is where its name stands. */
  defineLabel(name: string, at: Extent, global?: boolean): void;
  /** For directives: reads a source file after this line, as `.include` does, but seeks it beside this one first. */
  include(name: string, at: Extent): void;
  /** For directives: goes on in an area, as `.area` does. The attributes, such as `abs`, count if it is new. */
  selectArea(name: string, attributes?: readonly string[]): void;
  /** For directives: sets the location counter of an absolute area, as `.org` does. */
  setOrigin(address: Int): void;
  /**
   * For directives: the code that follows will run this far from where it is stored, so the offset is added to labels
   * and to `.`. It holds until it is set again.
   */
  setRunOffset(offset: Int): void;
  /**
   * For directives: runs the action after the module's last line, with the same rights. It goes on reading this line
   * from the present `position`, and its bytes and errors are shown with it.
   */
  defer(action: () => void): void;
  /** For directives: declares the direct page. Without an area it is the current one. */
  setDirectPage(address: Value, areaName?: string): void;
  /** For directives: gives a symbol an absolute value, as `=` does, or as `=:` does if `local`. */
  assign(name: string, value: number, local?: boolean): void;
  /** For directives: declares a symbol as `.globl` does, and gives the `base` that its value has if it is external. */
  declareGlobal(name: string): Base;
  /** For directives: lists the line with the location counter, as a label's is. */
  showAddress(): void;
  /** For directives: records the selected variant in `.__.CPU.`, and shows its number in the listing if `listed`. */
  setVariant(number: number, listed?: boolean): void;
  readonly addressBytes: number;
  /** The width at which expressions wrap. */
  readonly valueBits: number;
  /** For directives: changes the address width, up to the target's `maxAddressBytes`. */
  setAddressBytes(count: number): void;
  /** For directives: changes the byte order of the whole module. */
  setByteOrder(order: ByteOrder): void;
  /** For directives: which byte of a value `>` selects; 1 by default. */
  setHighByte(index: number): void;
}
