import { NONE } from '../../object/model';
import { BLANK, CLASSES, CLOSE, COMMA, EQUALS, NEWLINE, OPEN, SEMICOLON } from '../../source/characters';
import { type Int, unsigned } from '../../support/int';
import type { Bank } from '../areas';
import type { Assembly } from '../assembly';
import { readAbsolute } from '../expression';
import { type Directives, steering } from '../operation';

type Parameter = Exclude<keyof Bank, 'name'>;

const PARAMETERS = new Map<string, Parameter>([
  ['base', 'base'],
  ['size', 'size'],
  ['map', 'map'],
  ['fsfx', 'fileSuffix'],
]);

const SUFFIX_ENDS = [COMMA, CLOSE, SEMICOLON, NEWLINE];

function readSuffix({ scanner }: Assembly): string {
  scanner.skipBlanks();
  const { text, position: start } = scanner;
  while (CLASSES[text[scanner.position]] !== BLANK && !SUFFIX_ENDS.includes(text[scanner.position])) scanner.position++;
  if (scanner.position === start) scanner.missing('a suffix for the file name');
  const at = scanner.since(start);
  const suffix = scanner.textAt(at);
  if (/["'/\\]/.test(suffix)) scanner.fail('q', 'a suffix is written without quotes, and cannot name a folder', { at });
  return suffix;
}

function readParameter(assembly: Assembly, bank: Bank): undefined {
  const { scanner, state } = assembly;
  const word = scanner.expectWord('BASE, SIZE, FSFX or MAP');
  const at = scanner.extentOf(word);
  const parameter = PARAMETERS.get(word.lower);
  if (parameter === undefined) {
    return scanner.fail('uq', `'${word.text}' is not a parameter of a bank`, {
      at,
      hint: 'they are BASE, SIZE, FSFX and MAP',
    });
  }
  scanner.expect(EQUALS);
  const value: Int | string =
    parameter === 'fileSuffix' ? readSuffix(assembly) : unsigned(readAbsolute(assembly).exact, assembly.valueBits);
  // The first pass may have seen a forward reference as 0, so only this pass's declarations can conflict.
  const key = `${parameter} ${bank.name}`;
  if (state.bankParameters.has(key) && bank[parameter] !== value) {
    scanner.error('m', `bank '${bank.name}' was declared with another ${word.text}`, { at: scanner.since(at.start) });
  } else Object.assign(bank, { [parameter]: value });
  state.bankParameters.add(key);
}

function declareBank(assembly: Assembly): void {
  const { scanner, areas } = assembly;
  const { text: name } = scanner.expectWord('the name of a bank');
  if (areas.findBank(name) === NONE) {
    areas.banks.push({ name, base: undefined, size: undefined, map: undefined, fileSuffix: undefined });
  }
  if (!scanner.accept(OPEN)) return;
  do readParameter(assembly, areas.banks[areas.findBank(name)]);
  while (scanner.accept(COMMA));
  scanner.expect(CLOSE);
}

export const BANK_DIRECTIVES: Directives = { '.bank': steering(declareBank) };
