import type { ByteOrder, RelocationKind } from '../object/relocation-kind';
import type { DecodedText } from '../source/decode';
import type { FoundFile } from '../source/files';
import type { Frame } from '../source/frame';
import { add, type Int, signed, unsigned } from '../support/int';
import { type Area, Areas } from './areas';
import type { Extent } from './context';
import type { AssemblerDialect, ObjectRules, Syntax } from './dialect';
import { Faults } from './faults';
import { Kinds } from './kinds';
import { ListingRecorder } from './listing';
import { Memo, PLACED } from './memo';
import { Output } from './output';
import { PassState } from './pass-state';
import { Scanner } from './scanner';
import type { AssemblyOptions, Settings } from './settings';
import { SymbolTable } from './symbol-table';
import { Value, WHOLE } from './value';

/**
 * The first pass finds the symbols, the second sizes every statement, and the third checks that nothing moved since.
 * The third is left out when it could only repeat the second.
 */
export type Phase = 'first' | 'sizing' | 'final';

/** A target's `SourceSyntax`, bound to its context. */
export interface SyntaxHooks {
  /** Whether the target took the statement that comes next. */
  statement(): boolean;
  term(depth: number): Value | undefined;
  /** Whether the operator that comes next belongs to something other than the expression. */
  endsExpression(): boolean;
}

function objectRulesFor({ dialect, target }: Settings): ObjectRules {
  const width = target.maxAddressBytes ?? target.addressBytes;
  const widest = dialect.objects[dialect.objects.length - 1];
  if (target.selfDescribing) return dialect.extendedObjects;
  return dialect.objects.find((rules) => rules.maxAddressBytes >= width) ?? widest;
}

/** One module being assembled: the parts that statements work on. */
export class Assembly {
  readonly dialect: AssemblerDialect;
  readonly syntax: Syntax;
  readonly options: AssemblyOptions;
  readonly objectRules: ObjectRules;
  readonly faults = new Faults();
  readonly scanner = new Scanner(this.faults);
  readonly symbols: SymbolTable;
  readonly areas: Areas;
  readonly listing: ListingRecorder;
  readonly memo: Memo;
  readonly kinds: Kinds;
  /** The text of every file read, by path. */
  readonly texts = new Map<string, DecodedText>();
  /** The files that `.include` and `.incbin` read. */
  readonly dependencies = new Set<string>();
  /** The outcome of each search for such a file, by its candidate paths. */
  readonly searches = new Map<string, FoundFile | undefined>();
  /** What `Context.settle` chose in the sizing pass. */
  readonly choices: boolean[] = [];
  /** What `Context.relax` last chose for each statement, and where that was. */
  readonly relaxations: { readonly form: number; readonly here: Value }[] = [];

  pass = 0;
  phase: Phase = 'first';
  state = new PassState();
  output: Output;
  /** What is being read; undefined at the end of a source file. */
  frame: Frame | undefined = undefined;
  byteOrder: ByteOrder;
  addressBytes = 0;
  /** The width of arithmetic. Values are kept sign-extended from it. */
  valueBits = 0;

  /** The target's hooks into expressions and relocations, bound to its context. */
  hooks: SyntaxHooks | undefined = undefined;
  subscript: ((value: Value, index: Value) => Value) | undefined = undefined;
  relocationFor: ((value: Value, kind: RelocationKind) => RelocationKind) | undefined = undefined;

  /** The mnemonic or directive of the current statement, and where it starts. */
  mnemonic = '';
  statementStart = 0;
  /** The rest of the line is a statement of its own, as after `.iif`. */
  continues = false;
  /** What to do once the current line is listed, such as opening an include. */
  afterLine: (() => void) | undefined = undefined;

  constructor(
    readonly settings: Settings,
    /** Whether a name is a general directive, which no macro may replace. */
    readonly isDirective: (name: string) => boolean,
  ) {
    const { dialect, options, target } = settings;
    this.dialect = dialect;
    this.syntax = target.syntax?.closingQuotes ? { ...dialect.syntax, closingQuotes: true } : dialect.syntax;
    this.options = options;
    this.objectRules = objectRulesFor(settings);
    this.symbols = new SymbolTable(
      this.scanner.words,
      target.syntax?.caseSensitive ?? options.caseSensitive ?? dialect.caseSensitive,
      target.syntax?.symbolName,
    );
    this.areas = new Areas(this.objectRules);
    this.listing = new ListingRecorder(dialect.listing.listsExpansions || options.ignoreListControl === true);
    this.memo = new Memo(!settings.withoutMemo, settings.knownStatements);
    this.kinds = new Kinds(this.objectRules.format, target.mergeModes ?? []);
    this.output = new Output(this.areas.all[0], 1, false, 0);
    this.scanner.setComment(target.syntax?.comment ?? '');
    this.byteOrder = target.byteOrder;
    this.setAddressBytes(target.addressBytes);
  }

  setAddressBytes(count: number): void {
    this.addressBytes = count;
    // A CPU that no original has computes alike in every dialect.
    const narrow = this.syntax.arithmetic === 'address' && this.objectRules.format !== 'extended';
    this.valueBits = count > 4 || this.settings.target.wideValues ? 64 : narrow ? count * 8 : 32;
    this.output.setWidth(count * 8, this.valueBits);
  }

  switchArea(area: Area): void {
    const { areas, output } = this;
    areas.leave(output.area, output.address);
    // An origin that is left over may come from the end of the previous pass.
    if (areas.origin !== 0) this.memo.forget();
    output.switchTo(area, areas.resumeAt(area));
  }

  /** The location counter as labels see it. */
  get runAddress(): Int {
    const { runOffset } = this.state;
    return runOffset === 0 ? this.output.address : unsigned(add(this.output.address, runOffset), this.valueBits);
  }

  /** The location counter as a value. */
  here(start: number, end: number): Value {
    this.memo.depend(PLACED);
    return new Value(this.reduce(this.runAddress), this.output.area, WHOLE, start, end);
  }

  reduce(value: Int): Int {
    return signed(value, this.valueBits);
  }

  /** The current statement's mnemonic. */
  get mnemonicExtent(): Extent {
    return { start: this.statementStart, end: this.statementStart + this.mnemonic.length };
  }
}
