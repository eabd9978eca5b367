/** Decides whether a statement can be known by its text, whole or with a hole. */
import type { Assembly } from './assembly';
import type { Hole } from './hole';
import { readsPlainly } from './known-lines';
import { ALWAYS, type KnownStatement, UNKNOWN } from './known-statements';
import { CONSTANT, NAMED } from './memo';
import { lastTerm } from './openings';
import { isPlainHole } from './plain-holes';
import { END } from './scanner';
import { NO_TABLES } from './sight';

/** Where the opening ends, if the target has seen no more of the statement than that. */
function openingEndOf({ memo, scanner, statementStart }: Assembly, hole: Hole): number | undefined {
  const name = lastTerm(scanner.text, statementStart, scanner.position);
  return name === hole.start && memo.sight.furthest <= name ? name + 1 : undefined;
}

function rememberWithHole(assembly: Assembly, hole: Hole, codeStart: number): KnownStatement {
  const { memo, mnemonic, statementStart } = assembly;
  const { kind, rest, hint, relocatableOnly } = hole;
  const bytesBefore = hole.codeAtReading - codeStart;
  // Bytes that went out before the value was seen would have to be taken back for an absolute one.
  if (kind === undefined || (relocatableOnly && bytesBefore > 0)) return UNKNOWN;
  const openingEnd = openingEndOf(assembly, hole);
  const known = {
    position: hole.position - statementStart,
    bytesBefore,
    kind,
    rest,
    hint,
    mnemonic,
    relocatableOnly,
    isPlain: isPlainHole(assembly, kind, rest),
    keywords: openingEnd === undefined ? NO_TABLES : memo.sight.missed,
  };
  return memo.statements.add(assembly, { codeStart, codeEnd: hole.codeStart, hole: known, openingEnd, epoch: ALWAYS });
}

/** The statement's hole, if it has one that is worth leaving. */
function holeOf(assembly: Assembly, relocationCount: number): Hole | undefined {
  const { memo, output } = assembly;
  const { hole, dependence } = memo;
  if (hole === undefined || hole.inspected || hole.codeEnd !== output.length) return undefined;
  if (dependence > NAMED || relocationCount < output.relocations.length) return hole;
  // A constant's bytes are quicker to repeat than a hole is to fill, unless the hole also serves for other numbers.
  return dependence === CONSTANT && openingEndOf(assembly, hole) !== undefined ? hole : undefined;
}

/** Remembers the statement of plain code just assembled, if its text is enough to assemble it again. */
export function rememberStatement(assembly: Assembly, codeStart: number, relocationCount: number): KnownStatement {
  const { memo, scanner, output, faults } = assembly;
  const hole = holeOf(assembly, relocationCount);
  if (memo.dependence > NAMED && hole === undefined) return UNKNOWN;
  if (faults.pending.length > 0 || output.length === codeStart || (output.length - codeStart) % output.unitBytes !== 0)
    return UNKNOWN;
  if (!readsPlainly(assembly) || scanner.peek() !== END) return UNKNOWN;
  const codeEnd = hole === undefined ? output.length : hole.codeStart;
  if (relocationCount < output.relocations.length && output.relocations[relocationCount].offset < codeEnd)
    return UNKNOWN;
  if (hole !== undefined) return rememberWithHole(assembly, hole, codeStart);
  const epoch = memo.dependence === CONSTANT ? ALWAYS : memo.epoch;
  return memo.statements.add(assembly, { codeStart, codeEnd, hole, openingEnd: undefined, epoch });
}
