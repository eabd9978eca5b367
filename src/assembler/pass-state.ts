import type { Frame, Place } from '../source/frame';
import type { MacroBody } from '../source/macro-body';
import type { Int } from '../support/int';
import type { Area } from './areas';
import type { DirectPage } from './context';
import type { ModuleSymbol } from './symbol';

/** An open `.if`. Entries never change, so that a macro's exit can put back the stack it found. */
export interface Condition {
  readonly outer: Condition | undefined;
  /** Whether the test holds; `.else` inverts it. */
  readonly holds: boolean;
  /** Whether lines are assembled, which `.ift`, `.iff` and `.iftf` choose. */
  readonly active: boolean;
  /** It lies in a skipped range, and only waits for its `.endif`. */
  readonly buried: boolean;
  readonly hadElse: boolean;
  readonly place: Place;
}

export interface Parameter {
  readonly name: string;
  /** What stands in for a missing argument: a text, or a generated label. */
  readonly fallback: Uint8Array | 'label';
}

export interface Macro {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly body: MacroBody;
  readonly place: Place;
}

/** A macro call or repeat block in progress. */
export interface Expansion {
  readonly frame: Frame;
  /** For `.narg`; undefined in a repeat block. */
  readonly argumentCount: number | undefined;
  /** The text of the next round, or undefined after the last. */
  nextRound: () => Uint8Array | undefined;
  /** What each round starts with, and what the end restores. */
  readonly condition: Condition | undefined;
  readonly listingMode: number;
}

export interface Deferred {
  /** Its line, where `start` is that of the statement and `end` is how far it has been read. */
  readonly place: Place;
  readonly action: () => void;
}

/** What directives set, and every pass starts afresh. */
export class PassState {
  radix = 10;
  /** That of the enclosing `^x`, which also switches prefixes such as `0d` off; or 0. */
  termRadix = 0;
  /** In the last pass, the symbols that were used above their `=`. */
  readonly usedEarly = new Set<ModuleSymbol>();
  /** See `Context.inUnlistedRange`. */
  unlisted = false;
  /** What `.enabl` and `.dsabl` have set of the target's options. */
  readonly switches = new Map<string, boolean>();
  /** How far `>` shifts. */
  highShift = 8;
  /** See `Context.setRunOffset`. */
  runOffset: Int = 0;
  /** What `Context.defer` has put off until the end. */
  readonly deferred: Deferred[] = [];
  condition: Condition | undefined = undefined;
  directPage: DirectPage | undefined = undefined;
  /** By lower-case name. */
  readonly macros = new Map<string, Macro>();
  /** The keywords of `.define`, under the case rule. */
  readonly keywords = new Map<string, Uint8Array>();
  readonly expansions: Expansion[] = [];
  /** The listing mode at each open `.include`, which its end restores. */
  readonly includeModes: number[] = [];
  /** The areas that `.psharea` saved. */
  readonly savedAreas: Area[] = [];
  /** The bank parameters that have been declared. */
  readonly bankParameters = new Set<string>();
  /** The area last named by `.area`, and how many pieces `.org` has started. */
  namedArea: Area | undefined = undefined;
  pieces = 0;
  moduleName = '';
  moduleNamedAt: Place | undefined = undefined;
  /** The text of `.optsdcc`. */
  compilerOptions: string | undefined = undefined;
  /** The lines that are copied to the object. */
  readonly remarks: string[] = [];
  /** What `.msg` prints. */
  readonly messages: string[] = [];
  /** How many of the choices of `Context.settle` and `Context.relax` have been made. */
  choices = 0;
  relaxations = 0;
  includes = 0;
  expandedLines = 0;
  expandedBytes = 0;

  get skipping(): boolean {
    return this.condition !== undefined && !this.condition.active;
  }
}
