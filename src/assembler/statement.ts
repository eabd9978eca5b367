/** The statements of one line: labels, assignments, macro calls, directives and instructions. */
import { CLASSES, COLON, DIGIT, DOT, EQUALS } from '../source/characters';
import type { Assembly } from './assembly';
import { assign, defineLabel, type Visibility } from './definitions';
import { callMacro } from './directives/macros';
import { EQUATES } from './directives/symbols';
import { readExpression } from './expression';
import { findKnown, readsPlainly, repeatKnown } from './known-lines';
import { type KnownStatement, UNKNOWN } from './known-statements';
import { reusableNumber } from './literals';
import { OPEN } from './memo';
import { type Operation, runWithEffects, steering } from './operation';
import type { OperationTable } from './operations';
import { rejectText, rejectUnknown } from './rejections';
import { rememberStatement } from './remember';
import { END } from './scanner';
import type { Word } from './words';

const MACRO_CALL = steering(callMacro);

function readLabel(assembly: Assembly, word: Word, start: number): void {
  const { scanner, symbols } = assembly;
  const end = start + word.text.length;
  const symbol = symbols.of(word);
  if (symbol === symbols.dot) scanner.fail('.', 'the location counter cannot be a label', { at: { start, end } });
  if (scanner.text[++scanner.position] === COLON) {
    scanner.position++;
    symbol.global = true;
    symbol.local = false;
  }
  defineLabel(assembly, symbol, start, end);
  symbols.scope = symbol;
}

function readReusableLabel(assembly: Assembly, previous: string): void {
  const { scanner } = assembly;
  const start = scanner.position;
  const number = reusableNumber(assembly);
  const end = scanner.position;
  if (number < 0 || !scanner.accept(COLON)) {
    scanner.position = start;
    rejectText(assembly, 'q', previous);
  }
  defineLabel(assembly, assembly.symbols.reusable(number), start, end);
}

/** Takes `=`, `==`, `=:` or `.equ` and its kin, if one comes next. */
function readAssignmentSign({ scanner }: Assembly, next: number): Visibility | undefined {
  if (next === DOT) return scanner.keyword(EQUATES);
  if (next !== EQUALS) return undefined;
  const second = scanner.text[++scanner.position];
  if (second !== EQUALS && second !== COLON) return 'unchanged';
  scanner.position++;
  return second === EQUALS ? 'global' : 'local';
}

function runOperation(
  assembly: Assembly,
  operations: OperationTable,
  operation: Operation,
  word: Word,
  start: number,
): void {
  const { listing, output, memo } = assembly;
  assembly.mnemonic = word.lower;
  assembly.statementStart = start;
  // A line of several instructions shows the address of its first.
  if (listing.active && listing.style !== 'code') listing.show('code', output.address, output.area.index);
  listing.style = operation.style;
  if (operation.role !== 'code') {
    runWithEffects(assembly, operation);
    return;
  }
  const codeStart = output.length;
  const relocationCount = output.relocations.length;
  operation.run(assembly);
  const known = rememberStatement(assembly, codeStart, relocationCount);
  if (memo.dependence === OPEN && memo.patchable)
    operations.patches.add(known === UNKNOWN ? operation : known, codeStart);
}

/** Says whether it could. If not, the statement is still to be read. */
export function assembleKnown(assembly: Assembly, operations: OperationTable, known: KnownStatement): boolean {
  const { scanner, output, listing, memo } = assembly;
  const codeStart = output.length;
  memo.beginStatement();
  if (listing.active) listing.show('code', output.address, output.area.index);
  scanner.skipBlanks();
  if (!repeatKnown(assembly, known)) return false;
  if (memo.dependence === OPEN && memo.patchable) operations.patches.add(known, codeStart);
  return true;
}

/** A label that is alone on its line marks its address in the object. */
function finishLabel(assembly: Assembly, operations: OperationTable): void {
  if (assembly.scanner.peek() === END) assembly.output.mark();
  else if (readsPlainly(assembly)) {
    const known = findKnown(assembly);
    if (known !== UNKNOWN) assembleKnown(assembly, operations, known);
  }
}

function operationOf(assembly: Assembly, operations: OperationTable, word: Word): Operation | undefined {
  const { macros } = assembly.state;
  return macros.size > 0 && macros.has(word.lower) ? MACRO_CALL : operations.of(word);
}

/** Assembles the rest of the line. */
export function assembleStatements(assembly: Assembly, operations: OperationTable): void {
  const { scanner, memo } = assembly;
  let previous = '';
  for (let first = scanner.peek(); first !== END; first = scanner.peek()) {
    if (previous !== '') {
      if (!assembly.syntax.chainedStatements) rejectText(assembly, 'q', previous);
    } else if (assembly.hooks?.statement()) continue;
    if (CLASSES[first] === DIGIT) {
      readReusableLabel(assembly, previous);
      finishLabel(assembly, operations);
      continue;
    }
    const start = scanner.position;
    const word = scanner.word() ?? rejectText(assembly, 'q', previous);
    const next = scanner.skipBlanks();
    if (next === COLON) {
      readLabel(assembly, word, start);
      finishLabel(assembly, operations);
      continue;
    }
    memo.beginStatement();
    const visibility = readAssignmentSign(assembly, next);
    if (visibility !== undefined) {
      const value = readExpression(assembly);
      assign(assembly, assembly.symbols.of(word), value, visibility);
      previous = '=';
    } else {
      const operation =
        operationOf(assembly, operations, word) ?? rejectUnknown(assembly, operations, word, start, previous);
      runOperation(assembly, operations, operation, word, start);
      previous = assembly.continues ? '' : word.text;
      assembly.continues = false;
    }
  }
}

/** Looks for a conditional directive in a line that is being skipped. After a label, the original sees none. */
export function skipStatement(assembly: Assembly, operations: OperationTable): void {
  const { scanner } = assembly;
  scanner.skipBlanks();
  const start = scanner.position;
  const word = scanner.text[start] === DOT ? scanner.word() : undefined;
  const operation = word && operations.of(word);
  const next = scanner.skipBlanks();
  if (word === undefined || !operation?.whenSkipping || next === COLON || next === EQUALS) return;
  runOperation(assembly, operations, operation, word, start);
  if (assembly.continues) {
    assembly.continues = false;
    assembleStatements(assembly, operations);
  }
}
