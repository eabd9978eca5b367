import { bytesOf } from '../source/decode';
import { Frame } from '../source/frame';
import type { Assembly } from './assembly';
import { leaveFrame, textOfFile } from './frames';
import { predefineAll } from './internal-symbols';
import { readsPlainly, repeatKnownLines } from './known-lines';
import { UNKNOWN } from './known-statements';
import { assembleLine, readStatements } from './lines';
import { NORMAL_LISTING } from './listing';
import { OperationTable } from './operations';
import { Output } from './output';
import { OwnSyntax, runDeferred } from './own-syntax';
import { PassState } from './pass-state';
import { Patches } from './patches';
import { type GuardedTarget, TargetContext } from './target-context';

/** For sizing buffers, which grow if the guess is low. */
const TYPICAL_LINE_BYTES = 12;

function beginPass(assembly: Assembly, context: TargetContext, sourceBytes: number): void {
  const { settings, areas, symbols } = assembly;
  const { target } = settings;
  assembly.pass++;
  assembly.state = new PassState();
  areas.beginPass();
  assembly.faults.beginPass();
  assembly.memo.beginPass();
  assembly.listing.beginPass(settings.wantsListing, Math.ceil(sourceBytes / TYPICAL_LINE_BYTES));
  const marks = settings.wantsListing || !assembly.objectRules.marksNeedListing;
  const capacity = Math.max(assembly.output.length, sourceBytes >> 3);
  assembly.output = new Output(areas.all[0], target.unitBytes ?? 1, marks, capacity);
  assembly.setAddressBytes(assembly.addressBytes);
  symbols.scope = symbols.dot;
  predefineAll(assembly);
  context.state = target.createState?.();
  target.start?.(context);
}

function readFile(assembly: Assembly, operations: OperationTable, file: Frame): void {
  const { faults } = assembly;
  assembly.frame = file;
  for (let frame: Frame | undefined = file; frame !== undefined && !faults.fatal; frame = assembly.frame) {
    const known = readsPlainly(assembly) ? repeatKnownLines(assembly, operations.patches, frame) : UNKNOWN;
    if (frame.position >= frame.text.length) {
      leaveFrame(assembly, frame);
      continue;
    }
    frame.line++;
    assembleLine(assembly, frame, operations, known === UNKNOWN ? readStatements : known);
    const action = assembly.afterLine;
    assembly.afterLine = undefined;
    if (action !== undefined && !faults.fatal) action();
  }
}

function reportOpenConditions({ state, faults }: Assembly): void {
  for (let open = state.condition; open !== undefined && !faults.fatal; open = open.outer) {
    const hint = 'in a skipped range, an .endif after a label is not seen';
    const message = 'this .if is never closed by an .endif';
    faults.pending.push({
      severity: 'error',
      code: 'i',
      message,
      place: open.place,
      hint: open.active ? undefined : hint,
    });
    faults.endLine();
  }
}

function runPass(assembly: Assembly, context: TargetContext, operations: OperationTable): void {
  const { settings, options, listing } = assembly;
  const files = settings.sources.map(({ path, content }) => ({
    path,
    text: textOfFile(assembly, path, content).bytes,
  }));
  beginPass(
    assembly,
    context,
    files.reduce((size, file) => size + file.text.length, 0),
  );
  const read = (path: string, text: Uint8Array): void =>
    readFile(assembly, operations, new Frame(text, path, 0, undefined, undefined, undefined));

  if (options.insertedLines?.length) {
    listing.mode = options.ignoreListControl ? NORMAL_LISTING : 0;
    read('<command line>', bytesOf(options.insertedLines.map((line) => `${line}\n`).join('')));
    listing.mode = NORMAL_LISTING;
  }
  for (const [index, { path, text }] of files.entries()) {
    if (index > 0 && assembly.dialect.listing.pagePerSource) listing.newPage();
    read(path, text);
  }
  runDeferred(assembly, operations);
  reportOpenConditions(assembly);

  const { output } = assembly;
  output.flush();
  assembly.areas.leave(output.area, output.address);
}

/** What `-g` and `-a` do after the first pass. */
function makeGlobals({ symbols, options, dialect }: Assembly): void {
  for (const symbol of symbols.all) {
    if ((symbol.predefined && dialect.predefinedAsLabels) || (symbol.local && dialect.localsStayLocal)) continue;
    if (symbol.defined ? options.allGlobal : options.undefinedGlobal) symbol.global = true;
  }
}

export function runPasses(assembly: Assembly): void {
  const { options, faults, memo } = assembly;
  const target: GuardedTarget = assembly.settings.target;
  const { syntax, createContext } = target;
  const context = createContext?.(assembly) ?? new TargetContext(assembly);
  assembly.hooks = syntax && new OwnSyntax(assembly, syntax, context);
  context.leavesHoles = memo.enabled && syntax === undefined && createContext === undefined;
  const patches = new Patches(assembly);
  const operations = new OperationTable(assembly, context, patches);
  /** Runs a later pass, and says whether another could come out differently. */
  const rerun = (): boolean => {
    const changed = assembly.symbols.snapshot();
    memo.patchable = false;
    runPass(assembly, context, operations);
    return !faults.fatal && (memo.unsettled || changed());
  };

  // A CPU's own statements can do anything, and words wider than a byte can end in the middle of a statement.
  if (syntax !== undefined || (target.unitBytes ?? 1) > 1) memo.patchable = false;
  runPass(assembly, context, operations);
  if (faults.fatal) return;
  makeGlobals(assembly);
  assembly.phase = 'sizing';
  if (!faults.any && patches.apply()) {
    assembly.listing.firstTitle = assembly.listing.title;
    return;
  }
  let unsettled = rerun();
  for (let extra = options.extraPasses ?? target.extraPasses ?? 0; unsettled && extra > 0; extra--) unsettled = rerun();
  assembly.phase = 'final';
  if (unsettled) rerun();
}
