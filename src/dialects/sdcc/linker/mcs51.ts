/** The 8051's placement: four memories, of which internal RAM is packed module by module into whatever gap fits. */
import { newArea, placeArea, setBounds } from '../../../linker/classic/areas';
import type { PlacementJob } from '../../../linker/dialect';
import type { AreaDraft, InternalMemory, MemoryLimits, Piece, Section } from '../../../linker/model';
import { AreaFlag, SdccAreaFlag } from '../../../object/area-flags';
import { FREE, InternalRam, RAM_SIZE, type Window } from './internal-ram';
import { Occupancy } from './occupancy';
import { describeShortage } from './shortage';
import {
  absoluteAreasFirst,
  placeAbsolute,
  placeInGaps,
  type Space,
  spaceOfFlags,
  startAtFirstPiece,
  totalSize,
} from './spaces';

const DIRECT_RAM_SIZE = 0x80;
const REGISTER_BANK_SIZE = 8;
const BIT_ADDRESSABLE: Window = { start: 0x20, end: 0x30 };

/** sdld takes a size that no chip has for that of the smallest. */
const ramSizeOf = ({ internalRam = RAM_SIZE }: MemoryLimits): number =>
  internalRam > 0 && internalRam <= RAM_SIZE ? internalRam : DIRECT_RAM_SIZE;

/** The areas that exist before any module names them, in this order: name, flags, base. */
const STANDING_AREAS: readonly (readonly [string, number, number?])[] = [
  ['BSEG_BYTES', 0, BIT_ADDRESSABLE.start],
  ['_CODE', 0],
  ['REG_BANK_0', AreaFlag.overlay, 0x00],
  ['REG_BANK_1', AreaFlag.overlay, 0x08],
  ['REG_BANK_2', AreaFlag.overlay, 0x10],
  ['REG_BANK_3', AreaFlag.overlay, 0x18],
  ['BSEG', SdccAreaFlag.bit],
  ['BIT_BANK', AreaFlag.overlay],
  ['DSEG', 0],
  ['OSEG', AreaFlag.overlay],
  ['ISEG', 0],
  ['SSEG', AreaFlag.overlay],
];

/** Their letters in the `.mem` report. `DSEG` has one for each module. */
const LETTERS: Readonly<Record<string, string>> = { ISEG: 'I', OSEG: 'Q', SSEG: 'S', BIT_BANK: 'T', BSEG_BYTES: 'B' };

/** Puts the standing areas first. Their attributes overrule the modules'. */
function addStandingAreas({ areas }: PlacementJob): Record<string, AreaDraft> {
  const standing = STANDING_AREAS.map(([name, flags, base]) => {
    const attributes = { flags, overlay: flags === AreaFlag.overlay, absolute: false, paged: false };
    const index = areas.findIndex((area) => area.name === name);
    const area = index < 0 ? newArea({ name, unitBytes: 1, ...attributes }, '') : areas.splice(index, 1)[0];
    return Object.assign(area, attributes, { base: area.base ?? base, space: spaceOfFlags(flags) });
  });
  areas.unshift(...standing);
  return Object.fromEntries(standing.map((area) => [area.name, area]));
}

/** The compiler asks for one byte of external stack when it wants the rest of the page. */
const externalStackSize = (size: number, address: number): number => (size === 1 ? 0x100 - (address & 0xff) : size);

class Packer {
  readonly ram = new InternalRam();
  readonly shortages = new Map<Section, number>();
  private readonly memories: Partial<Record<Space, Occupancy>> = { code: new Occupancy(), xdata: new Occupancy() };
  private readonly counters: Record<Space, number> = { data: 0, code: 0, xdata: 0, bit: 0 };
  private dataModules = 0;

  constructor(
    private readonly job: PlacementJob,
    private readonly standing: Readonly<Record<string, AreaDraft>>,
  ) {}

  place(area: AreaDraft): void {
    const space = spaceOfFlags(area.flags);
    const start = Number(area.base ?? (area.absolute ? 0 : this.counters[space]));
    if (area.absolute && !area.overlay) this.placeAbsolute(area, space);
    else if (area.absolute) placeArea(area, start);
    else
      this.counters[space] = area.overlay ? this.placeOverlay(area, start) : this.placeConcatenated(area, space, start);
  }

  private placeAbsolute(area: AreaDraft, space: Space): void {
    placeAbsolute(area, this.memories[space]);
    if (space !== 'data') return;
    for (const piece of area.pieces) {
      const start = Number(piece.area.address);
      this.ram.mark(start, start + Number(piece.area.size), 'A', piece);
    }
  }

  /** Only the stack and `ISEG` are addressed indirectly, and so can use the upper half. They share `ISEG`'s base. */
  private windowOf({ name }: AreaDraft): Window {
    if (name === 'BIT_BANK' || name === 'BSEG_BYTES') return BIT_ADDRESSABLE;
    const size = ramSizeOf(this.job.limits);
    const indirect = name === 'ISEG' || name === 'SSEG';
    const start = Number(this.standing[indirect ? 'ISEG' : 'DSEG'].base ?? 0);
    return { start, end: indirect ? Math.min(start + size, RAM_SIZE) : Math.min(size, DIRECT_RAM_SIZE) };
  }

  private allocate(area: AreaDraft, piece: Piece | undefined, size: number, letter: string): number | undefined {
    const window = this.windowOf(area);
    const address = this.ram.allocate(size, window, letter, piece);
    if (address !== undefined) return address;
    const missing = this.shortages.get(area) ?? 0;
    if (area.overlay && size <= missing) return undefined;
    this.shortages.set(area, area.overlay ? size : missing + size);
    this.job.diagnostics.push(describeShortage(this.ram, { name: area.name, piece, size, window }));
    return undefined;
  }

  /** Gives where the next area of its memory starts. The original does not step over an overlay. */
  private placeOverlay(area: AreaDraft, start: number): number {
    const bank = /^REG_BANK_([0-3])$/.exec(area.name)?.[1];
    const letter = LETTERS[area.name];
    const window = this.windowOf(area);
    let address = start;
    let size = 0;
    for (const [piece, wanted] of this.demandsOf(area)) {
      // A register bank is as large as its last user says.
      if (wanted <= (bank === undefined ? size : 0)) continue;
      let found: number | undefined = address;
      if (bank !== undefined) {
        found = Number(bank) * REGISTER_BANK_SIZE;
        this.ram.mark(found, Math.min(found + wanted, window.end), bank, piece);
      } else if (letter !== undefined) {
        this.ram.release(letter, window);
        found = this.allocate(area, piece, wanted, letter);
      }
      if (found !== undefined) [address, size] = [found, wanted];
    }
    for (const piece of area.pieces) piece.address = address;
    setBounds(area, address, size);
    return address;
  }

  /** The sizes that an overlay is asked to have, in turn. Unless `-S` says how much, the stack takes the largest gap. */
  private demandsOf(area: AreaDraft): [Piece | undefined, number][] {
    const demands = area.pieces.map((piece): [Piece, number] => [piece, Number(piece.area.size)]);
    const { stack } = this.job.limits;
    if (area.name !== 'SSEG') return demands;
    if (stack) return [[undefined, stack], ...demands.filter(([, size]) => size > stack)];
    const first = demands.findIndex(([, size]) => size > 0);
    const gap = this.ram.largestGap(this.windowOf(area));
    return demands.map(([piece, size], index) => [piece, index === first ? gap || size : size]);
  }

  private placeConcatenated(area: AreaDraft, space: Space, start: number): number {
    if (area.name === 'BSEG_BYTES') return this.placeBitBytes(area, start);
    if (area.name === 'DSEG' || area.name === 'ISEG') return this.placeData(area, start);
    const memory = this.memories[space];
    if (area.name === 'XSTK' && space === 'xdata') return placeInGaps(area, start, memory, externalStackSize);
    // The start-up code falls through from one piece and area into the next, so it needs one gap for them all.
    const group = area.name === 'GSINIT0' ? this.job.areas : [area];
    const together = group.reduce((sum, other) => sum + (other.name.startsWith('GS') ? totalSize(other) : 0), 0);
    return placeInGaps(area, memory?.findRoom(start, together) ?? start, memory);
  }

  private placeData(area: AreaDraft, start: number): number {
    for (const piece of area.pieces) {
      const size = Number(piece.area.size);
      const letter = LETTERS[area.name] ?? (this.dataModules < 26 ? String.fromCharCode(0x61 + this.dataModules) : 'D');
      const found = size === 0 ? undefined : this.allocate(area, piece, size, letter);
      piece.address = found ?? start;
      if (found === undefined) continue;
      if (area.name === 'DSEG') this.dataModules++;
    }
    startAtFirstPiece(area, start, totalSize(area));
    return start;
  }

  /** Reserves the bytes that hold `BSEG`'s bits, and moves the bits there. */
  private placeBitBytes(area: AreaDraft, start: number): number {
    const bits = this.standing.BSEG;
    const firstBit = Number(bits.base ?? 0);
    const size = Math.ceil((firstBit + totalSize(bits)) / 8);
    const owner = bits.pieces.find((piece) => piece.area.size !== 0) ?? bits.pieces[0];
    const address = (size > 0 ? this.allocate(area, owner, size, LETTERS.BSEG_BYTES) : undefined) ?? start;
    for (const piece of area.pieces) piece.address = address;
    setBounds(area, address, size);
    if (address >= BIT_ADDRESSABLE.start) bits.base = firstBit + (address - BIT_ADDRESSABLE.start) * 8;
    return start;
  }
}

export function place8051(job: PlacementJob): InternalMemory {
  const { areas, symbols, limits, dialect } = job;
  const standing = addStandingAreas(job);
  absoluteAreasFirst(areas);
  const packer = new Packer(job, standing);
  for (const area of areas) {
    packer.place(area);
    dialect.defineBounds(area, symbols);
  }
  // Start-up code clears memory by these, so DSEG stands for all of direct RAM that is in use.
  const { cells } = packer.ram;
  const data = standing.DSEG;
  setBounds(data, 0, cells.slice(0, DIRECT_RAM_SIZE).filter((cell) => cell !== FREE).length);
  dialect.defineBounds(data, symbols);
  symbols.define('l_IRAM', ramSizeOf(limits), 'linker');
  return { cells: cells.join(''), shortages: packer.shortages, limits: { ...limits, internalRam: ramSizeOf(limits) } };
}
