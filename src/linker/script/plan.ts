/** A script's output sections, with the pieces that their rules take. Nothing has an address yet. */
import type { Int } from '../../support/int';
import type { Piece, SymbolTable } from '../model';
import type { SectionFacts } from './evaluate';
import { type Match, RuleMatcher } from './match';
import { inRuleOrder } from './sort';
import {
  type Computation,
  type Content,
  DISCARD,
  type InputRule,
  type SectionDefinition,
  type Statement,
} from './syntax';
import { ALLOCATED, CONTENTS, DATA, type TraitsOf, WRITABLE } from './traits';

/** A piece, or all the pieces of an `OVR` area, which share their addresses. */
export interface Slot {
  readonly pieces: Piece[];
  size: Int;
  alignment: number;
  readonly hasContents: boolean;
}

export type Item = Exclude<Content, InputRule> | { readonly type: 'slots'; readonly slots: readonly Slot[] };

/** What planning needs to know of the inputs. */
export interface PieceFacts {
  readonly symbols: SymbolTable;
  readonly traitsOf: TraitsOf;
  /** The area that a piece belongs to, if it is an overlay. */
  overlayOf(piece: Piece): object | undefined;
}

export class OutputSection implements SectionFacts {
  readonly type = 'section';
  readonly items: Item[] = [];
  pieces: Piece[] = [];
  /** Those of all its pieces together. */
  pieceTraits = 0;
  private hasData = false;
  /** The largest that a piece asks for. */
  inputAlignment = 1;
  unitBytes = 1;

  /** Each pass of the allocation sets these anew. */
  address = 0n;
  loadAddress = 0n;
  size = 0n;
  alignment = 1n;

  private readonly overlays = new Map<object, Slot>();

  constructor(public definition: SectionDefinition) {}

  get name(): string {
    return this.definition.name;
  }

  /** With its data statements and its type taken into account. */
  get traits(): number {
    const { kind } = this.definition;
    const traits = this.pieceTraits | (this.hasData ? ALLOCATED | CONTENTS : 0);
    if (kind === 'noload') return traits & ~(CONTENTS | DATA);
    if (kind === 'unallocated') return traits & ~ALLOCATED;
    return kind === 'readonly' || this.name === '.text' ? traits & ~WRITABLE : traits;
  }

  get isAllocated(): boolean {
    return this.definition.kind !== 'unallocated' && (this.pieces.length === 0 || (this.traits & ALLOCATED) !== 0);
  }

  /** Whether the next section starts after it. As in ld, that holds for a `(COPY)` of what would have been loaded. */
  get takesRoom(): boolean {
    return this.isAllocated || (~this.pieceTraits & (ALLOCATED | CONTENTS)) === 0;
  }

  /** Whether it takes room in the image. */
  get isLoaded(): boolean {
    return this.isAllocated && (this.traits & CONTENTS) !== 0;
  }

  addStatement(statement: Exclude<Content, InputRule>): void {
    this.items.push(statement);
    if (statement.type === 'data') this.hasData = true;
  }

  addPieces(pieces: readonly Piece[], facts: PieceFacts): void {
    const slots: Slot[] = [];
    for (const piece of pieces) {
      const { size, alignment, unitBytes } = piece.area;
      const traits = facts.traitsOf(piece);
      const overlay = facts.overlayOf(piece);
      let slot = overlay && this.overlays.get(overlay);
      if (slot === undefined) {
        slot = { pieces: [], size, alignment: 1, hasContents: (traits & CONTENTS) !== 0 };
        slots.push(slot);
        if (overlay) this.overlays.set(overlay, slot);
      }
      slot.pieces.push(piece);
      if (size > slot.size) slot.size = size;
      slot.alignment = Math.max(slot.alignment, alignment);
      this.inputAlignment = Math.max(this.inputAlignment, alignment);
      if (size > 0 || this.pieces.length === 0) this.unitBytes = unitBytes;
      this.pieceTraits |= traits;
      this.pieces.push(piece);
    }
    this.items.push({ type: 'slots', slots });
  }

  /** They must be empty. */
  dropPieces(dropped: readonly Piece[]): void {
    this.pieces = this.pieces.filter((piece) => !dropped.includes(piece));
  }

  /** For after merging has shrunk ELF sections, which each have a slot to themselves. */
  measureSlots(): void {
    for (const slot of this.items.flatMap((item) => (item.type === 'slots' ? item.slots : []))) {
      const [{ area }] = slot.pieces;
      slot.size = area.size;
      slot.alignment = Math.max(area.alignment, 1);
    }
  }
}

export type Step = Computation | OutputSection;

export const isSection = <Candidate extends Step | Statement>(
  step: Candidate,
): step is Extract<Candidate, { type: 'section' }> => step.type === 'section';

export const rulesOf = (definitions: readonly SectionDefinition[]): InputRule[] =>
  definitions.flatMap((definition) => definition.contents.filter((content) => content.type === 'input'));

/** `ONLY_IF_RO` and `ONLY_IF_RW` look at every piece that the section's rules match, taken or not. */
function meetsConstraint(definition: SectionDefinition, pieces: readonly Piece[], facts: PieceFacts): boolean {
  if (definition.onlyIfWritable === undefined) return true;
  const matcher = new RuleMatcher(rulesOf([definition]), facts.symbols, facts.traitsOf);
  const writable = pieces.some((piece) => facts.traitsOf(piece) & WRITABLE && matcher.match(piece));
  return writable === definition.onlyIfWritable;
}

export interface Plan {
  readonly steps: readonly Step[];
  /** The pieces that no rule took. */
  readonly orphans: readonly Piece[];
}

/** Hands each piece to the first rule that matches it. Those that `/DISCARD/` takes are marked. */
export function planSections(statements: readonly Statement[], pieces: readonly Piece[], facts: PieceFacts): Plan {
  const active = statements.filter((statement) => !isSection(statement) || meetsConstraint(statement, pieces, facts));
  const rules = rulesOf(active.filter(isSection));
  const matcher = new RuleMatcher(rules, facts.symbols, facts.traitsOf);
  const matches = new Map<InputRule, Match[]>(rules.map((rule) => [rule, []]));
  const orphans: Piece[] = [];
  for (const piece of pieces) {
    const match = matcher.match(piece);
    if (match === undefined) orphans.push(piece);
    else matches.get(match.rule)?.push(match);
  }

  const sectionOf = (definition: SectionDefinition): OutputSection => {
    const section = new OutputSection(definition);
    for (const content of definition.contents) {
      const taken = content.type === 'input' ? inRuleOrder(content, matches.get(content) ?? []) : [];
      if (definition.name === DISCARD) for (const piece of taken) piece.discarded = 'script';
      else if (content.type === 'input') section.addPieces(taken, facts);
      else section.addStatement(content);
    }
    return section;
  };
  return { steps: active.map((statement) => (isSection(statement) ? sectionOf(statement) : statement)), orphans };
}
