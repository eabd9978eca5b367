/** What each letter flag does to the settings. */
import { linkerDialect } from '../../dialects/linker';
import { DIALECT_NAMES, dialectHint } from '../../dialects/names';
import { type CommandStyle, FLAG_HELP, type FlagAction } from '../../linker/command-style';
import type { LinkerDialect } from '../../linker/dialect';
import { evaluate } from '../../linker/expression';
import type { Definition } from '../../linker/request';
import { wrongCall } from '../exit';
import type { Settings } from './settings';

/** These decide where commands come from, so the reader of commands deals with them. */
type SourceAction = 'commandsFromInput' | 'commandsFromFile' | 'end';

type Effect = Partial<Settings> | ((settings: Settings, argument: Definition) => void);

const setLimit =
  (name: Exclude<keyof Settings['limits'], 'banked'>): Effect =>
  ({ limits }, { text }) => {
    const size = evaluate(text, 0, () => -1);
    if (typeof size !== 'number' || size < 0) throw wrongCall(`'${text}' is not a size`);
    limits[name] = size;
  };

const EFFECTS: Readonly<Record<Exclude<FlagAction, SourceAction>, Effect>> = {
  echo: { echo: true },
  quiet: { echo: false },
  help: { help: true },
  libraryFolder: (settings, { text }) => settings.libraryFolders.push(unquote(text)),
  library: ({ libraries, libraryFolders, emits }, { text }) =>
    libraries.push({ name: unquote(text), folders: [...libraryFolders], emits }),
  areaBase: (settings, definition) => settings.areaBases.push(definition),
  bankBase: (settings, definition) => settings.bankBases.push(definition),
  global: (settings, definition) => settings.globals.push(definition),
  intel: { format: 'intel' },
  motorola: { format: 'motorola' },
  coco: { format: 'coco' },
  elf: { format: 'elf' },
  emit: { emits: true },
  omit: { emits: false },
  map: { map: true },
  wide: { wide: true },
  hexadecimal: { radix: 16 },
  decimal: { radix: 10 },
  octal: { radix: 8 },
  listings: { listings: true },
  // The originals collect the symbols while they write the map.
  noice: { noice: true, map: true },
  sdcdb: { sdcdb: true },
  matchCase: { caseSensitive: true },
  ignoreCase: { caseSensitive: false },
  memorySummary: { memorySummary: true },
  internalRam: setLimit('internalRam'),
  externalRam: setLimit('externalRam'),
  code: setLimit('code'),
  stack: setLimit('stack'),
  banked: ({ limits }) => void Object.assign(limits, { banked: true }),
  nothing: {},
};

export const unquote = (text: string): string => text.trim().replace(/^"(.*)"$/, '$1');

export const actionOf = ({ flags }: CommandStyle, letter: string): FlagAction | undefined =>
  flags[letter] ?? flags[letter.toLowerCase()];

/** The name of the argument that an action takes, as `--help` shows it. */
const argumentOf = (action: FlagAction): string | undefined => /^[A-Z=]+(?= {2})/.exec(FLAG_HELP[action])?.[0];

const IMAGE_FLAGS: readonly FlagAction[] = ['intel', 'motorola', 'coco'];

/** One flag of a cluster such as `-m1i+`. */
export interface Flag {
  /** The letter, with its `1` or `+`. */
  readonly text: string;
  readonly action: FlagAction | undefined;
  /** What its argument is called, if it takes one. */
  readonly argument: string | undefined;
}

export function flagAt(text: string, at: number, style: CommandStyle): Flag {
  const letter = text[at];
  const action = actionOf(style, letter);
  const argument = action && argumentOf(action);
  const suffix = text[at + 1];
  if (action === undefined || argument !== undefined || (suffix !== '1' && suffix !== '+'))
    return { text: letter, action, argument };
  // Releases with -m1 take the digit after any flag.
  const known = suffix === '1' ? style.numberedFlags.length > 0 : style.renamesImage && IMAGE_FLAGS.includes(action);
  return {
    text: letter + suffix,
    action: known ? action : undefined,
    argument: known && suffix === '+' ? 'NAME' : undefined,
  };
}

export function applyFlag(settings: Settings, action: Exclude<FlagAction, SourceAction>, argument: Definition): void {
  const effect = EFFECTS[action];
  if (typeof effect === 'function') effect(settings, argument);
  else Object.assign(settings, effect);
}

/** Which dialects know a flag, given as a letter and perhaps the `1` or `+` after it. */
export function ownerHint(flag: string): string | undefined {
  const knows = ({ commands }: LinkerDialect): boolean => {
    const action = actionOf(commands, flag[0]);
    if (action === undefined) return false;
    return flag[1] === '+' ? commands.renamesImage : flag.length === 1 || commands.numberedFlags.includes(action);
  };
  if (flag === 'h') return undefined;
  const owners = DIALECT_NAMES.filter((name) => knows(linkerDialect(name)));
  const elsewhere = owners.length === 0 ? undefined : dialectHint(`-${flag}`, owners);
  return flag === 'o' ? `--output NAME names the outputs; ${elsewhere}` : elsewhere;
}

export function describeFlags({ name, commands }: LinkerDialect): string {
  const rows = Object.entries(commands.flags).map(([letter, action]) => {
    const argument = argumentOf(action) ?? '';
    return [`-${letter} ${argument}`, FLAG_HELP[action].slice(argument.length).trim()];
  });
  if (commands.numberedFlags.includes('map')) rows.push(['-m1', "write a .map file with the linker's own symbols"]);
  if (commands.numberedFlags.includes('intel'))
    rows.push(['-i1', 'write Intel HEX with the start address in a type 1 record']);
  if (commands.renamesImage) rows.push(['-i+ -s+ -t+ NAME.EXT', "set the image's name, its extension or both"]);
  const naming = commands.firstNameIsOutput
    ? 'With several names, the first is the name of the output and is not linked.'
    : 'The output is named after the first file.';
  return `Flags of the ${name} dialect:\n${rows.map(([flag, text]) => `  ${flag.padEnd(22)} ${text}\n`).join('')}\n${naming}\n`;
}
