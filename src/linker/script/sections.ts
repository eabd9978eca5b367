/** Turns the placed output sections into those of the linker's model. */
import { add, compare, type Int, subtract, toInt } from '../../support/int';
import type { ExtraBytes, Region, Section } from '../model';
import { describePiece } from '../places';
import { memoryOf, type Occupant } from './check-overlaps';
import type { Range, WrittenRanges } from './extras';
import { scriptError } from './fault';
import type { Inventory } from './inventory';
import type { LayoutJob } from './job';
import type { OutputSection } from './plan';
import { CONTENTS } from './traits';

/** An output section has one unit of address, and all its bytes go to one file. */
export function checkMixture(
  { diagnostics }: LayoutJob,
  inventory: Inventory,
  { name, pieces, definition }: OutputSection,
): void {
  const filled = pieces.filter((piece) => piece.area.size > 0);
  const stored = filled.filter((piece) => inventory.traitsOf(piece) & CONTENTS);
  const otherUnit = filled.find((piece) => piece.area.unitBytes !== filled[0].area.unitBytes);
  const memories = stored.map((piece) => inventory.areaOf(piece)).map((area) => area && memoryOf(area));
  const otherSpace = stored.find((_, index) => memories[index] !== memories[0]);
  const [first, second, reason] = otherUnit
    ? [filled[0], otherUnit, 'one is addressed in bytes and the other in words']
    : [stored[0], otherSpace, 'they are in different memories, or in banks with different output files'];
  if (second === undefined) return;
  const message = `section '${name}' cannot hold both ${describePiece(first)} and ${describePiece(second)}: ${reason}`;
  diagnostics.push(scriptError(definition.span, message));
}

export function toSection(
  output: OutputSection,
  inventory: Inventory,
  extras: readonly ExtraBytes[],
  region?: Region,
  loadRegion?: Region,
): Section {
  const { name, pieces, unitBytes } = output;
  const filled = pieces.filter((piece) => piece.area.size > 0);
  const first = filled.find((piece) => inventory.traitsOf(piece) & CONTENTS) ?? filled[0] ?? pieces[0];
  const area = first && inventory.areaOf(first);
  const isArea = area !== undefined && filled.every((piece) => inventory.areaOf(piece) === area);
  return {
    name,
    address: toInt(output.address),
    loadAddress: toInt(output.loadAddress),
    size: toInt(output.size),
    unitBytes,
    absolute: false,
    overlay: isArea && area.overlay,
    paged: area?.name === name && area.paged,
    flags: area?.flags ?? 0,
    loaded: output.isAllocated && output.definition.kind !== 'noload',
    unallocated: !output.isAllocated,
    space: area?.space ?? '',
    bank: area?.bank,
    region,
    loadRegion,
    pieces,
    extras,
  };
}

function merge(ranges: readonly Range[]): Range[] {
  const merged: { address: Int; size: Int }[] = [];
  for (const { address, size } of ranges.toSorted((left, right) => compare(left.address, right.address))) {
    const last = merged.at(-1);
    const reach = last && subtract(add(address, size), last.address);
    if (last === undefined || reach === undefined || address > add(last.address, last.size))
      merged.push({ address, size });
    else if (reach > last.size) last.size = reach;
  }
  return merged;
}

/** An absolute area's size says nothing of what it takes, so only its bytes count. */
export function fixedOccupants({ fixedAreas }: Inventory, written: WrittenRanges): Occupant[] {
  return fixedAreas.flatMap((section) => {
    const bytes = section.pieces.flatMap((piece) => written.of(piece));
    const ranges = section.absolute ? merge(bytes) : [section].filter(({ size }) => size > 0);
    const stored = bytes.length > 0;
    return ranges.map(({ address, size }) => ({
      section,
      definition: undefined,
      address: BigInt(address),
      size: BigInt(size),
      stored,
    }));
  });
}

export function scriptOccupants(sections: ReadonlyMap<OutputSection, Section>): Occupant[] {
  return [...sections]
    .filter(([output]) => output.size > 0n && output.isAllocated)
    .map(([{ definition, address, size, isLoaded }, section]) => ({
      section,
      definition,
      address,
      size,
      stored: isLoaded,
    }));
}
