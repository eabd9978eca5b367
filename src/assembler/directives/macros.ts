/** Macros: defining, calling and leaving them. */
import { COMMA, EQUALS, NEWLINE, QUESTION } from '../../source/characters';
import { bytesOf } from '../../source/decode';
import { expand, expandedSize } from '../../source/macro-body';
import { add } from '../../support/int';
import type { Assembly } from '../assembly';
import { enterExpansion, hasDepthLeft, hasExpansionLeft } from '../frames';
import { LABEL_COUNTER_SYMBOL } from '../internal-symbols';
import { OPEN } from '../memo';
import { type Directives, defining, evenWhenSkipping, steering } from '../operation';
import type { Macro, Parameter } from '../pass-state';
import { END } from '../scanner';
import { readArgument, readKeyword, readSeparated } from './macro-arguments';
import { type Block, blockDirective } from './macro-definition';

const EMPTY = new Uint8Array(0);

const indexOfParameter = ({ symbols }: Assembly, parameters: readonly Parameter[], name: string): number =>
  parameters.findIndex((parameter) => symbols.keyOf(parameter.name) === symbols.keyOf(name));

function readParameters(assembly: Assembly): Parameter[] {
  const { scanner, syntax } = assembly;
  const parameters: Parameter[] = [];
  for (scanner.accept(COMMA); scanner.peek() !== END; scanner.accept(COMMA)) {
    const isLabel = scanner.accept(QUESTION);
    const word = scanner.expectWord('the name of a parameter');
    if (indexOfParameter(assembly, parameters, word.text) >= 0) {
      scanner.warn('ignored', `the parameter '${word.text}' is named twice, and only the first counts`, {
        at: scanner.extentOf(word),
      });
    }
    const text = syntax.keywordArguments && scanner.accept(EQUALS) ? readArgument(assembly) : EMPTY;
    parameters.push({ name: word.text, fallback: isLabel ? 'label' : text });
  }
  return parameters;
}

function readMacroHeading(assembly: Assembly): Block {
  const { scanner, state } = assembly;
  const name = scanner.expectWord('the name of the macro');
  const at = scanner.extentOf(name);
  const earlier = state.macros.get(name.lower);
  if (earlier !== undefined) {
    const notes = [{ message: 'it was first defined here', place: earlier.place }];
    scanner.fail('m', `the macro '${name.text}' is already defined`, { at, notes, hint: 'use .mdelete first' });
  }
  if (assembly.isDirective(name.lower))
    scanner.fail('m', `a macro cannot replace the directive '${name.text}'`, { at });
  const { target, dialect } = assembly.settings;
  const hidesOperation = Object.hasOwn(target.instructions, name.lower) || dialect.ownDirectives.includes(name.lower);
  if (hidesOperation) assembly.memo.changeSettings();
  const parameters = readParameters(assembly);
  return {
    parameters: parameters.map((parameter) => parameter.name),
    use: (body, place) => state.macros.set(name.lower, { name: name.text, parameters, body, place }),
  };
}

function generateLabel({ symbols, memo }: Assembly): Uint8Array {
  const counter = symbols.named(LABEL_COUNTER_SYMBOL);
  const label = `${counter.value}$`;
  counter.value = add(counter.value, 1);
  counter.changes = true;
  if (counter.provisional) memo.depend(OPEN);
  return bytesOf(label);
}

/** The arguments of a call, by parameter, and how many were given by position. */
function readCall(assembly: Assembly, { name, parameters }: Macro): { given: Uint8Array[]; count: number } {
  const { scanner, syntax, mnemonicExtent } = assembly;
  const given: Uint8Array[] = [];
  let count = 0;
  const readOne = (): void => {
    const keyword = readKeyword(assembly);
    const index = keyword ? indexOfParameter(assembly, parameters, keyword.text) : count++;
    if (index < 0) {
      const hint = 'write an argument that has an = as ^/a=b/';
      scanner.fail('q', `'${name}' has no parameter '${keyword?.text}'`, { at: assembly.mnemonicExtent, hint });
    }
    given[index] = readArgument(assembly);
  };
  readSeparated(assembly, readOne, syntax.commasEndArguments && scanner.text[mnemonicExtent.end] !== COMMA);
  if (given.slice(parameters.length).some((value) => value.length > 0)) {
    const message = `'${name}' takes ${parameters.length} argument${parameters.length === 1 ? '' : 's'}, not ${count}`;
    scanner.fail('q', message, {
      at: assembly.mnemonicExtent,
      hint: 'write an argument that has blanks or commas as ^/a, b/',
    });
  }
  return { given, count };
}

/** Calls the macro that the current statement names. */
export function callMacro(assembly: Assembly): void {
  const { scanner, state, listing, mnemonicExtent: at } = assembly;
  const macro = state.macros.get(assembly.mnemonic);
  if (macro === undefined) return;
  const { name, parameters, body } = macro;
  if (assembly.dialect.listing.macroCallShowsAddress) listing.style = 'code';
  const { given, count: argumentCount } = readCall(assembly, macro);
  const values = parameters.map(({ fallback }, index) => {
    if (given[index]?.length) return given[index];
    return fallback === 'label' ? generateLabel(assembly) : fallback;
  });
  if (!hasDepthLeft(assembly, 'n', at, `'${name}' call`)) return;
  if (!hasExpansionLeft(assembly, body.lineCount, expandedSize(body, values), at)) return;
  const rounds = [expand(body, values)];
  const call = scanner.placeAt(at.start, at.end);
  assembly.afterLine = (): void =>
    enterExpansion(assembly, {
      body,
      description: `macro '${name}'`,
      call,
      argumentCount,
      nextRound: () => rounds.pop(),
    });
}

/** Goes on at the block's own `.endm`, and drops any further rounds. */
function exitEarly(assembly: Assembly): void {
  const { frame } = assembly.scanner;
  const expansion = assembly.state.expansions.at(-1);
  if (expansion?.frame !== frame) rejectOutside(assembly);
  assembly.afterLine = (): void => {
    expansion.nextRound = (): undefined => undefined;
    frame.position = Math.max(frame.position, frame.text.lastIndexOf(NEWLINE, -2) + 1);
  };
}

function endBlock(assembly: Assembly): void {
  const { scanner, state, listing, options } = assembly;
  if (scanner.frame.expansion === undefined) {
    if (!state.skipping) rejectOutside(assembly);
  } else if (!options.ignoreListControl) listing.style = 'hidden';
  scanner.rest();
}

function rejectOutside(assembly: Assembly): never {
  const message = `this ${assembly.mnemonic} is outside any macro or repeat block`;
  return assembly.scanner.fail('n', message, { at: assembly.mnemonicExtent });
}

function deleteMacros({ scanner, state }: Assembly): void {
  do {
    state.macros.delete(scanner.expectWord('the name of a macro').lower);
    scanner.accept(COMMA);
  } while (scanner.peek() !== END);
}

export const MACRO_DIRECTIVES: Directives = {
  '.macro': blockDirective(readMacroHeading),
  '.endm': evenWhenSkipping(defining(endBlock)),
  '.mexit': steering(exitEarly),
  '.mdelete': steering(deleteMacros),
};
