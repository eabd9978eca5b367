/** The errors for text that is no statement. */
import { nearestName } from '../diagnostics/suggest';
import { dialectHint } from '../dialects/names';
import { DOUBLE_QUOTE, QUOTE, STAR } from '../source/characters';
import { asciiText } from '../source/decode';
import type { Assembly } from './assembly';
import type { OperationTable } from './operations';
import { END, type Scanner } from './scanner';
import type { Word } from './words';

/** The words with which other assemblers give a symbol its value. */
const FOREIGN_EQUATES = ['equ', 'set', 'defl'];

function startHint(scanner: Scanner, token: string): string | undefined {
  if (scanner.peek() === STAR) return "a comment starts with ';'";
  return /^\d+$/.test(token) ? `a numbered label is written ${token}$:` : undefined;
}

function endHint(scanner: Scanner, previous: string): string {
  const first = scanner.peek();
  if (previous.startsWith('.') && /"..$/.test(asciiText(scanner.text, scanner.lineStart, scanner.position)))
    return '" takes just two characters; store a string with .ascii';
  if (first === QUOTE || first === DOUBLE_QUOTE) return "a character constant has no closing quote: write 'A";
  return "operands are separated by commas, and a comment starts with ';'";
}

/** Fails on text that starts no statement. `previous` is the mnemonic before it on the line, or ''. */
export function rejectText({ scanner }: Assembly, code: string, previous: string): never {
  const token = scanner.textAt(scanner.nextToken());
  if (previous === '')
    return scanner.fail(code, `a statement cannot start with '${token}'`, { hint: startHint(scanner, token) });
  const message = `unexpected '${token}' after the end of this '${previous}' statement`;
  return scanner.fail(code, message, { hint: endHint(scanner, previous) });
}

function unknownHint(
  assembly: Assembly,
  operations: OperationTable,
  word: Word,
  next: Word | undefined,
  mayBeLabel: boolean,
): string | undefined {
  if (next !== undefined && FOREIGN_EQUATES.includes(next.lower)) return `write '${word.text} = value'`;
  const refusal = assembly.dialect.unsupportedCpu?.(word.lower);
  if (refusal !== undefined) return refusal;
  const owners = assembly.settings.dialectsWith(word.lower);
  if (owners.length > 0) return dialectHint(`'${word.text}'`, owners);
  const colon = mayBeLabel ? `a label needs a colon: '${word.text}:'` : undefined;
  if (colon !== undefined && next !== undefined) return colon;
  const names = operations.names();
  const near = names.includes(`.${word.lower}`) ? `.${word.lower}` : nearestName(word.lower, names);
  return near === undefined ? colon : `did you mean '${near}'?`;
}

export function rejectUnknown(
  assembly: Assembly,
  operations: OperationTable,
  word: Word,
  start: number,
  previous: string,
): never {
  const { scanner, listing, output, settings } = assembly;
  const isAlone = scanner.peek() === END;
  const next = scanner.word();
  const code = next === undefined ? assembly.dialect.errors.loneUnknownName : 'o';
  if (code === 'o') listing.show('code', output.address, output.area.index);
  scanner.position = start;
  if (previous !== '') rejectText(assembly, code, previous);
  const beforeOperation =
    next !== undefined && (operations.of(next) !== undefined || assembly.state.macros.has(next.lower));
  const mayBeLabel = start === scanner.lineStart && (isAlone || beforeOperation);
  const kind = word.text.startsWith('.')
    ? 'a directive'
    : `an instruction of the ${settings.cpuName}, a directive or a macro`;
  return scanner.fail(code, `'${word.text}' is not ${kind}`, {
    hint: () => unknownHint(assembly, operations, word, next, mayBeLabel),
  });
}
