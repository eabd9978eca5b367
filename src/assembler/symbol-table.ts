import type { Place } from '../source/frame';
import type { Int } from '../support/int';
import { ModuleSymbol } from './symbol';
import type { Word, Words } from './words';

/** Most scopes have a few `n$` labels, and a map for each would be most of a module's memory. */
const LONGEST_CHAIN = 16;

export class SymbolTable {
  /** In order of first mention. */
  readonly all: ModuleSymbol[] = [];
  /** `.`, whose value is the location counter's. It also holds the `n$` labels before the first ordinary one. */
  readonly dot = new ModuleSymbol('.', -1);
  /** The label whose `n$` labels are visible. */
  scope = this.dot;
  /** Where a label is defined, and where again. That is only noted when something will ask. */
  readonly places = new Map<ModuleSymbol, Place[]>();
  /** The `n$` labels by number, for each scope that has many. */
  private readonly largeScopes = new Map<ModuleSymbol, Map<number, ModuleSymbol>>();
  /** During `tentatively`, the words that have come to mean a symbol. */
  private linked: Word[] | undefined = undefined;

  constructor(
    /** They double as the index by name. */
    private readonly words: Words,
    readonly caseSensitive: boolean,
    /** See `SourceSyntax.symbolName`. */
    private readonly rename?: (name: string) => string,
  ) {
    words.internText('.').entry = this.dot;
  }

  /** The form of a name under the case rule. */
  keyOf(name: string): string {
    return this.caseSensitive ? name : name.toLowerCase();
  }

  find(name: string): ModuleSymbol | undefined {
    return this.words.internText(this.keyOf(this.nameOf(name))).entry;
  }

  /** Enters the symbol, as undefined, if it is new. */
  named(spelling: string): ModuleSymbol {
    const name = this.nameOf(spelling);
    return this.enter(name, this.words.internText(this.keyOf(name)));
  }

  /** The location counter and our own symbols keep their names. */
  private nameOf(spelling: string): string {
    return this.rename === undefined || spelling === '.' || spelling.startsWith('.__.') ? spelling : this.rename(spelling);
  }

  private enter(name: string, key: Word): ModuleSymbol {
    if (key.entry === undefined) {
      key.entry = new ModuleSymbol(name, this.all.length);
      this.all.push(key.entry);
      this.linked?.push(key);
    }
    return key.entry;
  }

  of(word: Word): ModuleSymbol {
    if (word.symbol !== undefined) return word.symbol;
    const isKey = this.rename === undefined && (this.caseSensitive || word.text === word.lower);
    word.symbol = isKey ? this.enter(word.text, word) : this.named(word.text);
    this.linked?.push(word);
    return word.symbol;
  }

  /** If `read` gives nothing, the names that only it has mentioned are no symbols, and `-g` does not declare them. */
  tentatively<Result>(read: () => Result | undefined): Result | undefined {
    const { all, linked: outer } = this;
    const count = all.length;
    const linked = outer ?? [];
    this.linked = linked;
    const result = read();
    this.linked = outer;
    if (result !== undefined || all.length === count) return result;
    if (all.slice(count).some(({ defined, global, local }) => defined || global || local)) return undefined;
    all.length = count;
    for (const word of linked) {
      if (word.symbol !== undefined && word.symbol.index >= count) word.symbol = undefined;
      if (word.entry !== undefined && word.entry.index >= count) word.entry = undefined;
    }
    return undefined;
  }

  /** The label `n$` of the current scope. */
  findReusable(number: number): ModuleSymbol | undefined {
    let symbol = this.scope.reusable;
    for (let steps = 0; symbol !== undefined && symbol.index !== number; symbol = symbol.reusable) {
      if (++steps > LONGEST_CHAIN) return this.byNumber().get(number);
    }
    return symbol;
  }

  private byNumber(): Map<number, ModuleSymbol> {
    let labels = this.largeScopes.get(this.scope);
    if (labels === undefined) {
      labels = new Map();
      for (let symbol = this.scope.reusable; symbol !== undefined; symbol = symbol.reusable) labels.set(symbol.index, symbol);
      this.largeScopes.set(this.scope, labels);
    }
    return labels;
  }

  /** Enters the label `n$` in the current scope, if it is new. */
  reusable(number: number): ModuleSymbol {
    const known = this.findReusable(number);
    if (known !== undefined) return known;
    const { scope } = this;
    const symbol = new ModuleSymbol('', number);
    symbol.reusable = scope.reusable;
    scope.reusable = symbol;
    if (this.largeScopes.size > 0) this.largeScopes.get(scope)?.set(number, symbol);
    return symbol;
  }

  /** Sets one of the assembler's own symbols, such as `.__.CPU.`. */
  predefine(name: string, value: Int, pass: number, hidden: boolean): ModuleSymbol {
    const symbol = this.named(name);
    symbol.changes ||= symbol.pass === pass;
    symbol.value = value;
    symbol.base = undefined;
    symbol.pass = pass;
    symbol.assigned = true;
    symbol.local = true;
    symbol.hidden = hidden;
    return symbol;
  }

  /** Notes every symbol's value, and gives a test of whether any has another one since. */
  snapshot(): () => boolean {
    const values = this.all.map((symbol) => symbol.value);
    const bases = this.all.map((symbol) => symbol.base);
    return () => this.all.some((symbol, index) => symbol.value !== values[index] || symbol.base !== bases[index]);
  }
}
