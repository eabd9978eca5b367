/** Which sections each program header covers. */
import type { Section, Segment } from '../../linker/model';
import { PROPERTY_SECTION, SectionFlag, SectionType, SegmentFlag, SegmentType } from '../../object/elf/constants';
import { byLoadAddress, endOf, hasContents, type Part } from './parts';

export interface SegmentPlan extends Omit<Segment, 'sections'> {
  /** By ascending load address. */
  readonly parts: readonly Part[];
}

const PLAIN_SEGMENT = {
  name: '',
  flags: undefined,
  loadAddress: undefined,
  holdsFileHeader: false,
  holdsProgramHeaders: false,
} as const;

export function permissionsOf(parts: readonly Part[]): number {
  const flags = parts.reduce((all, part) => all | part.flags, 0);
  const { read, write, execute } = SegmentFlag;
  return read | (flags & SectionFlag.write ? write : 0) | (flags & SectionFlag.execute ? execute : 0);
}

/** Whether `next` goes into the segment that has `first` and `last` so far. Without paging a page is one byte. */
function continues(first: Part, last: Part, next: Part, page: bigint): boolean {
  if (next.loadAddress - next.address !== first.loadAddress - first.address || next.address < endOf(last)) return false;
  const pagesApart = next.address / page - (endOf(last) - 1n) / page;
  // A page is mapped once, so all that is in it must come from one segment.
  if (pagesApart === 0n) return true;
  const alike = permissionsOf([next]) === permissionsOf([last]) && next.section.space === last.section.space;
  return pagesApart === 1n && alike && (hasContents(last) || !hasContents(next));
}

/** Space that is only reserved in another memory, such as the 8051's RAM, must not be cleared over the code. */
const isLoaded = (part: Part): boolean =>
  (part.flags & SectionFlag.allocate) !== 0 && (hasContents(part) || part.section.space === '');

function loadSegments(parts: readonly Part[], page: bigint): SegmentPlan[] {
  const groups: Part[][] = [];
  for (const part of parts.filter(isLoaded).sort(byLoadAddress)) {
    const group = groups.at(-1);
    if (group !== undefined && continues(group[0], group[group.length - 1], part, page)) group.push(part);
    else groups.push([part]);
  }
  groups.sort((left, right) => Number(left[0].address - right[0].address));
  return groups.map((group) => ({ ...PLAIN_SEGMENT, type: SegmentType.load, parts: group }));
}

/** Loaders find notes by these. Neighbours with the same alignment share one. */
function noteSegments(parts: readonly Part[]): SegmentPlan[] {
  const notes = parts.filter((part) => part.type === SectionType.note && isLoaded(part)).sort(byLoadAddress);
  const groups: Part[][] = [];
  for (const [index, note] of notes.entries()) {
    const before = notes[index - 1];
    if (before?.alignment === note.alignment && endOf(before) === note.address) groups.at(-1)?.push(note);
    else groups.push([note]);
  }
  const properties = notes.filter(({ section }) => section.name === PROPERTY_SECTION);
  return [
    ...groups.map((group) => ({ ...PLAIN_SEGMENT, type: SegmentType.note, parts: group })),
    ...properties.map((part) => ({ ...PLAIN_SEGMENT, type: SegmentType.properties, parts: [part] })),
  ];
}

/** As in GNU ld, the stack is executable unless every module says that it need not be. */
function stackSegments(parts: readonly Part[]): SegmentPlan[] {
  const wishes = parts.flatMap(({ section }) => section.pieces.map((piece) => piece.module.object.executableStack));
  if (wishes.every((wish) => wish === undefined)) return [];
  const { read, write, execute } = SegmentFlag;
  const flags = read | write | (wishes.every((wish) => wish === false) ? 0 : execute);
  return [{ ...PLAIN_SEGMENT, type: SegmentType.stack, flags, parts: [] }];
}

export function planSegments(
  parts: readonly Part[],
  scripted: readonly Segment[] | undefined,
  page: bigint,
): SegmentPlan[] {
  if (scripted === undefined) return [...loadSegments(parts, page), ...noteSegments(parts), ...stackSegments(parts)];
  return scripted.map(({ sections, ...segment }) => {
    const members = new Set<Section>(sections);
    return { ...segment, parts: parts.filter((part) => members.has(part.section)).sort(byLoadAddress) };
  });
}
