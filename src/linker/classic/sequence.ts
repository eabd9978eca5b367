/** The plain placement: one location counter runs through the areas. */
import type { ObjectBank } from '../../object/model';
import { add, alignUp, hex, type Int, toInt } from '../../support/int';
import { scale } from '../blocks';
import type { PlacementJob } from '../dialect';
import type { AreaDraft, SymbolTable } from '../model';
import { placeOfPiece } from '../places';
import { placeArea, reorder } from './areas';

const toUnits = (bytes: Int, unitBytes: number): Int =>
  unitBytes === 1 ? bytes : toInt(BigInt(alignUp(bytes, unitBytes)) / BigInt(unitBytes));

/** `s_AREA` and `l_AREA`. */
export function defineStartAndLength(area: AreaDraft, symbols: SymbolTable): void {
  symbols.define(`s_${area.name}`, area.address, 'linker');
  symbols.define(`l_${area.name}`, area.size, 'linker');
}

function placeBank(job: PlacementJob, areas: readonly AreaDraft[]): void {
  let next: Int = 0;
  for (const area of areas) {
    placeArea(area, area.base ?? (area.absolute ? 0 : toUnits(next, area.unitBytes)));
    if (!area.absolute) next = scale(add(area.address, area.size), area.unitBytes);
    job.dialect.defineBounds(area, job.symbols);
  }
}

/** The areas outside every bank, then each bank's. */
export function areasByBank({ areas, banks }: PlacementJob): Map<ObjectBank | undefined, AreaDraft[]> {
  const members = new Map<ObjectBank | undefined, AreaDraft[]>([undefined, ...banks].map((bank) => [bank, []]));
  for (const area of areas) members.get(area.bank)?.push(area);
  return members;
}

/** The bank's areas up to the first relocatable one that has no base of its own. Each without one gets the bank's. */
export function leadingAreas(areas: readonly AreaDraft[]): readonly AreaDraft[] {
  const first = areas.findIndex((area) => !area.absolute && area.base === undefined);
  return first < 0 ? areas : areas.slice(0, first + 1);
}

/** Each bank counts on its own, and so do the areas outside every bank. */
export function placeInSequence(job: PlacementJob): undefined {
  const members = areasByBank(job);
  for (const [bank, areas] of members) {
    if (bank?.base === undefined) continue;
    for (const area of leadingAreas(areas)) area.base ??= toUnits(bank.base, area.unitBytes);
  }
  for (const areas of members.values()) placeBank(job, areas);
  reorder(job.areas, [...members.values()].flat());
}

/** In some releases a base of 0 counts as none, so that the area follows the one before it. For `meant`, users expect that. */
export function placeIgnoringZeroBases(job: PlacementJob, meant?: string): undefined {
  const atZero = job.areas.filter((area) => area.base === 0);
  for (const area of atZero) area.base = undefined;
  placeInSequence(job);
  for (const { name, address, size, pieces } of atZero) {
    if (address === 0 || size === 0 || name === meant) continue;
    job.diagnostics.push({
      severity: 'warning',
      code: 'placement',
      message: `a base of 0 counts as none in this dialect, so area '${name}' starts at ${hex(address)}`,
      ...placeOfPiece(pieces[0]),
      hint: 'name it before the other areas in the first module, or place it with a link script',
    });
  }
}
