/** The long options that every assembling command shares, and the meaning of the letter flags. */
import type { Flag } from '../../assembler/command-line';
import type { ReportOptions, Wanted } from '../../assembler/products';
import type { AssemblyOptions } from '../../assembler/settings';
import { isKnownEncoding } from '../../source/charset';
import { type Int, toInt } from '../../support/int';
import { wrongCall } from '../exit';
import { type LongOption, listOption, type OptionValues, textOption } from '../long-options';
import type { FlagValues } from './flags';

export const DEPFILE_OPTION: LongOption = {
  flags: '--depfile <file>',
  description: "write the files that were read, in make's syntax",
};

export const TEXT_OPTIONS: readonly LongOption[] = [
  { flags: '--charset <name>', description: 'convert non-ASCII text in strings to this character set, such as cp437' },
  { flags: '--encoding <name>', description: 'the encoding of sources that are not Unicode, for --charset' },
];

function readEncoding(options: OptionValues, name: string): string | undefined {
  const encoding = textOption(options, name);
  if (encoding === undefined || isKnownEncoding(encoding)) return encoding;
  throw wrongCall(
    `unknown character set '${encoding}' for --${name}`,
    'try a name such as cp437, cp850, latin1 or shift_jis',
  );
}

function readDefine(definition: string): [string, Int] {
  const parts = /^([A-Za-z_.$][\w.$]*)(?:=(-?)(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+))?$/i.exec(definition);
  if (parts === null)
    throw wrongCall(`cannot read the definition '${definition}'`, 'write NAME or NAME=NUMBER, such as SIZE=0x100');
  const [, name, sign, number = '1'] = parts;
  return [name, toInt(sign ? -BigInt(number) : BigInt(number))];
}

/** What `--define`, `--charset` and `--encoding` ask for. */
export function sharedAssemblyOptions(options: OptionValues): AssemblyOptions {
  const charset = readEncoding(options, 'charset');
  const encoding = readEncoding(options, 'encoding');
  if (encoding !== undefined && charset === undefined) throw wrongCall('--encoding has no effect without --charset');
  return { charset, encoding, defines: Object.fromEntries(listOption(options, 'define').map(readDefine)) };
}

const timesOf = ({ flags }: FlagValues, wanted: Flag): 0 | 1 | 2 =>
  Math.min(2, flags.filter((flag) => flag === wanted).length) as 0 | 1 | 2;

export function assemblyOptionsOf(values: FlagValues): AssemblyOptions {
  const has = (flag: Flag): boolean => values.flags.includes(flag);
  return {
    includeFolders: values.includeFolders,
    insertedLines: values.insertedLines,
    extraPasses: values.extraPasses,
    caseSensitive: has('caseSensitive') ? true : has('caseBlind') ? false : undefined,
    undefinedGlobal: has('undefinedGlobal'),
    allGlobal: has('allGlobal'),
    linkGlobalAssignments: has('linkGlobalAssignments'),
    rangeErrors: has('rangeErrors'),
    noiceSymbols: has('noiceSymbols'),
    debugSymbols: has('debugSymbols'),
    quietListing: has('quietListing'),
    ignoreListControl: has('ignoreListControl'),
    showSubstitutions: timesOf(values, 'showSubstitutions'),
  };
}

const RADIXES: Partial<Record<Flag, 8 | 10 | 16>> = { octal: 8, decimal: 10, hexadecimal: 16 };

export function reportOptionsOf(values: FlagValues): ReportOptions {
  const { flags } = values;
  return {
    radix: flags.flatMap((flag) => RADIXES[flag] ?? []).at(-1),
    paginate: !flags.includes('noPages'),
    wide: flags.includes('wide'),
    cycles: !flags.includes('noCycles'),
    relocationMarks: timesOf(values, 'markRelocations'),
    hintDetail: timesOf(values, 'hintDetail'),
  };
}

export const wantedOf = ({ flags }: FlagValues): Wanted => ({
  object: flags.includes('object'),
  listing: flags.includes('listing'),
  symbols: flags.includes('symbols'),
  hints: flags.includes('object'),
});
