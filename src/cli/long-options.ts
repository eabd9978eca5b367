import type * as Commander from 'commander';
import { version } from '../../package.json';
import { nearestName } from '../diagnostics/suggest';
import { DEFAULT_DIALECT, DIALECT_NAMES, type DialectName, isDialectName } from '../dialects/names';
import { finished, SUCCESS, wrongCall } from './exit';
import { print, STDOUT } from './terminal';

export const VERSION: string = version;

export interface LongOption {
  /** In commander's notation, such as `--charset <name>`. */
  readonly flags: string;
  readonly description: string;
  readonly repeats?: boolean;
}

export interface CommandDescription {
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
  readonly options: readonly LongOption[];
  /** Printed after the options in `--help`: the letter flags of the dialect that the options select. */
  readonly epilogue?: (options: OptionValues) => string;
}

/** Values by camel-cased option name. */
export type OptionValues = Readonly<Record<string, string | string[] | boolean | undefined>>;

export const DIALECT_OPTION: LongOption = {
  flags: '--dialect <name>',
  description: `behave as that release: ${DIALECT_NAMES.join(', ')} (default: $ASXXXX_DIALECT, or ${DEFAULT_DIALECT})`,
};

export const STRICT_OPTION: LongOption = { flags: '--strict', description: 'treat warnings as errors' };

function commandOf(description: CommandDescription): Commander.Command {
  const { Command } = require('commander') as typeof Commander;
  const command = new Command(description.name)
    .usage(description.usage)
    .description(description.summary)
    .helpOption(false)
    .configureOutput({ outputError: () => {} })
    .exitOverride((error) => {
      throw wrongCall(error.message.replace(/^error: /, ''));
    });
  for (const { flags, description: text, repeats } of description.options) {
    if (repeats) command.option(flags, text, (value: string, earlier: string[] = []) => [...earlier, value]);
    else command.option(flags, text);
  }
  return command.option('--version', 'print the version').option('--help', 'print this help');
}

function refuseUnknownOptions(command: Commander.Command, args: readonly string[]): void {
  const stranger = args.find((arg) => arg.startsWith('--') && arg !== '--');
  if (stranger === undefined) return;
  const known = command.options.flatMap((option) => option.long ?? []);
  const near = nearestName(stranger.split('=')[0], known);
  throw wrongCall(`unknown option '${stranger}'`, near && `did you mean '${near}'?`);
}

/**
 * Takes our options off a command line and leaves the rest, in order, for the dialect's letter flags.
 * It answers `--help` and `--version` itself. commander is only loaded when there is something for it to read.
 */
export function takeLongOptions(
  description: CommandDescription,
  args: readonly string[],
): { options: OptionValues; rest: string[] } {
  const hasShortForms = description.options.some((option) => !option.flags.startsWith('--'));
  if (!hasShortForms && !args.some((arg) => arg.startsWith('--'))) return { options: {}, rest: [...args] };

  const command = commandOf(description);
  const { operands, unknown } = command.parseOptions([...args]);
  const options: OptionValues = command.opts();
  if (options.help) {
    print(STDOUT, command.helpInformation() + (description.epilogue ? `\n${description.epilogue(options)}` : ''));
    throw finished(SUCCESS);
  }
  if (options.version) {
    print(STDOUT, `${description.name} (asxxxx-ts) ${VERSION}\n`);
    throw finished(SUCCESS);
  }
  refuseUnknownOptions(command, unknown);
  return { options, rest: [...operands, ...unknown.filter((arg) => arg !== '--')] };
}

export function textOption(options: OptionValues, name: string): string | undefined {
  const value = options[name];
  return typeof value === 'string' ? value : undefined;
}

export function listOption(options: OptionValues, name: string): string[] {
  const value = options[name];
  return Array.isArray(value) ? value : [];
}

/** `--dialect` comes first, then what the launcher fixes, then the environment. */
export function chooseDialect(options: OptionValues, preset?: string): DialectName {
  const given = textOption(options, 'dialect') ?? preset;
  const name = given ?? (process.env.ASXXXX_DIALECT || DEFAULT_DIALECT);
  if (isDialectName(name)) return name;
  throw wrongCall(
    `unknown dialect '${name}'${given === undefined ? ' in ASXXXX_DIALECT' : ''}`,
    `the dialects are ${DIALECT_NAMES.join(', ')}; 5.44 serves releases 5.00 to 5.44`,
  );
}
