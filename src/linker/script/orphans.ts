/** Places the input sections that a script leaves out, each after the output section that is most like it. */
import { SectionType } from '../../object/elf/constants';
import type { Piece } from '../model';
import { isSection, OutputSection, type PieceFacts, type Plan, type Step } from './plan';
import { constant, DISCARD, type Name } from './syntax';
import { ALLOCATED, CODE, CONTENTS, isCommon, WRITABLE } from './traits';

interface Kind {
  /** A section of this name comes before all that are merely alike. */
  readonly usualName: string;
  /** What a section of that name counts as while it has no input. */
  readonly traits: number;
}

const STORED = ALLOCATED | CONTENTS;
const SAME = STORED | WRITABLE | CODE;
const TEXT: Kind = { usualName: '.text', traits: STORED | CODE };
const CONSTANTS: Kind = { usualName: '.rodata', traits: STORED };
const NOTES: Kind = { ...CONSTANTS, usualName: '.interp' };
const VARIABLES: Kind = { usualName: '.data', traits: STORED | WRITABLE };
const RESERVED: Kind = { usualName: '.bss', traits: ALLOCATED | WRITABLE };
const RELOCATIONS: Kind = { ...CONSTANTS, usualName: '.rela.dyn' };
const KINDS = [TEXT, CONSTANTS, NOTES, VARIABLES, RESERVED];

const typeOf = (piece: Piece | undefined): number | undefined => piece?.area.section?.type;

function kindOf(piece: Piece, traits: number): Kind {
  if (!(traits & CONTENTS)) return RESERVED;
  if (typeOf(piece) === SectionType.note) return NOTES;
  if (typeOf(piece) === SectionType.relocations) return RELOCATIONS;
  if (traits & WRITABLE) return VARIABLES;
  return traits & CODE ? TEXT : CONSTANTS;
}

/** The traits that must agree when no section has all the same. */
function essentialsOf(traits: number): number {
  if (!(traits & CONTENTS)) return ALLOCATED;
  if (traits & CODE) return STORED | CODE;
  return traits & WRITABLE ? STORED : STORED | WRITABLE;
}

/** What an orphan compares itself with. Data statements make a section allocated, but of no kind. */
function likenessOf({ pieces, pieceTraits, traits, items, name, definition }: OutputSection): number {
  const isBlank = pieces.length === 0 && !definition.kind && items.every(({ type }) => type === 'slots');
  const usual = isBlank ? KINDS.find(({ usualName }) => usualName === name) : undefined;
  return usual?.traits ?? (pieceTraits & (traits | WRITABLE)) | (traits & ALLOCATED);
}

const lastAlike = (sections: readonly OutputSection[], traits: number, mask: number): OutputSection | undefined =>
  sections.findLast((section) => ((likenessOf(section) ^ traits) & mask) === 0);

/** Chooses an orphan's region, given that of the section it follows. */
export type RegionChoice = (traits: number, inherited: Name | undefined) => Name | undefined;

/** The orphans of one kind, which stand together. */
interface Run {
  readonly type: 'run';
  readonly sections: OutputSection[];
}

class OrphanPlacer {
  private readonly steps: (Step | Run)[];
  private readonly runs = new Map<Kind, Run>();
  private readonly byName = new Map<string, OutputSection[]>();

  constructor(
    steps: readonly Step[],
    private readonly facts: PieceFacts,
    private readonly chooseRegion: RegionChoice,
  ) {
    this.steps = [...steps];
    for (const section of steps.filter(isSection)) this.namesakes(section.name).push(section);
  }

  get result(): Step[] {
    return this.steps.flatMap((step) => (step.type === 'run' ? step.sections : [step]));
  }

  place(piece: Piece): void {
    const name = isCommon(piece) ? '.bss' : piece.area.name;
    const traits = this.facts.traitsOf(piece);
    const namesakes = this.namesakes(name);
    let section =
      namesakes.find((other) => isCommon(piece) || ((other.pieceTraits ^ traits) & STORED) === 0) ??
      namesakes.find((other) => other.pieces.length === 0);
    if (section === undefined) {
      section = isCommon(piece) || !(traits & ALLOCATED) ? this.addLast(name, traits) : this.addSection(piece, traits);
      namesakes.push(section);
    }
    section.addPieces([piece], this.facts);
  }

  private namesakes(name: string): OutputSection[] {
    const key = this.facts.symbols.keyOf(name);
    const sections = this.byName.get(key) ?? [];
    this.byName.set(key, sections);
    return sections;
  }

  /** Common symbols do not look for their like, nor does a section that takes no memory. */
  private addLast(name: string, traits: number): OutputSection {
    const address = traits & ALLOCATED ? undefined : constant(0n);
    const section = new OutputSection({ type: 'section', name, address, contents: [] });
    this.steps.push(section);
    return section;
  }

  private addSection(piece: Piece, traits: number): OutputSection {
    const kind = kindOf(piece, traits);
    let run = this.runs.get(kind);
    const model = run?.sections.at(-1) ?? this.namesakes(kind.usualName)[0] ?? this.mostAlike(piece, traits);
    if (run === undefined) {
      run = { type: 'run', sections: [] };
      this.runs.set(kind, run);
      this.steps.splice(this.placeAfter(model), 0, run);
    }
    const inherited = model?.definition;
    const region = this.chooseRegion(traits, inherited?.region);
    const loadRegion = region === inherited?.region ? inherited?.loadRegion : undefined;
    const section = new OutputSection({ type: 'section', name: piece.area.name, contents: [], region, loadRegion });
    run.sections.push(section);
    return section;
  }

  /** The last of the best likeness, first among the sections of the same ELF type. */
  private mostAlike(piece: Piece, traits: number): OutputSection | undefined {
    const all = this.result.filter(isSection).filter((section) => section.name !== DISCARD);
    if (kindOf(piece, traits) === RELOCATIONS) return lastAlike(all, traits, ALLOCATED | WRITABLE);
    const sameType = all.filter(({ pieces }) => pieces.length === 0 || typeOf(pieces[0]) === typeOf(piece));
    for (const sections of [sameType, all]) {
      for (const mask of [SAME, essentialsOf(traits)]) {
        const alike = lastAlike(sections, traits, mask);
        if (alike !== undefined) return alike;
      }
    }
    return undefined;
  }

  /** The index of the step that ends with a section. A run that goes on after it is cut in two. */
  private endAt(section: OutputSection): number {
    const index = this.steps.findIndex(
      (step) => step === section || (step.type === 'run' && step.sections.includes(section)),
    );
    const step = this.steps[index];
    if (step.type === 'run' && step.sections.at(-1) !== section) {
      const sections = step.sections.splice(0, step.sections.indexOf(section) + 1);
      this.steps.splice(index, 0, { type: 'run', sections });
    }
    return index;
  }

  /**
   * Assignments after a section belong to it, up to one that moves the location counter for the next section.
   * Without a model the place is before the first section, after the script first sets the counter.
   */
  private placeAfter(model: OutputSection | undefined): number {
    const { steps } = this;
    let firstMove: number | undefined;
    let counterIsSet = model !== undefined;
    for (let index = model ? this.endAt(model) + 1 : 0; index < steps.length; index++) {
      const step = steps[index];
      // An OVERLAY stays in one piece.
      if (step.type === 'section' && model?.definition.overlay && step.definition.overlay === model.definition.overlay)
        continue;
      if (step.type === 'section' || step.type === 'run') return firstMove ?? index;
      if (step.type !== 'move') continue;
      if (counterIsSet) firstMove ??= index;
      counterIsSet = true;
    }
    return steps.length;
  }
}

/** An orphan joins the output section of its own name, which is made if the script has none. */
export function adoptOrphans({ steps, orphans }: Plan, facts: PieceFacts, chooseRegion: RegionChoice): Step[] {
  const placer = new OrphanPlacer(steps, facts, chooseRegion);
  for (const piece of orphans) placer.place(piece);
  return placer.result;
}
