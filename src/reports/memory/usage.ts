/** What sdld's two `.mem` layouts share: a table of memories, and the check that each holds its areas. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { MemoryLimits, Section } from '../../linker/model';
import { count } from '../../linker/places';
import { hex } from '../../support/int';

export interface MemoryReport {
  readonly bytes: Uint8Array;
  /** A memory that is too small. As in sdld, it is the report that checks `-X` and `-C`. */
  readonly diagnostics: Diagnostic[];
}

export interface Usage {
  readonly name: string;
  readonly start: number;
  /** The last address used. */
  readonly end: number;
  readonly size: number;
  readonly max: number;
}

/** The areas that count against a memory's size, and the last address that they reach. */
export interface Demand extends Pick<Usage, 'name' | 'end' | 'max'> {
  readonly sections: readonly Section[];
  /** The size of its address space, if that is not 64 KiB. */
  readonly space?: number;
}

export const ADDRESS_SPACE = 0x10000;
export const EXTERNAL_RAM = 'EXTERNAL RAM';
export const ROM = 'ROM/EPROM/FLASH';

const AREAS_NAMED = 6;

export const TABLE_RULE = '   ---------------- -------- -------- -------- --------';
export const TABLE_HEADING = ['   Name             Start    End      Size     Max     ', TABLE_RULE];

export const lowerHex = (value: number, width: number): string => `0x${value.toString(16).padStart(width, '0')}`;

export const sizeOf = (sections: readonly Section[]): number =>
  sections.reduce((size, section) => size + Number(section.size), 0);

/** The lowest address of the areas, but at most `ceiling`. */
export const startOf = (sections: readonly Section[], ceiling: number): number =>
  sections.reduce((start, section) => Math.min(start, Number(section.address)), ceiling);

export const named = (sections: readonly Section[], ...names: string[]): Section[] =>
  sections.filter((section) => names.includes(section.name));

/** @param showsStart whether an unused memory still shows where it starts */
export function usageRow({ name, start, end, size, max }: Usage, width: number, showsStart = false): string {
  const first = size > 0 || showsStart ? lowerHex(start, width) : '';
  const last = size > 0 ? lowerHex(end, width) : '';
  const amounts = [size, max].map((amount) => String(amount).padStart(5));
  return `   ${name.padEnd(16)} ${[first, last, ...amounts].map((cell) => cell.padEnd(8)).join(' ')}`;
}

export function stackLine(start: number, { banked }: MemoryLimits): string {
  // The original subtracts in 64 bits.
  const pointer = start === 0 ? '0xffffffffffffffff' : lowerHex(start - 1, 2);
  return `${banked ? '16 bit mode initial stack' : 'Stack'} starts at: ${lowerHex(start, 2)} (sp set to ${pointer})`;
}

function shortfallOf({ name, sections, end, max, space = ADDRESS_SPACE }: Demand): Diagnostic[] {
  const size = sizeOf(sections);
  if (size <= max && end < space) return [];
  const message =
    size > max
      ? `${name} is too small by ${count(size - max, 'byte')}: its areas take ${size}, and it has ${max}`
      : `${name} is used up to ${hex(end)}, past the last address, ${hex(space - 1)}`;
  const notes = sections
    .filter((section) => section.size > 0)
    .sort((left, right) => Number(right.size) - Number(left.size))
    .slice(0, AREAS_NAMED)
    .map((section) => ({
      message: `area ${section.name} takes ${count(section.size, 'byte')} from ${hex(section.address)}`,
    }));
  const hint =
    size <= max && space === ADDRESS_SPACE ? 'for banked memory, link with -r (from sdcc, -Wl-r)' : undefined;
  return [
    { severity: 'error', code: 'memory', message, notes, hint, legacy: [`?ASlink-Error-Insufficient ${name} memory.`] },
  ];
}

/** Ends a report with the table of memories outside the internal RAM, and a line for each that is too small. */
export function finishReport(lines: string[], rows: readonly string[], demands: readonly Demand[]): MemoryReport {
  const diagnostics: Diagnostic[] = [];
  lines.push('Other memory:', ...TABLE_HEADING, ...rows);
  for (const demand of demands) {
    const shortfall = shortfallOf(demand);
    if (shortfall.length > 0) lines.push(`*** ERROR: Insufficient ${demand.name} memory.`);
    diagnostics.push(...shortfall);
  }
  return { bytes: new TextEncoder().encode(`${lines.join('\n')}\n`), diagnostics };
}
