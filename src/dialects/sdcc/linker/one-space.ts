/** The placements for the CPUs that have one address space. */
import { placeArea } from '../../../linker/classic/areas';
import { placeIgnoringZeroBases } from '../../../linker/classic/sequence';
import type { PlacementJob } from '../../../linker/dialect';
import type { AreaDraft } from '../../../linker/model';
import { count, describePiece, placeOfPiece } from '../../../linker/places';
import { SdccAreaFlag } from '../../../object/area-flags';
import { subtract } from '../../../support/int';
import { Occupancy } from './occupancy';
import { absoluteAreasFirst, placeAbsolute, placeInGaps } from './spaces';

/** These linkers concatenate even absolute areas, which moves every piece after the first off its `.org`. */
function warnOfShiftedPieces({ areas, diagnostics }: PlacementJob): void {
  for (const area of areas.filter(({ absolute }) => absolute)) {
    for (const piece of area.pieces.filter(({ address, area: { size } }) => address !== area.address && size !== 0)) {
      diagnostics.push({
        severity: 'warning',
        code: 'placement',
        message: `${describePiece(piece)} lands ${count(subtract(piece.address, area.address), 'byte')} above its .org, because an earlier module has an absolute area of that name`,
        ...placeOfPiece(piece),
        hint: "give each module's absolute areas names of their own",
      });
    }
  }
}

export function placeZ80(job: PlacementJob): undefined {
  // `sdcc --data-loc 0` is the usual way to make the data follow the code.
  placeIgnoringZeroBases(job, '_DATA');
  warnOfShiftedPieces(job);
}

/** Where the Game Boy sees a switchable bank of ROM, and one of cartridge RAM. */
const BANK_WINDOWS = { CODE: 0x4000, DATA: 0xa000 };

/** The areas of `sdcc -bo N` and `-ba N` get their bank's number above the address of its window. */
function bankedBaseOf(name: string): number | undefined {
  const [, kind, digits] = /^_(CODE|DATA)_(\d*)/.exec(name) ?? [];
  if (kind !== 'CODE' && kind !== 'DATA') return undefined;
  const bank = Number(digits);
  return kind === 'CODE' && bank === 0 ? undefined : ((bank << 16) | BANK_WINDOWS[kind]) >>> 0;
}

export function placeGameBoy(job: PlacementJob): undefined {
  for (const area of job.areas) area.base ||= bankedBaseOf(area.name) ?? area.base;
  placeZ80(job);
}

const takesMemory = (area: AreaDraft): boolean => (area.flags & SdccAreaFlag.noLoad) === 0;

/** `NOLOAD` areas hold debugging information. Without a base, each starts at 0 and takes no memory. */
function placeLoaded({ areas, dialect, symbols }: PlacementJob, place: (area: AreaDraft, start: number) => void): void {
  let next = 0;
  for (const area of areas) {
    const inSequence = (takesMemory(area) || area.base !== undefined) && !area.absolute;
    const start = Number(area.base ?? (inSequence ? next : 0));
    if (takesMemory(area) || area.absolute) place(area, start);
    else placeArea(area, start);
    if (inSequence) next = Number(area.address) + Number(area.size);
    dialect.defineBounds(area, symbols);
  }
}

export function placeStm8(job: PlacementJob): undefined {
  placeLoaded(job, placeArea);
  warnOfShiftedPieces(job);
}

/** The absolute areas come first, and the others keep clear of them and of each other. */
export function place6808(job: PlacementJob): undefined {
  const memory = new Occupancy();
  absoluteAreasFirst(job.areas);
  // Only this linker also keeps the bytes of `NOLOAD` areas out of the image.
  for (const area of job.areas) area.loaded = takesMemory(area);
  placeLoaded(job, (area, start) => {
    if (area.overlay) placeArea(area, start);
    else if (area.absolute) placeAbsolute(area, memory);
    else placeInGaps(area, start, memory);
  });
}
