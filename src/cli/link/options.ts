/** The options of `asxxxx link`, which `asxxxx build` takes too. */

import type { Diagnostic } from '../../diagnostics/diagnostic';
import { wrongCall } from '../exit';
import { fillOf, SHARED_LINK_OPTIONS } from '../linker/options';
import {
  type CommandDescription,
  DIALECT_OPTION,
  type LongOption,
  type OptionValues,
  STRICT_OPTION,
  textOption,
} from '../long-options';
import { destinationOf } from './destination';

/** Those of these that name inputs count in the order given; see `readArguments`. */
export const LINK_OPTIONS: readonly LongOption[] = [
  {
    flags: '-o, --output <file>',
    description: 'the image: .ihx or .hex, .s19, .bin, or else ELF (default: a.out)',
  },
  { flags: '--oformat <format>', description: 'write ihex, srec, binary or elf, whatever the extension' },
  { flags: '--fill <byte>', description: 'the byte in the gaps of a .bin (default: 0xFF)' },
  { flags: '-s, --strip-all', description: 'leave the symbols out of an ELF file' },
  { flags: '-T, --script <file>', description: 'lay out memory with a GNU ld script' },
  { flags: '-b, --section-start <area=address>', description: 'put an area at an address', repeats: true },
  { flags: '-e, --entry <symbol>', description: 'the start address: a symbol or a number' },
  { flags: '--defsym <symbol=expression>', description: 'define a global symbol', repeats: true },
  { flags: '-l, --library <name>', description: 'search libNAME.a or NAME.lib at this place among the inputs' },
  { flags: '-L, --library-path <folder>', description: 'a folder to seek libraries and scripts in', repeats: true },
  { flags: '--start-group', description: 'search the libraries up to --end-group until none adds a module' },
  { flags: '--end-group', description: 'close the group' },
  { flags: '-u, --undefined <symbol>', description: 'link the symbol even if nothing uses it', repeats: true },
  ...SHARED_LINK_OPTIONS,
  {
    flags: '--orphan-handling <mode>',
    description: 'for an area that no rule of the script takes: place, warn or error',
  },
  { flags: '--print-gc-sections', description: 'print what --gc-sections drops' },
  { flags: '--print-memory-usage', description: "print how full the script's regions are" },
  { flags: '--Map <file>', description: 'write the map; also spelled -Map' },
  { flags: '-M, --print-map', description: 'print the map' },
  { flags: '--rst', description: 'write a .rst with final addresses for the .lst beside each object' },
  { flags: '--case-sensitive', description: 'tell names apart by letter case, which the 2.0 dialect does not' },
  DIALECT_OPTION,
  STRICT_OPTION,
];

export const LINK_COMMAND: CommandDescription = {
  name: 'asxxxx link',
  usage: '[options] file...',
  summary: 'Links .rel or ELF objects and their libraries into a memory image.',
  options: [
    ...LINK_OPTIONS,
    { flags: '--cpu <name>', description: "the CPU that an ELF file is marked for; in the sdcc dialect, SDCC's port" },
  ],
};

const ORPHAN_MODES: Readonly<Record<string, Diagnostic['severity'] | undefined>> = {
  place: undefined,
  warn: 'warning',
  error: 'error',
};

export function orphanSeverityOf(options: OptionValues): Diagnostic['severity'] | undefined {
  const mode = textOption(options, 'orphanHandling') ?? 'place';
  if (Object.hasOwn(ORPHAN_MODES, mode)) return ORPHAN_MODES[mode];
  throw wrongCall(`--orphan-handling takes place, warn or error, not '${mode}'`);
}

/** Refuses a wrong value before any work is done. */
export function checkOptions(options: OptionValues): void {
  fillOf(options);
  orphanSeverityOf(options);
  destinationOf(options);
}
