/** One line from start to end: substitution, assembly, checks, and its entry in the listing. */
import { endOfLine, isRemark } from '../source/characters';
import { textOf } from '../source/decode';
import type { Frame } from '../source/frame';
import type { Assembly } from './assembly';
import { substituteKeywords } from './directives/keywords';
import { GIVE_UP } from './faults';
import type { KnownStatement } from './known-statements';
import { listLine } from './list-line';
import type { OperationTable } from './operations';
import { checkRoom } from './room';
import { assembleKnown, assembleStatements, skipStatement } from './statement';

/** Reads the statements of the line that the scanner is on. */
export type LineReader = (assembly: Assembly, operations: OperationTable) => void;

export function readStatements(assembly: Assembly, operations: OperationTable): void {
  const { state } = assembly;
  if (state.keywords.size > 0) substituteKeywords(assembly);
  if (state.skipping) skipStatement(assembly, operations);
  else assembleStatements(assembly, operations);
}

/** Assembles the frame's next line, which is either known or has to be read. */
export function assembleLine(
  assembly: Assembly,
  frame: Frame,
  operations: OperationTable,
  read: LineReader | KnownStatement,
): void {
  const { scanner, memo, output, listing, faults } = assembly;
  const start = frame.position;
  const codeStart = output.length;
  scanner.begin(frame, frame.text, start);
  memo.beginStatement();
  listing.style = 'source';
  listing.cycles = -1;
  try {
    if (typeof read === 'function') read(assembly, operations);
    else if (!assembleKnown(assembly, operations, read)) readStatements(assembly, operations);
    if (output.unitBytes > 1) for (let count = output.padding; count > 0; count--) output.byte(0);
  } catch (thrown) {
    if (thrown !== GIVE_UP) throw thrown;
    assembly.continues = false;
  }
  const substituted = scanner.text !== frame.text;
  const lineEnd = endOfLine(frame.text, substituted ? start : Math.max(start, scanner.position - 1));
  frame.position = lineEnd + 1;
  if (assembly.objectRules.copiesRemarks && isRemark(frame.text, start)) {
    assembly.state.remarks.push(textOf(frame.text.subarray(start, lineEnd)));
  }

  if (output.length > output.room) checkRoom(assembly);
  if (assembly.settings.onCode && output.length > codeStart) {
    const line = scanner.wholeLine();
    assembly.settings.onCode(codeStart, scanner.placeAt(line.start, line.end));
  }
  const errors = faults.pending.length > 0 ? faults.endLine() : '';
  if (listing.active) listLine(assembly, frame, start, lineEnd, codeStart, errors);
}
