/** The `.lst` and `.sym` layouts of each release. */
import type { ListingLayout } from '../listing-model';
import { datedLine, spreadLine } from '../notation';
import { markSdcc, markV2, markV5 } from './marks';
import { listingLayout } from './write';

export const listingV2: ListingLayout = listingLayout({
  heading: ({ cpuTitle, page }) => [`ASxxxx Assembler V02.00  (${cpuTitle}), page ${page}.`],
  reducesValues: false,
  valueIndent: { 16: 1, 8: 1, 10: 2 },
  // The release's lines are too short to reach a limit, so this is 5.44's.
  bytesPerLine: 380,
  flagsSourceLines: true,
  keepsRows: false,
  showsJumpTargets: false,
  splitsCode: false,
  dropsHeaders: false,
  markOf: markV2,
  hasHints: false,
  alwaysPagesSymbols: false,
  narrow: { symbolsPerRow: 3, symbolWidth: 8, areaWidth: 8, paged: true },
  wide: { symbolsPerRow: 1, symbolWidth: 60, areaWidth: 40, paged: false },
  equalsMargin: '',
  spacedTables: false,
  flagsWidth: { 16: 0, 8: 0, 10: 0 },
  listsBanks: false,
});

export const listingV5: ListingLayout = listingLayout({
  heading: ({ cpuTitle, page, notation, date }) => [
    spreadLine(`ASxxxx Assembler V05.44  (${cpuTitle})`, `Page ${page}`),
    datedLine(notation, date),
  ],
  reducesValues: true,
  valueIndent: { 16: 0, 8: 0, 10: 0 },
  bytesPerLine: 380,
  flagsSourceLines: false,
  keepsRows: false,
  showsJumpTargets: false,
  splitsCode: true,
  dropsHeaders: true,
  markOf: markV5,
  hasHints: true,
  alwaysPagesSymbols: true,
  narrow: { symbolsPerRow: 2, symbolWidth: 14, areaWidth: 14, paged: true },
  wide: { symbolsPerRow: 1, symbolWidth: 55, areaWidth: 35, paged: true },
  equalsMargin: ' ',
  spacedTables: true,
  flagsWidth: { 16: 4, 8: 6, 10: 6 },
  listsBanks: true,
});

export const listingSdcc: ListingLayout = listingLayout({
  heading: ({ cpuTitle, page, notation }) => [
    `ASxxxx Assembler V02.00 + NoICE + SDCC mods  (${cpuTitle}), page ${page}.`,
    notation,
  ],
  reducesValues: false,
  valueIndent: { 16: 0, 8: 0, 10: 0 },
  bytesPerLine: 128,
  flagsSourceLines: true,
  keepsRows: true,
  showsJumpTargets: true,
  splitsCode: true,
  dropsHeaders: true,
  markOf: markSdcc,
  hasHints: false,
  alwaysPagesSymbols: true,
  narrow: { symbolsPerRow: 3, symbolWidth: 8, areaWidth: 8, paged: true },
  wide: { symbolsPerRow: 1, symbolWidth: 60, areaWidth: 40, paged: true },
  equalsMargin: '',
  spacedTables: true,
  flagsWidth: { 16: 4, 8: 6, 10: 6 },
  listsBanks: false,
});
