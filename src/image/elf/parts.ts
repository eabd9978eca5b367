/** The sections of an ELF executable, made from those of the layout. */
import type { Block, Piece, Section } from '../../linker/model';
import { isElf } from '../../linker/resolver';
import { SectionFlag, SectionType } from '../../object/elf/constants';

/** One ELF section. Its addresses and size count bytes, whatever the CPU's unit. */
export interface Part {
  readonly section: Section;
  readonly address: bigint;
  readonly loadAddress: bigint;
  readonly size: bigint;
  readonly type: number;
  readonly flags: number;
  readonly alignment: number;
  readonly blocks: readonly Block[];
}

const { allocate, write, execute } = SectionFlag;
const VARIABLES = allocate | write;

export const hasContents = (part: Part): boolean => part.type !== SectionType.noBits;
export const endOf = (part: Part): bigint => part.address + part.size;
export const byLoadAddress = (left: Part, right: Part): number => Number(left.loadAddress - right.loadAddress);
export const startOfBlock = (block: Block): bigint => BigInt(block.address) * BigInt(block.section.unitBytes);

const endOfBlock = (block: Block): bigint => startOfBlock(block) + BigInt(block.end - block.start);
const fromElf = ({ pieces }: Section): boolean => pieces.some((piece) => isElf(piece.module.object));

/** An area says nothing of its use: one with bytes counts as code, and as data too if it is copied before use. */
function flagsOf(section: Section, filled: boolean): number {
  if (section.unallocated) return 0;
  if (fromElf(section)) {
    const flags = section.pieces.reduce((all, { area }) => all | (area.section ? area.flags : VARIABLES), 0);
    return (flags & (allocate | write | execute)) | (filled ? allocate : 0);
  }
  if (!filled) return VARIABLES;
  if (section.pieces.length === 0) return allocate;
  return allocate | execute | (section.address === section.loadAddress ? 0 : write);
}

/** Notes and arrays of constructors keep their type. */
function typeOf({ pieces }: Section, filled: boolean): number {
  if (!filled) return SectionType.noBits;
  const type = pieces[0]?.area.section?.type ?? SectionType.noBits;
  const uniform = type !== SectionType.noBits && pieces.every(({ area }) => area.section?.type === type);
  return uniform ? type : SectionType.programBits;
}

/** The largest power of two that divides the address and that a piece asks for. */
function alignmentOf(pieces: readonly Piece[], address: bigint): number {
  let alignment = pieces.reduce((most, { area }) => Math.max(most, area.alignment & -area.alignment), 1);
  while (address % BigInt(alignment) !== 0n) alignment /= 2;
  return alignment;
}

export function wholePart(section: Section, filled: boolean, blocks: readonly Block[] = []): Part {
  const [address, loadAddress, size] = [section.address, section.loadAddress, section.size].map(
    (value) => BigInt(value) * BigInt(section.unitBytes),
  );
  const alignment = alignmentOf(section.pieces, address);
  return {
    section,
    address,
    loadAddress,
    size,
    type: typeOf(section, filled),
    flags: flagsOf(section, filled),
    alignment,
    blocks,
  };
}

/** One part for each stretch of bytes without a gap. */
function runsOf(whole: Part): Part[] {
  const runs: { start: bigint; end: bigint; members: [order: number, block: Block][] }[] = [];
  const ascending = [...whole.blocks.entries()].sort(([, left], [, right]) =>
    Number(startOfBlock(left) - startOfBlock(right)),
  );
  for (const member of ascending) {
    const [start, end] = [startOfBlock(member[1]), endOfBlock(member[1])];
    if (runs.length === 0 || start > runs[runs.length - 1].end) runs.push({ start, end, members: [] });
    const run = runs[runs.length - 1];
    if (end > run.end) run.end = end;
    run.members.push(member);
  }
  return runs.map(({ start, end, members }) => ({
    ...whole,
    address: start + whole.address - whole.loadAddress,
    loadAddress: start,
    size: end - start,
    alignment: 1,
    // Where two overlap the later one counts, so they go back to their first order.
    blocks: members.sort(([left], [right]) => left - right).map(([, block]) => block),
  }));
}

/** An absolute area spans all that lies between its `.org`s, other areas included, so only its bytes are sections. */
export function partsOf(section: Section, blocks: readonly Block[]): Part[] {
  const whole = wholePart(section, blocks.length > 0, blocks);
  const strays = blocks.some(
    (block) => startOfBlock(block) < whole.loadAddress || endOfBlock(block) > whole.loadAddress + whole.size,
  );
  if (strays || section.absolute) return runsOf(whole);
  return whole.size > 0n ? [whole] : [];
}
