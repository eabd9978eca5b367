/** sdld's `.mem` report for the 8051: a picture of the internal RAM, the stack, and the other memories. */
import type { InternalMemory, LinkedImage, Section } from '../../linker/model';
import { SdccAreaFlag } from '../../object/area-flags';
import {
  ADDRESS_SPACE,
  EXTERNAL_RAM,
  finishReport,
  lowerHex,
  type MemoryReport,
  named,
  ROM,
  sizeOf,
  stackLine,
  startOf,
  type Usage,
  usageRow,
} from './usage';

const INTERNAL_RAM = 256;
const BANKED_SPACE = 0x1000000;
const PAGE_SIZE = 256;
const CELLS_PER_ROW = 16;
const LEGEND = '0-3:Reg Banks, T:Bit regs, a-z:Data, B:Bits, Q:Overlay, I:iData, S:Stack, A:Absolute';

const NO_MEMORY: InternalMemory = { cells: ' '.repeat(INTERNAL_RAM), shortages: new Map(), limits: {} };

const bytes = (count: number): string => `${count} ${count === 1 ? 'byte' : 'bytes'}`;

function pictureOf({ cells, shortages }: InternalMemory): string[] {
  const lines = ['Internal RAM layout:', '      0 1 2 3 4 5 6 7 8 9 A B C D E F'];
  for (let address = 0; address < INTERNAL_RAM; address += CELLS_PER_ROW) {
    lines.push(`${lowerHex(address, 2)}:|${[...cells.slice(address, address + CELLS_PER_ROW)].join('|')}|`);
  }
  lines.push(LEGEND, '');
  for (const [{ name }, size] of shortages) {
    lines.push(`ERROR: Couldn't get ${bytes(size)} allocated in internal RAM for area ${name}.`);
  }
  return lines;
}

/** The cells that the chip has, by `-I`. */
const presentCells = ({ cells, limits }: InternalMemory): string => cells.slice(0, limits.internalRam);

function stackOf(memory: InternalMemory): string {
  const { cells, limits } = memory;
  const start = cells.indexOf('S');
  if (start < 0) return 'No clue at where the stack begins and ends!';
  return `${stackLine(start, limits)} with ${presentCells(memory).split('S').length - 1} bytes available.`;
}

function spareOf(memory: InternalMemory): string {
  const [largest] = [...presentCells(memory).matchAll(/ +/g)].sort((left, right) => right[0].length - left[0].length);
  if (largest === undefined) return 'No spare internal RAM space left.';
  const start = lowerHex(largest.index, 1);
  return `The largest spare internal RAM space starts at ${start} with ${bytes(largest[0].length)} available.`;
}

function usageOf(name: string, sections: readonly Section[], max: number, space: number): Usage {
  const end = sections.reduce((last, { address, size }) => Math.max(last, Number(address) + Number(size) - 1), 0);
  return { name, start: startOf(sections, space - 1), end, size: sizeOf(sections), max };
}

export function writeMemory8051(image: LinkedImage): MemoryReport {
  const { sections, internalMemory = NO_MEMORY } = image.layout;
  const space = internalMemory.limits.banked ? BANKED_SPACE : ADDRESS_SPACE;
  const { externalRam = space, code = space } = internalMemory.limits;
  const usedWith = (flag: number): Section[] => sections.filter(({ flags, size }) => flags & flag && size > 0);
  const program = usedWith(SdccAreaFlag.code);
  const paged = named(sections, 'PSEG', 'XSTK');
  const unpaged = usedWith(SdccAreaFlag.externalData).filter((section) => !paged.includes(section));
  const page = usageOf('PAGED EXT. RAM', paged, Math.min(externalRam, PAGE_SIZE), space);
  const ram = usageOf(EXTERNAL_RAM, unpaged, externalRam, space);
  const rom = usageOf(ROM, program, code, space);

  const lines = [...pictureOf(internalMemory), stackOf(internalMemory), spareOf(internalMemory)];
  for (const { address, size } of named(sections, 'XSTK')) {
    lines.push(`Xstack starts at: ${lowerHex(Number(address), 4)} with ${size} bytes available.`);
  }
  lines.push('');
  const rows = [page, ram, rom].map((usage) => usageRow(usage, 4));
  return finishReport(lines, rows, [
    { ...ram, sections: [...paged, ...unpaged], space },
    { ...rom, sections: program, space },
  ]);
}
