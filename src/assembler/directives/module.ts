/** Directives that speak of the module as a whole, or to whoever runs the assembler. */
import { NONE } from '../../object/model';
import { BLANK, CLASSES, CLOSE, COMMA, NEWLINE, OPEN, SEMICOLON } from '../../source/characters';
import { textOf } from '../../source/decode';
import { unsigned } from '../../support/int';
import type { Assembly } from '../assembly';
import { readAbsolute, readExpression } from '../expression';
import { RADIX_LETTERS, readString } from '../literals';
import { type Directives, defining, setting, spelt } from '../operation';
import { END } from '../scanner';
import type { Word } from '../words';

function nameModule(assembly: Assembly): void {
  const { scanner, state } = assembly;
  if (scanner.peek() === END) scanner.missing('the name of the module');
  const { text, position: start } = scanner;
  let end = start;
  while (CLASSES[text[end]] !== BLANK && text[end] !== NEWLINE && text[end] !== SEMICOLON) end++;
  scanner.position = end;
  const name = textOf(text.subarray(start, end));
  if (state.moduleNamedAt === undefined) {
    state.moduleName = name;
    state.moduleNamedAt = scanner.placeAt(start, end);
    return;
  }
  const message = `the module is already named '${state.moduleName}'`;
  const details = { at: { start, end }, notes: [{ message: 'it was named here', place: state.moduleNamedAt }] };
  if (assembly.dialect.errors.singleModuleName) scanner.error('m', message, details);
  else if (name !== state.moduleName) scanner.warn('ignored', `${message}, and the first name counts`, details);
}

/** As in the original, the number is itself read in the radix that it replaces. */
function readNumericRadix(assembly: Assembly): number {
  const { scanner, state } = assembly;
  const value = readAbsolute(assembly);
  const hint =
    state.radix === 10 ? undefined : `it is read in radix ${state.radix}; write a decimal as in '.radix 10.'`;
  if (![2, 8, 10, 16].includes(value.number)) {
    scanner.error('q', 'the radix must be 2, 8, 10 or 16', { at: value, hint });
    return 10;
  }
  if (hint !== undefined && scanner.textAt(value) === '10') {
    scanner.warn('ignored', `this leaves the radix at ${state.radix}`, { at: value, hint });
  }
  return value.number;
}

function setRadix(assembly: Assembly): void {
  const { scanner, state } = assembly;
  const letter = scanner.peek();
  if (letter === END) state.radix = 10;
  else if (RADIX_LETTERS[letter] !== 0 && scanner.nextToken().end === scanner.position + 1) {
    state.radix = RADIX_LETTERS[letter];
    scanner.position++;
  } else if (assembly.syntax.numericRadix) state.radix = readNumericRadix(assembly);
  else {
    state.radix = 10;
    scanner.missing('one of the letters b, o, q, d, h and x');
  }
}

function printMessage(assembly: Assembly): void {
  const bytes: number[] = [];
  readString(assembly, (byte) => bytes.push(byte));
  assembly.state.messages.push(textOf(Uint8Array.from(bytes)));
}

function checkAssumption(assembly: Assembly): void {
  const { scanner, listing, mnemonic } = assembly;
  if (scanner.peek() === END) {
    const hint = `write ${mnemonic} 1 to fail the assembly here`;
    scanner.warn('ignored', `${mnemonic} without a value does nothing`, { at: assembly.mnemonicExtent, hint });
    listing.show('value', 0, NONE);
    return;
  }
  const value = readExpression(assembly);
  listing.show('value', unsigned(value.exact, assembly.valueBits), NONE);
  if (value.exact === 0) return;
  scanner.error('e', `${mnemonic}: '${scanner.textAt(value)}' is ${value.exact}, not 0`, { at: value });
}

export const MODULE_DIRECTIVES: Directives = {
  '.module': defining(nameModule),
  '.radix': setting(setRadix),
  '.msg': defining(printMessage),
  ...spelt('.error .assume', defining(checkAssumption)),
};

/** The manual of 5.50 describes this option, but the release accepts it and reads numbers as before. */
function warnOfCStyleNumbers({ scanner }: Assembly, word: Word, on: boolean): void {
  if (!on) return;
  scanner.warn('ignored', `'${word.text}' does nothing, as in the original: 010 is not read as octal`, {
    at: scanner.extentOf(word),
    hint: 'write an octal number as 0o10',
  });
}

function setSwitches(assembly: Assembly, on: boolean): void {
  const { scanner, state, settings } = assembly;
  const known = ['csn', ...Object.keys(settings.target.switches ?? {})];
  scanner.expect(OPEN);
  do {
    const word = scanner.expectWord('an option');
    if (word.lower === 'csn') warnOfCStyleNumbers(assembly, word, on);
    else if (known.includes(word.lower)) state.switches.set(word.lower, on);
    else
      scanner.error('u', `'${word.text}' is not an option`, {
        at: scanner.extentOf(word),
        hint: `this CPU has ${known.join(', ')}`,
      });
  } while (scanner.accept(COMMA));
  scanner.expect(CLOSE);
}

export const SWITCH_DIRECTIVES: Directives = {
  '.enabl': setting((assembly) => setSwitches(assembly, true)),
  '.dsabl': setting((assembly) => setSwitches(assembly, false)),
};

export const COMPILER_DIRECTIVES: Directives = {
  '.optsdcc': defining(({ scanner, state, dialect, mnemonicExtent }) => {
    state.compilerOptions = textOf(scanner.rest());
    const refusal = dialect.unsupportedCpu?.(state.compilerOptions);
    if (refusal !== undefined) scanner.error('o', refusal, { at: mnemonicExtent });
  }),
};
