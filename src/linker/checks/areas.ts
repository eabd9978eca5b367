/** Checks of where the areas ended up: pages, banks and the top of memory. */
import type { ObjectBank } from '../../object/model';
import { add, hex, type Int, subtract, toInt, unsigned } from '../../support/int';
import { scale, unitNameOf } from '../blocks';
import type { LinkContext } from '../dialect';
import { greatest, least } from '../extremes';
import type { Layout, Piece, Section } from '../model';
import { count, describeRange, nameOf, placeOfPiece } from '../places';

const PAGE_SIZE = 256;

type Extent = Pick<Section, 'name' | 'address' | 'size'>;

const endOf = (piece: Piece): Int => add(piece.address, piece.area.size);

/** The addresses of the area that a piece belongs to. Under a script it may be only a part of its section. */
export function extentOfArea(piece: Piece): Extent {
  const { name } = piece.area;
  const { section } = piece;
  if (section?.name.toLowerCase() === name.toLowerCase()) return section;
  const pieces = section?.pieces.filter((other) => other.area.name === name) ?? [piece];
  const address = least(pieces.map((other) => other.address));
  return { name, address, size: subtract(greatest(pieces.map(endOf)), address) };
}

function pagedExtents(section: Section): Extent[] {
  if (section.paged) return [section];
  const paged = section.pieces.filter((piece) => piece.area.paged && piece.area.name !== section.name);
  return [...new Map(paged.map((piece) => [piece.area.name, piece])).values()].map(extentOfArea);
}

export function checkPagedAreas({ dialect, diagnostics }: LinkContext, layout: Layout): void {
  for (const { name, address, size } of layout.sections.flatMap(pagedExtents)) {
    const report = (fault: string, message: string, hint?: string): void => {
      const legacy = [`${dialect.messages.pagedAreaPrefix}Paged Area ${name} ${fault} Error`];
      diagnostics.push({ severity: 'error', code: 'page', legacy, message: `paged area '${name}' ${message}`, hint });
    };
    const offset = Number(unsigned(address, 8));
    const hint = `give it a base such as ${hex(add(address, PAGE_SIZE - offset))}`;
    if (dialect.pagedAreas === 'start-page' && offset !== 0) {
      report('Boundary', `starts at ${hex(address)}, which is not the start of a 256-byte page`, hint);
    }
    if (size > PAGE_SIZE) report('Length', `has ${size} bytes, ${subtract(size, PAGE_SIZE)} more than a page`);
    if (dialect.pagedAreas === 'stay-in-page' && add(size, offset) > PAGE_SIZE) {
      report('Boundary', `takes ${describeRange(address, size)}, which is not within one 256-byte page`, hint);
    }
  }
}

function checkBankSize({ dialect, diagnostics }: LinkContext, bank: ObjectBank, used: readonly Section[]): void {
  if (!bank.size || used.length === 0) return;
  const low = least(used.map((section) => scale(section.address, section.unitBytes)));
  const high = greatest(used.map((section) => scale(add(section.address, section.size), section.unitBytes)));
  const excess = subtract(subtract(high, low), bank.size);
  if (excess <= 0) return;
  diagnostics.push({
    severity: 'error',
    code: 'placement',
    legacy: [dialect.messages.bankOverflow(bank.name)],
    message: `bank '${bank.name}' is over its size of ${hex(bank.size)} by ${count(excess, 'byte')}`,
    notes: used.map(({ name, address, size }) => ({
      message: `area '${name}' ${size === 0 ? `is empty, at ${hex(address)}` : `takes ${describeRange(address, size)}`}`,
    })),
  });
}

export function checkBankSizes(context: LinkContext, layout: Layout): void {
  for (const bank of layout.banks) {
    const used = layout.sections.filter((section) => section.bank === bank);
    checkBankSize(context, bank, used);
  }
}

/** The first address that a section starting here cannot reach. */
function topOf({ dialect, machine }: LinkContext, section: Section): Int {
  const bits = BigInt(machine.addressBytes * 8);
  const top = 1n << bits;
  if (dialect.windowBits === undefined || section.address >= top) return toInt(top);
  const window = BigInt(dialect.windowBits);
  return toInt(((BigInt(section.address) >> window) + 1n) << window);
}

export function checkTopOfMemory(context: LinkContext, layout: Layout, severity: 'error' | 'warning'): void {
  for (const section of layout.sections) {
    const top = topOf(context, section);
    const end = (piece: Piece): Int => add(endOf(piece), piece.area.address);
    const beyond = section.pieces.filter((piece) => piece.area.size !== 0 && end(piece) > top);
    if (beyond.length === 0) continue;
    const excess = count(subtract(greatest(beyond.map(end)), top), unitNameOf(section.unitBytes));
    const fault = section.address >= top ? 'starts' : `runs ${excess}`;
    context.diagnostics.push({
      severity,
      code: 'top-of-memory',
      message:
        `area '${section.name}' ${fault} past the top of memory (${hex(subtract(top, 1))}), ` +
        `in its part from ${nameOf(beyond[0].module)}`,
      ...placeOfPiece(beyond[0]),
      hint: `it starts at ${hex(section.address)} and has a size of ${hex(section.size)}`,
    });
  }
}
