/**
 * The second pass in its usual, short form. If only statements of plain code were left open by the first pass, each of
 * those is assembled again in place. That is the whole second pass, unless one of them changes its size or has a fault.
 */
import type { Frame } from '../source/frame';
import type { Int } from '../support/int';
import { enlarged } from '../support/rows';
import type { Area } from './areas';
import type { Assembly } from './assembly';
import { GIVE_UP } from './faults';
import { repeatKnown } from './known-lines';
import type { KnownStatement, KnownStatements } from './known-statements';
import type { Operation } from './operation';
import { fillPlainHole } from './plain-holes';

/** What neighbouring open statements usually share. */
interface Surroundings {
  readonly frame: Frame;
  readonly text: Uint8Array;
  readonly area: Area;
  /** The location counter, less the length of the code. */
  readonly origin: Int;
}

/** The numbers in an open statement's row. This one is a `KnownStatement`, or the complement of an index into `operations`. */
const STATEMENT = 0;
/** An index into `surroundings`. */
const SURROUNDINGS = 1;
const START = 2;
const CODE_START = 3;
const CODE_END = 4;
const CYCLES = 5;
/** These two are indices of symbols, or -1. */
const SCOPE = 6;
const AWAITED = 7;
const ROW_SIZE = 8;

export class Patches {
  private rows: Int32Array = new Int32Array(64 * ROW_SIZE);
  private used = 0;
  private readonly operations: Operation[] = [];
  private readonly surroundings: Surroundings[] = [];
  private latest: Surroundings | undefined = undefined;
  /** Those at the first patch. All patches are made under the last settings, so those must be the same. */
  private settings: KnownStatements | undefined = undefined;

  constructor(private readonly assembly: Assembly) {}

  /** Notes the statement that was just assembled. */
  add(statement: Operation | KnownStatement, codeStart: number): void {
    const { statementStart, scanner, output, listing, memo, symbols } = this.assembly;
    const { frame, text } = scanner;
    const { area, codeOrigin: origin } = output;
    const { latest, used: at } = this;
    if (latest?.origin !== origin || latest.area !== area || latest.text !== text || latest.frame !== frame) {
      this.latest = { frame, text, area, origin };
      this.surroundings.push(this.latest);
    }
    this.settings ??= memo.statements;
    if (at === this.rows.length) this.rows = enlarged(this.rows, 4);
    const { rows } = this;
    rows[at + STATEMENT] = typeof statement === 'object' ? -this.operations.push(statement) : statement;
    rows[at + SURROUNDINGS] = this.surroundings.length - 1;
    rows[at + START] = statementStart;
    rows[at + CODE_START] = codeStart;
    rows[at + CODE_END] = output.length;
    rows[at + CYCLES] = listing.cycles;
    rows[at + SCOPE] = symbols.scope.index;
    rows[at + AWAITED] = memo.awaited?.index ?? -1;
    this.used = at + ROW_SIZE;
  }

  /** Says whether that made the output final. If not, the output is spoilt and the passes have to be run in full. */
  apply(): boolean {
    const { output, memo, symbols } = this.assembly;
    if (!memo.patchable || (this.settings ?? memo.statements) !== memo.statements) return false;
    const { relocations: earlier, length } = output;
    const { rows } = this;
    output.relocations = [];
    let next = 0;
    for (let at = 0; at < this.used; at += ROW_SIZE) {
      const awaited = rows[at + AWAITED] < 0 ? undefined : symbols.all[rows[at + AWAITED]];
      if (awaited?.global && !awaited.defined && !awaited.changes) continue;
      for (; next < earlier.length && earlier[next].offset < rows[at + CODE_END]; next++) {
        if (earlier[next].offset < rows[at + CODE_START]) output.relocations.push(earlier[next]);
      }
      if (!this.redo(at)) return false;
    }
    output.relocations = output.relocations.concat(earlier.slice(next));
    output.length = length;
    return true;
  }

  private redo(at: number): boolean {
    const { assembly, rows } = this;
    const { scanner, output, listing, faults, memo, symbols } = assembly;
    const { frame, text, area, origin } = this.surroundings[rows[at + SURROUNDINGS]];
    const statement = rows[at + STATEMENT];
    assembly.statementStart = rows[at + START];
    symbols.scope = rows[at + SCOPE] < 0 ? symbols.dot : symbols.all[rows[at + SCOPE]];
    scanner.begin(frame, text, rows[at + START]);
    output.reopen(area, rows[at + CODE_START], rows[at + CODE_END], origin);
    const hole = statement < 0 ? undefined : memo.statements.holeOf(statement);
    if (hole?.isPlain) {
      scanner.position += hole.position;
      if (fillPlainHole(assembly, statement, hole)) return true;
      scanner.position = rows[at + START];
    }
    listing.cycles = -1;
    memo.beginStatement();
    try {
      if (statement < 0) {
        assembly.mnemonic = scanner.expectWord('a mnemonic').lower;
        this.operations[~statement].run(assembly);
      } else if (!repeatKnown(assembly, statement)) return false;
    } catch (thrown) {
      if (thrown !== GIVE_UP) throw thrown;
    }
    const alike = output.length === rows[at + CODE_END] && (listing.cycles === rows[at + CYCLES] || !listing.active);
    return alike && memo.patchable && faults.pending.length === 0;
  }
}
