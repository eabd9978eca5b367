/** Gives the output sections their run and load addresses: one pass through the script. */
import { layOutContents, type Stretch } from './contents';
import type { Conventions } from './conventions';
import { larger, roundUp, wrap } from './evaluate';
import { ScriptFault } from './fault';
import type { Pass } from './pass';
import { type Item, isSection, type OutputSection, type Step } from './plan';
import type { Counter, MemoryRegion } from './regions';
import { type Computation, DISCARD, type Expression, type Move, type Name, type Overlay } from './syntax';
import { ALLOCATED, WRITABLE } from './traits';

const MAX_ALIGNMENT = 1n << 48n;

/** Where one pass put a section, beyond what the section itself holds. */
export interface Placed {
  readonly section: OutputSection;
  readonly region: MemoryRegion | undefined;
  readonly loadRegion: MemoryRegion | undefined;
  readonly stretches: readonly Stretch[];
}

type Regions = Pick<Placed, 'region' | 'loadRegion'>;

interface OverlayState extends Regions {
  readonly start: bigint;
  /** Of the largest section so far. */
  end: bigint;
}

/** How a section's start was aligned, which decides how its load address is. */
interface Start {
  /** By the section's own `ALIGN`. */
  readonly asked: bigint;
  readonly applied: bigint;
  readonly skipped: bigint;
  /** It is a later section of an `OVERLAY`. */
  readonly overlaid: boolean;
}

/** `. = ALIGN(. != 0 ? 8 : 1)` is how ld's own scripts align a section only if it has something in it. */
const isConditionalAlignment = ({ value }: Move): boolean =>
  value.type === 'call' && value.name === 'ALIGN' && value.operands[0].type === 'choice';

const assigns = (item: Item): boolean =>
  item.type === 'assignment' || (item.type === 'move' && !isConditionalAlignment(item));

/** An empty section that assigns nothing leaves no trace, whatever its address. */
const isVoid = ({ size, items, definition }: OutputSection): boolean =>
  size === 0n && !definition.overlay && !items.some(assigns);

export class Allocator {
  readonly placed: Placed[] = [];
  private readonly overlays = new Map<Overlay, OverlayState>();
  /** The regions that the section before named, or took from the one before it. */
  private previous: Regions | undefined;
  /** What '.' is for the next section's address, where an empty section has made that differ from the counter. */
  private lead: bigint | undefined;

  constructor(
    private readonly pass: Pass,
    private readonly conventions: Conventions,
  ) {}

  run(steps: readonly Step[]): void {
    const { pass } = this;
    for (const region of pass.world.regions.all) this.open(region);
    pass.opening = false;
    for (const step of steps) {
      if (!isSection(step)) this.compute(step);
      else if (step.name !== DISCARD) this.place(step);
    }
  }

  private compute(step: Computation): void {
    const { pass, lead } = this;
    if (step.type !== 'move') pass.compute(step);
    else {
      if (lead !== undefined) this.lead = this.moved(lead, step);
      pass.counter = this.moved(pass.counter, step);
    }
    pass.open.next = this.lead ?? pass.counter;
  }

  private moved(from: bigint, { value }: Move): bigint {
    const { pass } = this;
    const { counter } = pass;
    pass.counter = from;
    const target = pass.address(value) ?? from;
    pass.counter = counter;
    return target;
  }

  private open(region: MemoryRegion): void {
    const origin = this.pass.number(region.definition.origin);
    const length = this.pass.number(region.definition.length);
    region.extent = origin === undefined || length === undefined ? undefined : { origin, length };
    region.next = origin ?? 0n;
    region.last = undefined;
  }

  private namedRegion(name: Name | undefined): MemoryRegion | undefined {
    return name && this.pass.attempt(() => this.pass.world.regions.get(name.text, name.span));
  }

  private regionsOf(section: OutputSection): Regions {
    const { address, loadAddress, region: name, loadRegion: loadName } = section.definition;
    const free = address === undefined;
    let loadRegion = this.namedRegion(loadName);
    const region = this.namedRegion(name) ?? (free ? loadRegion : undefined);
    // A section goes on loading where the one before it in the same region did.
    if (free && loadAddress === undefined && region === this.previous?.region) loadRegion ??= this.previous?.loadRegion;
    this.previous = { region, loadRegion };
    const reserves = section.items.some(({ type }) => type === 'move') ? ALLOCATED | WRITABLE : 0;
    const traits = section.traits === 0 ? reserves : section.traits;
    const chooses = region === undefined && free && section.isAllocated && traits !== 0;
    return { region: chooses ? this.pass.world.regions.forTraits(traits) : region, loadRegion };
  }

  private alignment(expression: Expression | undefined): bigint | undefined {
    const value = this.pass.number(expression);
    if (value === undefined || value <= MAX_ALIGNMENT) return value;
    this.pass.faults.push(new ScriptFault(expression?.span, 'the alignment is too large'));
    return undefined;
  }

  private place(section: OutputSection): void {
    const { pass } = this;
    const { definition } = section;
    const overlay = definition.overlay && this.overlays.get(definition.overlay);
    const { region, loadRegion } = overlay ?? this.regionsOf(section);
    const memory = region ?? pass.open;
    const before = pass.counter;
    pass.counter = this.lead ?? before;

    const subalignment = this.alignment(definition.inputAlignment);
    const start = this.start(section, memory, overlay, subalignment);
    const stretches = layOutContents(pass, section, subalignment === undefined ? undefined : Number(subalignment));
    section.size = pass.counter - section.address;
    this.placed.push({ section, region, loadRegion, stretches });

    pass.counter = section.address;
    section.loadAddress = pass.number(definition.loadAddress) ?? this.loadAddress(section, start, memory, loadRegion);
    if (isVoid(section)) {
      if (section.pieces.length === 0) section.alignment = 0n;
      if (this.conventions.emptySectionsLeadOn && definition.address) this.lead = section.address - start.skipped;
      pass.counter = before;
      return;
    }
    this.lead = undefined;
    pass.counter = this.end(section, { region, loadRegion });
    this.advance(section, memory, loadRegion);
  }

  /** Sets a section's run address. One that the script gives is not aligned for the pieces' sake. */
  private start(section: OutputSection, memory: Counter, overlay: OverlayState | undefined, subalignment = 1n): Start {
    const { pass } = this;
    const { definition, pieces, inputAlignment } = section;
    const asked = this.alignment(definition.alignment) ?? 1n;
    section.alignment = pieces.length === 0 ? asked : [BigInt(inputAlignment), subalignment].reduce(larger, asked);
    const given = overlay?.start ?? (definition.address && pass.startOf(section, definition.address));
    const applied = given === undefined ? section.alignment : asked;
    section.address = roundUp(given ?? memory.next, applied);
    pass.started.add(section);
    pass.counter = section.address;
    return { asked, applied, skipped: section.address - (given ?? memory.next), overlaid: overlay !== undefined };
  }

  /** Without `AT` or `AT>`, a section keeps the load offset of the one before it in its memory. */
  private loadAddress(
    section: OutputSection,
    start: Start,
    memory: Counter,
    loadRegion: MemoryRegion | undefined,
  ): bigint {
    const { address, size, definition } = section;
    const { last } = memory;
    if (loadRegion !== undefined && !(start.overlaid && loadRegion === memory)) {
      if (definition.alignsWithInput) return loadRegion.next + start.skipped;
      return roundUp(loadRegion.next, loadRegion === memory ? start.applied : start.asked);
    }
    if (last === undefined || !section.isAllocated) return address;
    if (start.overlaid) return last.loadAddress + last.size;
    if (definition.address && !this.conventions.addressKeepsLoadOffset) return address;
    if (size > 0n && address + size <= last.address) return address;
    return roundUp(wrap(address + last.loadAddress - last.address), start.applied);
  }

  /** What follows an `OVERLAY` starts after the largest of its sections. */
  private end({ address, size, definition: { overlay } }: OutputSection, regions: Regions): bigint {
    if (overlay === undefined) return address + size;
    const state = this.overlays.get(overlay) ?? { ...regions, start: address, end: address };
    state.end = larger(state.end, address + size);
    this.overlays.set(overlay, state);
    return state.end;
  }

  private advance(section: OutputSection, memory: Counter, loadRegion: MemoryRegion | undefined): void {
    const { pass } = this;
    const { address, loadAddress, size, definition } = section;
    // A section of nothing but assignments moves '.', but not the memory's own counter.
    if (!section.takesRoom || (size === 0n && section.pieces.length === 0)) return;
    pass.lastSection = section;
    const goesOn = memory.last === undefined ? address !== loadAddress : address >= memory.last.address;
    // An offset that comes from `AT>` is handed on by the region's name instead, and only to the very next section.
    const handsOn = loadRegion === undefined || (definition.overlay !== undefined && loadRegion === memory);
    if (handsOn && (size > 0n || goesOn)) memory.last = section;
    memory.next = pass.counter;
    if (loadRegion && loadRegion !== memory && (section.isLoaded || definition.alignsWithInput)) {
      loadRegion.next = loadAddress + size;
    }
  }
}
