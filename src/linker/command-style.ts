/** How one release's linker is called. */
import type { ImageFormat } from '../image/style';

/** What a letter flag does, with the line that `--help` gives it. */
export const FLAG_HELP = {
  commandsFromInput: 'read commands from standard input',
  commandsFromFile: 'FILE  read commands from a file',
  echo: 'echo the command file (default)',
  quiet: 'do not echo the command file',
  end: 'end the commands, as an empty line does',
  help: 'print this help',
  libraryFolder: 'FOLDER  look there for libraries',
  library: 'NAME  search a library',
  areaBase: 'AREA=EXPRESSION  set the start of an area',
  bankBase: 'BANK=EXPRESSION  set the start of a bank',
  global: 'SYMBOL=EXPRESSION  define a global symbol',
  intel: 'write Intel HEX',
  motorola: 'write Motorola S-records',
  coco: 'write a Tandy CoCo Disk BASIC binary',
  elf: 'write an ELF executable',
  emit: 'put the code of the files and libraries after it in the image (default)',
  omit: 'leave the code of the files and libraries after it out of the image',
  map: 'write a .map file',
  wide: 'use the wide map layout',
  hexadecimal: 'hexadecimal map (default)',
  decimal: 'decimal map',
  octal: 'octal map',
  listings: 'write each .lst again as .rst, with final addresses and bytes',
  noice: 'write NoICE symbols to a .noi file',
  sdcdb: 'write a .cdb file (not supported)',
  matchCase: 'letter case matters in names',
  ignoreCase: 'ignore letter case in names',
  memorySummary: 'write a .mem file',
  internalRam: 'SIZE  the size of internal RAM',
  externalRam: 'SIZE  the size of external RAM',
  code: 'SIZE  the size of code memory',
  stack: 'SIZE  reserve this much for the stack',
  banked: 'memories may reach past 64 KiB, as banked code does',
  nothing: 'accepted and ignored',
} as const;

export type FlagAction = keyof typeof FLAG_HELP;

export interface CommandStyle {
  /** By letter. An upper-case letter that is not listed means the same as the lower-case one. */
  readonly flags: Readonly<Record<string, FlagAction>>;
  /** Whether `-m1` and `-i1` exist. */
  readonly numberedFlags: readonly FlagAction[];
  /** Whether `-i+name` and the like rename the image. */
  readonly renamesImage: boolean;
  /** Tried in this order on the name of a command file. */
  readonly commandExtensions: readonly string[];
  /** Whether an extension that the user gave is replaced by the usual one. */
  readonly replacesExtensions: boolean;
  /** Whether the first of several names is the output's, rather than an input. */
  readonly firstNameIsOutput: boolean;
  /** Whether a line of a command file holds one name, blanks and all. */
  readonly oneNamePerLine: boolean;
  /** Whether a bare name in a command file is in that file's folder. */
  readonly namesFollowCommandFile: boolean;
  /** Whether an archive that is named as a file is linked whole, rather than searched. */
  readonly linksWholeArchives: boolean;
  readonly echoPrefix: string;
  /** Whether asking for a `.cdb` file stops the link, rather than draws a warning. */
  readonly refusesDebugFile: boolean;
  /** For addresses of 2, 3 and 4 bytes. */
  readonly extensions: Readonly<Record<Exclude<ImageFormat, 'binary'>, readonly [string, string, string]>>;
}
