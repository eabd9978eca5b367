/** The fast lane of a pass: lines that are blank, a comment, or a statement like one assembled before. */
import { BLANK, CLASSES, HASH_FACTOR, HASH_MASK, isRemark, NEWLINE, SEMICOLON } from '../source/characters';
import type { Frame } from '../source/frame';
import type { Assembly } from './assembly';
import { repeatChoices } from './choices';
import { emit } from './emit';
import { readExpression } from './expression';
import { ALWAYS, type KnownHole, type KnownStatement, UNKNOWN } from './known-statements';
import { CONSTANT, OPEN } from './memo';
import { findByOpening } from './openings';
import { fillPlainHole } from './plain-holes';

/** Takes note of a statement that the first pass leaves open. */
interface OpenStatements {
  add(known: KnownStatement, codeStart: number): void;
}

/** Whether a line's own text decides what it means. */
export function readsPlainly({ memo, hooks, state }: Assembly): boolean {
  return memo.enabled && hooks === undefined && state.keywords.size === 0 && !state.skipping;
}

/** Whether a statement without a hole gives the same bytes here. If so, it must be repeated. */
function stillHolds(assembly: Assembly, known: KnownStatement): boolean {
  const { statements, epoch } = assembly.memo;
  const itsEpoch = statements.epochOf(known);
  return itsEpoch === ALWAYS || (itsEpoch === epoch && repeatChoices(assembly, statements.choicesOf(known)));
}

/** Assembles a known statement at `start` of the frame's next line, if a label or number fills its hole. */
function repeatWithPlainHole(
  assembly: Assembly,
  patches: OpenStatements,
  frame: Frame,
  start: number,
  known: KnownStatement,
  hole: KnownHole,
): boolean {
  const { scanner, memo, output, listing } = assembly;
  const codeStart = output.length;
  if (!hole.isPlain || codeStart + memo.statements.sizeOf(known) + hole.kind.size > output.room) return false;
  scanner.begin(frame, frame.text, start + hole.position);
  memo.dependence = CONSTANT;
  if (!fillPlainHole(assembly, known, hole)) return false;
  if (memo.dependence === OPEN && memo.patchable) {
    assembly.statementStart = start;
    listing.cycles = memo.statements.cyclesOf(known);
    patches.add(known, codeStart);
  }
  return true;
}

/** Steps over such lines, up to the first that needs more. If that is a known statement with a hole, it gives it. */
export function repeatKnownLines(assembly: Assembly, patches: OpenStatements, frame: Frame): KnownStatement {
  const { memo, output, listing, scanner } = assembly;
  const { text } = frame;
  const { statements } = memo;
  for (let at = frame.position; at < text.length; frame.position = ++at) {
    while (CLASSES[text[at]] === BLANK) at++;
    const start = at;
    let hash = 0;
    for (let byte = text[at]; byte !== NEWLINE && byte !== SEMICOLON; byte = text[++at]) {
      hash = (Math.imul(hash, HASH_FACTOR) + byte) & HASH_MASK;
    }
    const address = listing.active ? output.address : 0;
    let known = UNKNOWN;
    if (at > start) {
      known = statements.find(text, start, at - start, hash) || findByOpening(memo, scanner, text, start, at);
      if (known === UNKNOWN) return UNKNOWN;
      const hole = statements.holeOf(known);
      if (hole === undefined) {
        const size = statements.sizeOf(known);
        if (output.length + size > output.room || !stillHolds(assembly, known)) return UNKNOWN;
        statements.repeat(known, output, 0, size);
      } else if (!repeatWithPlainHole(assembly, patches, frame, start, known, hole)) return known;
    } else if (isRemark(text, at)) return UNKNOWN;

    while (text[at] !== NEWLINE) at++;
    frame.line++;
    if (!listing.active) continue;
    if (known === UNKNOWN) listing.addPlainLine(frame, at, 'source', -1, address, output);
    else listing.addPlainLine(frame, at, 'code', statements.cyclesOf(known), address, output);
  }
  return UNKNOWN;
}

/** Looks up the statement that starts at the scanner's position. */
export function findKnown({ scanner, memo }: Assembly): KnownStatement {
  const { text, position: start } = scanner;
  let hash = 0;
  let at = start;
  for (; text[at] !== NEWLINE && text[at] !== SEMICOLON; at++)
    hash = (Math.imul(hash, HASH_FACTOR) + text[at]) & HASH_MASK;
  return memo.statements.find(text, start, at - start, hash) || findByOpening(memo, scanner, text, start, at);
}

/** Reads the expression of a known statement. If the statement does not hold for its value, nothing is left of the try. */
function fillHole(assembly: Assembly, known: KnownStatement, hole: KnownHole): boolean {
  const { scanner, output, faults, memo, statementStart } = assembly;
  const { statements } = memo;
  const { bytesBefore } = hole;
  const size = statements.sizeOf(known);
  const faultCount = faults.pending.length;
  if (bytesBefore > 0) statements.repeat(known, output, 0, bytesBefore);
  assembly.mnemonic = hole.mnemonic;
  scanner.position = statementStart + hole.position;
  const value = readExpression(assembly);
  if (hole.relocatableOnly && value.isAbsolute) {
    faults.pending.length = faultCount;
    scanner.position = statementStart;
    return false;
  }
  if (bytesBefore < size) statements.repeat(known, output, bytesBefore, size);
  emit(assembly, value, hole.kind, hole.rest, hole.hint);
  return true;
}

/** Assembles a known statement that starts at the scanner's position, and says whether it could. */
export function repeatKnown(assembly: Assembly, known: KnownStatement): boolean {
  const { scanner, output, listing } = assembly;
  const { statements } = assembly.memo;
  const hole = statements.holeOf(known);
  const start = scanner.position;
  assembly.statementStart = start;
  if (hole === undefined) {
    if (!stillHolds(assembly, known)) return false;
    statements.repeat(known, output, 0, statements.sizeOf(known));
  } else if (!fillHole(assembly, known, hole)) return false;
  listing.cycles = statements.cyclesOf(known);
  scanner.position = Math.max(scanner.position, start + statements.lengthOf(known));
  return true;
}
