/**
 * Three passes are the semantics, not three trips through the text. This tracks what each statement rests on, which
 * decides how little of the later passes has to be done: see docs/design.md.
 */
import type { Hole } from './hole';
import { KnownStatements } from './known-statements';
import { NO_TABLES, Sight } from './sight';
import type { ModuleSymbol } from './symbol';

/** What a statement's result rests on: only its text. */
export const CONSTANT = 0;
/** Constants that were named above it, and which pass this is. So it holds until the `epoch` ends. */
export const NAMED = 1;
/** Its place too: the location counter, or other symbols defined above it. */
export const PLACED = 2;
/** Something that the next pass may see differently, such as a symbol that is not defined yet. */
export const OPEN = 3;

export const NO_CHOICES = 1;

/**
 * What a statement can do: emit code, define a symbol, move the location counter, choose which lines come next, or
 * change what their text means.
 */
export type Role = 'code' | 'defining' | 'layout' | 'steering' | 'setting';

export class Memo {
  /** Of the statement being assembled. */
  dependence = CONSTANT;
  /** The symbol that makes it `OPEN`, if that is nothing but one that is declared global and not defined so far. */
  awaited: ModuleSymbol | undefined = undefined;
  /** Its last expression, if it rests on nothing else beyond its text. */
  hole: Hole | undefined = undefined;
  /** What `settle` gave it: a 1, followed by a bit for each choice. */
  choices = NO_CHOICES;
  readonly sight = new Sight();
  /** Numbers a stretch of one pass in which no constant that a statement relied on has changed. */
  epoch = 0;
  /** A label has moved in this pass, or the next pass may take another path. */
  unsettled = false;
  /** So far in the first pass, only statements of plain code could come out differently in the second. */
  patchable: boolean;
  /** Those of the current settings. */
  statements: KnownStatements;

  /** Those of the settings that a pass starts with. */
  private initial: KnownStatements;

  constructor(
    readonly enabled: boolean,
    /** Other modules of the build use these too. */
    private readonly shared = new KnownStatements(),
  ) {
    this.patchable = enabled;
    this.initial = shared;
    this.statements = shared;
  }

  beginPass(): void {
    this.dependence = CONSTANT;
    this.unsettled = !this.enabled;
    this.statements = this.initial;
    this.epoch = this.shared.newEpoch();
  }

  beginStatement(): void {
    this.dependence = CONSTANT;
    this.hole = undefined;
    this.choices = NO_CHOICES;
    this.sight.furthest = 0;
    this.sight.missed = NO_TABLES;
  }

  depend(dependence: number): void {
    this.hole = undefined;
    if (dependence === OPEN) this.awaited = undefined;
    if (dependence > this.dependence) this.dependence = dependence;
  }

  relyOn(constant: ModuleSymbol): void {
    constant.epoch = this.epoch;
    this.depend(NAMED);
  }

  /** Must be called when a symbol that is not marked as one that `changes` gets a value in the course of a pass. */
  noteValue(symbol: ModuleSymbol): void {
    if (symbol.epoch === this.epoch) this.epoch = this.shared.newEpoch();
  }

  await(symbol: ModuleSymbol): void {
    this.hole = undefined;
    this.awaited = this.dependence === OPEN ? undefined : symbol;
    this.dependence = OPEN;
  }

  /** Called after a statement that is not plain code, while `dependence` says what it read. */
  noteEffect(role: Role, failed: boolean): void {
    if (this.dependence !== OPEN && !failed) return;
    this.patchable = false;
    if (role !== 'defining') this.unsettled = true;
  }

  /** `directive` is the text that changed the settings, if it is all that the change rests on. */
  changeSettings(directive?: string): void {
    this.statements = directive === undefined ? new KnownStatements() : this.statements.after(directive);
  }

  /** For a change that also holds for the lines above, from the next pass on. */
  forget(): void {
    this.initial = new KnownStatements();
    this.patchable = false;
    this.unsettled = true;
  }
}
