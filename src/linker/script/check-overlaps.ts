/** Sections that run or load at the same addresses. */
import type { Diagnostic, Span } from '../../diagnostics/diagnostic';
import { compare, hex, toInt } from '../../support/int';
import { fileSuffixOf } from '../blocks';
import type { Section } from '../model';
import { describePiece, describeRange } from '../places';
import { amountOf } from './check-regions';
import { smaller } from './evaluate';
import { scriptError } from './fault';
import type { SectionDefinition } from './syntax';

const MAX_REPORTS = 20;

/** Addresses that a section takes: all of it, or one run of an absolute area's bytes. */
export interface Occupant {
  readonly section: Section;
  readonly definition: SectionDefinition | undefined;
  readonly address: bigint;
  readonly size: bigint;
  readonly stored: boolean;
}

interface Extent {
  readonly occupant: Occupant;
  readonly start: bigint;
  readonly end: bigint;
}

/** What cannot overlap anything outside it: the file of a bank, or one of the 8051's spaces. */
export const memoryOf = (section: Section): string => (section.bank ? fileSuffixOf(section) : section.space);

const loadOffset = ({ section }: Occupant): bigint => BigInt(section.loadAddress) - BigInt(section.address);

/**
 * An `OVERLAY` says so, and so do two banks of variables. Sections that are stored apart may run at one address, or
 * in regions that are banks.
 */
function mayShareAddresses(first: Occupant, second: Occupant): boolean {
  if (first.definition?.overlay && first.definition.overlay === second.definition?.overlay) return true;
  const banks = new Set([first.section.bank, second.section.bank]);
  if (!first.stored || !second.stored) return banks.size === 2 && !banks.has(undefined);
  if (loadOffset(first) === loadOffset(second)) return false;
  const [one, other] = [first.section.region, second.section.region];
  return first.address === second.address || (one !== undefined && other !== undefined && one !== other);
}

function describe({ occupant, start, end }: Extent, at: bigint): string {
  const { section, definition } = occupant;
  const runAddress = at - start + occupant.address;
  const piece = section.pieces.find(
    ({ address, area }) => address <= runAddress && runAddress - BigInt(address) < area.size,
  );
  const owner = piece ? `, ${describePiece(piece)}` : '';
  const kind = start === occupant.address ? '' : 'the stored copy of ';
  return `${kind}${definition ? 'section' : 'area'} '${section.name}' (${describeRange(toInt(start), toInt(end - start))}${owner})`;
}

function overlapHint(earlier: Extent, later: Extent): string | undefined {
  // A section from the default layout has no place in a script either, but it has an address.
  const orphan = [earlier, later]
    .map(({ occupant }) => occupant.definition)
    .find((own) => own && !own.span && !own.address);
  if (orphan) return `no rule of the script takes '${orphan.name}', so the linker chose its place`;
  return later.start === earlier.start ? 'sections that are meant to share addresses go in an OVERLAY' : undefined;
}

function overlapError(earlier: Extent, later: Extent): Diagnostic {
  const size = smaller(earlier.end, later.end) - later.start;
  const where = `${amountOf(size, later.occupant.section.unitBytes)} at ${describeRange(toInt(later.start), toInt(size))}`;
  const message = `overlap of ${where}: ${describe(later, later.start)} and ${describe(earlier, later.start)}`;
  const [span, other] = [later, earlier].flatMap((extent): Span[] | Span => extent.occupant.definition?.span ?? []);
  return {
    ...scriptError(span, message, overlapHint(earlier, later)),
    code: 'overlap',
    notes: other && [{ message: 'the other section', span: other }],
  };
}

/** Compares each extent with those that start before it and reach it. */
function sweep(extents: Extent[], allowed: (first: Occupant, second: Occupant) => boolean): Diagnostic[] {
  const errors: Diagnostic[] = [];
  const open = new Map<string, Extent[]>();
  for (const extent of extents.sort((left, right) => compare(left.start, right.start))) {
    const { occupant, start } = extent;
    const reaching = (open.get(memoryOf(occupant.section)) ?? []).filter((other) => other.end > start);
    const rival = reaching.find(
      (other) => other.occupant.section !== occupant.section && !allowed(other.occupant, occupant),
    );
    if (rival && errors.push(overlapError(rival, extent)) === MAX_REPORTS) break;
    open.set(memoryOf(occupant.section), [...reaching, extent]);
  }
  return errors;
}

export function findOverlaps(occupants: readonly Occupant[]): Diagnostic[] {
  const extentAt = (occupant: Occupant, start: bigint): Extent => ({ occupant, start, end: start + occupant.size });
  const running = occupants.map((occupant) => extentAt(occupant, occupant.address));
  const storing = occupants
    .filter((occupant) => occupant.stored)
    .map((occupant) => extentAt(occupant, occupant.address + loadOffset(occupant)));
  const seenRunning = (first: Occupant, second: Occupant): boolean => loadOffset(first) === loadOffset(second);
  return [...sweep(running, mayShareAddresses), ...sweep(storing, seenRunning)];
}

/** @param top the first address that the CPU does not have */
export function findBeyondTop(occupants: readonly Occupant[], top: bigint): Diagnostic[] {
  return occupants.flatMap((occupant) => {
    const { section, definition, address, size, stored } = occupant;
    const start = [address, ...(stored ? [address + loadOffset(occupant)] : [])].find((first) => first + size > top);
    if (start === undefined || definition === undefined) return [];
    const subject = describe({ occupant, start, end: start + size }, start < top ? top : start);
    const message = `${subject} runs ${amountOf(start + size - top, section.unitBytes)} past the top of memory (${hex(top - 1n)})`;
    return [{ ...scriptError(definition.span, message), code: 'top-of-memory' }];
  });
}
