/** Reads the original's letter flags and file names, as the dialect defines them. */
import type { CommandLineRules, Flag } from '../../assembler/command-line';
import type { AssemblerDialect } from '../../assembler/dialect';
import { ASSEMBLER_DIALECTS } from '../../dialects/assembler';
import { dialectHint } from '../../dialects/names';
import { wrongCall } from '../exit';

export interface FlagValues {
  /** In the order given, with repeats. */
  readonly flags: Flag[];
  readonly insertedLines: string[];
  readonly includeFolders: string[];
  readonly names: string[];
  /** What follows `-o+`. */
  outputSuffix: string | undefined;
  extraPasses: number | undefined;
}

/** For `-n` without a number. */
const DEFAULT_EXTRA_PASSES = 10;
const MOST_EXTRA_PASSES = 100;

const flagOf = ({ flags }: CommandLineRules, letter: string): Flag | undefined =>
  flags[letter] ?? flags[letter.toLowerCase()];

function rejectFlag(
  dialect: AssemblerDialect,
  spelling: string,
  belongsTo: (rules: CommandLineRules) => boolean,
): never {
  const owners = Object.values(ASSEMBLER_DIALECTS).filter((other) => belongsTo(other.commandLine));
  const hint =
    owners.length > 0 && spelling !== '-h'
      ? dialectHint(
          spelling,
          owners.map((owner) => owner.name),
        )
      : undefined;
  throw wrongCall(`the ${dialect.name} dialect has no flag ${spelling}`, hint);
}

/** Reads one argument such as `-los`. A flag's value is the rest of the argument, or else the next one. */
function readCluster(
  dialect: AssemblerDialect,
  cluster: string,
  queue: string[],
  values: FlagValues,
  isFolder: (path: string) => boolean,
): void {
  const rules = dialect.commandLine;
  if (/^-D\w+=/.test(cluster)) throw wrongCall(`${cluster} is not a flag`, `write --define ${cluster.slice(2)}`);
  for (let at = 1; at < cluster.length; at++) {
    const letter = cluster[at];
    const flag =
      flagOf(rules, letter) ?? rejectFlag(dialect, `-${letter}`, (other) => flagOf(other, letter) !== undefined);
    const takeValue = (skip: number, what: string): string => {
      const value = cluster.slice(at + skip) || queue.shift();
      if (value === undefined) throw wrongCall(`-${cluster.slice(at, at + skip)} needs ${what}`);
      at = cluster.length;
      return value;
    };
    values.flags.push(flag);
    if (flag === 'insertLine') {
      // In `-ilos LINE` the letters after the i are flags too.
      const goesOn = queue.length > 0 && [...cluster.slice(at + 1)].every((next) => flagOf(rules, next) !== undefined);
      values.insertedLines.push(goesOn ? queue.splice(0, 1)[0] : takeValue(1, 'a source line'));
    } else if (flag === 'includeFolder') {
      // Where the original reads -I as -i, it still does, unless a folder is named.
      const value = takeValue(1, 'a folder');
      (rules.flags.i === 'insertLine' && !isFolder(value) ? values.insertedLines : values.includeFolders).push(value);
    } else if (flag === 'extraPasses') {
      const [count] = /^\d*/.exec(cluster.slice(at + 1)) ?? [''];
      values.extraPasses = count === '' ? DEFAULT_EXTRA_PASSES : Math.min(Number(count), MOST_EXTRA_PASSES);
      at += count.length;
    } else if (flag === 'object' && cluster[at + 1] === '+') {
      if (!rules.outputSuffixOption) rejectFlag(dialect, '-o+', (other) => other.outputSuffixOption);
      values.outputSuffix = takeValue(2, 'a name or an extension');
    }
  }
}

export function readFlags(
  dialect: AssemblerDialect,
  args: readonly string[],
  isFolder: (path: string) => boolean,
): FlagValues {
  const values: FlagValues = {
    flags: [],
    insertedLines: [],
    includeFolders: [],
    names: [],
    outputSuffix: undefined,
    extraPasses: undefined,
  };
  const queue = [...args];
  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    if (arg.startsWith('-')) readCluster(dialect, arg, queue, values, isFolder);
    else values.names.push(arg);
  }
  return values;
}
