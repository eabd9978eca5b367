/** Arranges a link's areas into the memories that the HTML map draws: regions, banks or address spaces. */
import { add, compare, type Int, subtract } from '../../support/int';
import { endOf, type MapArea, type MapData, merged, type Range } from '../map-data';

/** One module's addresses in a block, or a script's own bytes. */
export interface Part extends Range {
  readonly label: string;
}

/** Consecutive addresses of one area: where it runs, or where it is stored. */
export interface Block extends Range {
  readonly area: MapArea;
  /** The area's index, which picks its colour. */
  readonly index: number;
  readonly isLoadImage: boolean;
  readonly parts: readonly Part[];
}

export interface Memory extends Range {
  readonly name: string;
  /** By address. */
  readonly blocks: readonly Block[];
  readonly gaps: readonly Range[];
  readonly used: Int;
}

/** Up to this width, a memory with no stated bounds is drawn whole. */
const SMALL_ADDRESS_BITS = 16;

const contains = (range: Range, address: Int): boolean => address >= range.address && address < endOf(range);

function partsOf(area: MapArea, map: MapData): Part[] {
  const ofModules = area.pieces.flatMap((piece) => {
    const { file } = map.modules[piece.module];
    const label = piece.area === area.name ? file : `${file} (${piece.area})`;
    return piece.ranges.map((range) => ({ ...range, label }));
  });
  // The longer first, so that the pieces of an overlay do not hide each other.
  return [...ofModules, ...area.extras].sort(
    (left, right) => compare(left.address, right.address) || compare(right.size, left.size),
  );
}

function runBlocksOf(area: MapArea, index: number, map: MapData): Block[] {
  const parts = partsOf(area, map);
  const ranges = area.absolute ? merged(parts) : area.size === 0 ? [] : [{ address: area.address, size: area.size }];
  let next = 0;
  return ranges.map((range) => {
    const first = next;
    while (next < parts.length && parts[next].address < endOf(range)) next++;
    return { ...range, area, index, isLoadImage: false, parts: parts.slice(first, next) };
  });
}

function blocksOf(area: MapArea, index: number, map: MapData): Block[] {
  const blocks = runBlocksOf(area, index, map);
  if (!area.stored || area.loadAddress === area.address) return blocks;
  const distance = subtract(area.loadAddress, area.address);
  const moved = <Kind extends Range>(range: Kind): Kind => ({ ...range, address: add(range.address, distance) });
  return [...blocks, ...blocks.map((block) => ({ ...moved(block), isLoadImage: true, parts: block.parts.map(moved) }))];
}

/** @param bounds the memory's own. It is drawn larger when its blocks run over them. */
function memoryOf(name: string, blocks: readonly Block[], bounds: Range | undefined): Memory {
  const taken = merged(blocks);
  const all = merged(bounds === undefined ? taken : [...taken, bounds]);
  const { address } = all[0];
  const end = endOf(all[all.length - 1]);
  const gaps = [...taken, { address: end, size: 0 }].map((range, index): Range => {
    const start = index === 0 ? address : endOf(taken[index - 1]);
    return { address: start, size: subtract(range.address, start) };
  });
  return {
    name,
    address,
    size: subtract(end, address),
    blocks: [...blocks].sort((left, right) => compare(left.address, right.address)),
    gaps: gaps.filter((gap) => gap.size > 0),
    used: taken.reduce((sum: Int, range) => add(sum, range.size), 0),
  };
}

function boundsOfSpace({ space, bank: bankName }: MapArea, map: MapData): Range | undefined {
  const bank = map.banks.find(({ name }) => name === bankName);
  if (space !== '' && bank?.size) return { address: bank.base ?? 0, size: bank.size };
  const isWhole = space === '' && map.regions.length === 0 && map.addressBits <= SMALL_ADDRESS_BITS;
  return isWhole ? { address: 0, size: 2 ** map.addressBits } : undefined;
}

export function memoriesOf(map: MapData): Memory[] {
  const regions = map.regions.map(({ name, origin, length }) => ({
    name,
    bounds: { address: origin, size: length },
    blocks: [] as Block[],
  }));
  const spaces = new Map<string, Block[]>();
  for (const block of map.areas.flatMap((area, index) => blocksOf(area, index, map))) {
    const { area } = block;
    const stated = block.isLoadImage ? area.loadRegion : area.region;
    const region =
      regions.find(({ name }) => name === stated) ?? regions.find(({ bounds }) => contains(bounds, block.address));
    if (region === undefined && !spaces.has(area.space)) spaces.set(area.space, []);
    (region?.blocks ?? spaces.get(area.space))?.push(block);
  }
  const unnamed = regions.length > 0 ? 'Outside the regions' : 'Memory';
  return [
    ...regions.map(({ name, blocks, bounds }) => memoryOf(name, blocks, bounds)),
    ...[...spaces].map(([space, blocks]) => memoryOf(space || unnamed, blocks, boundsOfSpace(blocks[0].area, map))),
  ];
}

/** Each block's lane in a drawing, so that blocks at the same addresses lie one below the other. */
export function lanesOf(blocks: readonly Block[]): number[] {
  const ends: Int[] = [];
  return blocks.map((block) => {
    const free = ends.findIndex((end) => end <= block.address);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = endOf(block);
    return lane;
  });
}
