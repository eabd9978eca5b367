/** Decides whether a statement can be known by its text, whole or with a hole. */
import type { Assembly } from './assembly';
import type { Hole } from './hole';
import { readsPlainly } from './known-lines';
import { ALWAYS, type KnownStatement, UNKNOWN } from './known-statements';
import { isPlainHole } from './label-holes';
import { CONSTANT, NAMED } from './memo';
import { lastName } from './openings';
import { END } from './scanner';
import { NO_TABLES } from './sight';

function rememberWithHole(assembly: Assembly, hole: Hole, codeStart: number): KnownStatement {
  const { memo, scanner, mnemonic, statementStart } = assembly;
  const { kind, rest, hint, relocatableOnly } = hole;
  const bytesBefore = hole.codeAtReading - codeStart;
  // Bytes that went out before the value was seen would have to be taken back for an absolute one.
  if (kind === undefined || (relocatableOnly && bytesBefore > 0)) return UNKNOWN;
  const name = lastName(scanner.text, statementStart, scanner.position);
  const byOpening = name === hole.start && memo.sight.furthest <= name;
  const known = {
    position: hole.position - statementStart,
    bytesBefore,
    kind,
    rest,
    hint,
    mnemonic,
    relocatableOnly,
    isPlain: isPlainHole(assembly, kind, rest),
    keywords: byOpening ? memo.sight.missed : NO_TABLES,
  };
  const openingEnd = byOpening ? name + 1 : undefined;
  return memo.statements.add(assembly, { codeStart, codeEnd: hole.codeStart, hole: known, openingEnd, epoch: ALWAYS });
}

/** Remembers the statement of plain code just assembled, if its text is enough to assemble it again. */
export function rememberStatement(assembly: Assembly, codeStart: number, relocationCount: number): KnownStatement {
  const { memo, scanner, output, faults } = assembly;
  // Where constants are all that it names, its own bytes are quicker to repeat than a hole is to fill.
  const isWhole = memo.dependence <= NAMED && relocationCount === output.relocations.length;
  const hole =
    !isWhole && memo.hole?.inspected === false && memo.hole.codeEnd === output.length ? memo.hole : undefined;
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
