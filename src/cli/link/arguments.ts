/** GNU ld's command line: options in any of its spellings, and inputs whose order counts. */
import type { CommandInput } from '../../linker/script/command-inputs';
import { wrongCall } from '../exit';
import { type CommandDescription, type LongOption, type OptionValues, takeLongOptions } from '../long-options';

export interface LinkArguments {
  readonly options: OptionValues;
  /** The files, `-l`s, `-T`s and groups. */
  readonly inputs: readonly CommandInput[];
}

interface Spelling {
  /** As `OptionValues` has it. */
  readonly key: string;
  readonly takesValue: boolean;
  readonly repeats?: boolean;
  /** Goes before the value, which makes `-Ttext 0x100` a `-b .text=0x100`. */
  readonly prefix?: string;
}

const IGNORED = 'ignored';
const sectionStart = (prefix: string): Spelling => ({ key: 'sectionStart', takesValue: true, repeats: true, prefix });

/** What Makefiles written for ld pass. The ignored ones ask for what always holds here, or what the inputs decide. */
const LD_SPELLINGS: readonly (readonly [string, Spelling])[] = [
  ['--Ttext', sectionStart('.text=')],
  ['--Tdata', sectionStart('.data=')],
  ['--Tbss', sectionStart('.bss=')],
  ['-(', { key: 'startGroup', takesValue: false }],
  ['-)', { key: 'endGroup', takesValue: false }],
  ['--map', { key: 'Map', takesValue: true }],
  ['--fatal-warnings', { key: 'strict', takesValue: false }],
  ...['-m', '-z'].map((flag) => [flag, { key: IGNORED, takesValue: true }] as const),
  ...[
    '-S',
    '--strip-debug',
    '-n',
    '--nmagic',
    '--static',
    '--Bstatic',
    '--as-needed',
    '--no-as-needed',
    '--no-warn-execstack',
    '--nostdlib',
    '--no-undefined',
    '--no-pie',
    '--no-warn-rwx-segments',
    '--build-id=none',
  ].map((flag) => [flag, { key: IGNORED, takesValue: false }] as const),
];

function spellingsOf({ flags, repeats }: LongOption): [string, Spelling][] {
  const names = flags.split(/[ ,]+/).filter((word) => word.startsWith('-'));
  const key = names[names.length - 1].replace(/^-+/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return names.map((name) => [name, { key, takesValue: flags.includes('<'), repeats }]);
}

/** A long option may have one dash, and its value may follow a `=`. A letter's value may follow it directly. */
function recognise(arg: string, spellings: ReadonlyMap<string, Spelling>): [Spelling, value?: string] | undefined {
  const long = arg.startsWith('--') ? arg : `-${arg}`;
  // As in ld, -oformat is an output called 'format'.
  const mayBeLong = !arg.startsWith('-o');
  const whole = spellings.get(arg) ?? (mayBeLong ? spellings.get(long) : undefined);
  if (whole !== undefined) return [whole];
  const equals = long.indexOf('=');
  const named = mayBeLong && equals > 0 ? spellings.get(long.slice(0, equals)) : undefined;
  if (named?.takesValue) return [named, long.slice(equals + 1)];
  const letter = spellings.get(arg.slice(0, 2));
  return letter?.takesValue ? [letter, arg.slice(2)] : undefined;
}

class ArgumentReader {
  readonly options: Record<string, string | string[] | boolean> = {};
  readonly inputs: CommandInput[] = [];
  private group: CommandInput[] | undefined;

  add(input: CommandInput): void {
    (this.group ?? this.inputs).push(input);
  }

  apply({ key, repeats, prefix = '' }: Spelling, value: string | undefined): void {
    if (key === 'startGroup' || key === 'endGroup') this.bracket(key === 'startGroup');
    else if (value === undefined) this.options[key] = true;
    else if (key === 'script' || key === 'library') this.add({ type: key, name: value });
    else if (!repeats) this.options[key] = value;
    else {
      // ld reads these addresses as hexadecimal.
      const text = prefix && !/^0x/i.test(value) ? `${prefix}0x${value}` : prefix + value;
      this.append(key, text);
    }
  }

  append(key: string, text: string): void {
    this.options[key] = [...((this.options[key] as string[] | undefined) ?? []), text];
  }

  private bracket(opens: boolean): void {
    if (opens === (this.group !== undefined)) {
      throw wrongCall(opens ? 'groups cannot be nested' : '--end-group without --start-group');
    }
    this.group = opens ? [] : undefined;
    if (this.group) this.inputs.push({ type: 'group', inputs: this.group });
  }
}

/** It answers `--help` and `--version`, and refuses an unknown option. */
export function readArguments(description: CommandDescription, args: readonly string[]): LinkArguments {
  const spellings = new Map([...LD_SPELLINGS, ...description.options.flatMap(spellingsOf)]);
  const reader = new ArgumentReader();
  let optionsEnded = false;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (optionsEnded || !arg.startsWith('-')) reader.add({ type: 'file', name: arg });
    else if (arg === '--') optionsEnded = true;
    else {
      const [spelling, attached] = recognise(arg, spellings) ?? [];
      if (spelling === undefined) {
        takeLongOptions(description, [arg]);
        throw wrongCall(`unknown option '${arg}'`);
      }
      const value = spelling.takesValue ? (attached ?? args[++index]) : undefined;
      if (spelling.takesValue && !value) throw wrongCall(`option '${arg}' needs a value`);
      reader.apply(spelling, value);
      if (/^--?section-start/.test(arg) && value && /=\d\d+$/.test(value)) reader.append('decimalStart', value);
    }
  }
  return { options: reader.options, inputs: reader.inputs };
}
