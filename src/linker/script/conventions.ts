/** What a script means for areas, and what for ELF sections, where the two differ. */
import type { Machine, ResolvedInputs } from '../model';
import { isElf } from '../resolver';
import { CODE } from './traits';
import { nopsFor } from './x86-nops';

export interface Conventions {
  /**
   * The bytes for a gap that has no fill pattern, where a section must have all its bytes. In areas a gap stays
   * unwritten, like the space of a `.ds`, and a fill pattern covers both.
   */
  readonly padding?: (size: number, traits: number, machine: Machine) => Uint8Array;
  /**
   * ld's manual has a section with an address of its own loaded there, but ld keeps the load offset of the section
   * before. That would send a ROM's vectors astray after copied data, so areas go by the manual.
   */
  readonly addressKeepsLoadOffset: boolean;
  /** ld leaves an orphan in its neighbour's region even when attributes want it elsewhere: variables in a ROM. */
  readonly orphansPreferAttributes: boolean;
  /** In ld, an empty section's address does not move '.' for symbols, but does for the addresses of later sections. */
  readonly emptySectionsLeadOn: boolean;
}

const AREAS: Conventions = {
  addressKeepsLoadOffset: false,
  orphansPreferAttributes: true,
  emptySectionsLeadOn: false,
};

const ELF: Conventions = {
  padding: (size, traits, { addressBytes }) => (traits & CODE ? nopsFor(size, addressBytes) : new Uint8Array(size)),
  addressKeepsLoadOffset: true,
  orphansPreferAttributes: false,
  emptySectionsLeadOn: true,
};

export const linksElf = ({ modules }: ResolvedInputs): boolean => modules.some(({ object }) => isElf(object));

export const conventionsOf = (inputs: ResolvedInputs): Conventions => (linksElf(inputs) ? ELF : AREAS);
