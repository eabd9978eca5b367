/** Lazy evaluation: a script may use what comes later, so it is walked until a pass learns nothing new. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Allocator, type Placed } from './allocate';
import type { Conventions } from './conventions';
import { scriptError } from './fault';
import { Pass, type World } from './pass';
import type { Step } from './plan';

/** Each pass resolves one more link of a chain of forward references. */
const MAX_PASSES = 100;

/** The first answer that differs from what the pass before was told. */
function firstChange(pass: Pass, before: Pass | undefined): Pass['answers'][number] | undefined {
  return pass.answers.find(
    ({ value, span }, index) => before?.answers[index]?.value !== value || before.answers[index].span !== span,
  );
}

function faultsOf({ faults, failedAssertions }: Pass): Diagnostic[] {
  // The orphans after a section repeat the fault of its region's name.
  const distinct = new Map(faults.map((fault) => [fault.diagnostic.span ?? fault, fault]));
  const causes = [...distinct.values()].filter((fault) => !fault.secondary);
  const reported = causes.length > 0 ? causes : faults.slice(0, 1);
  return reported.length > 0 ? reported.map((fault) => fault.diagnostic) : failedAssertions;
}

export interface Allocation {
  readonly placed: readonly Placed[];
  /** The last pass, which can evaluate further expressions. */
  readonly pass: Pass;
  readonly diagnostics: readonly Diagnostic[];
}

export function settle(
  steps: readonly Step[],
  world: World,
  conventions: Conventions,
  afterPass: () => void,
): Allocation {
  let before: Pass | undefined;
  let progressBefore = '';
  for (let count = 1; ; count++) {
    world.symbols.startPass();
    const pass = new Pass(world);
    const allocator = new Allocator(pass, conventions);
    allocator.run(steps);
    const { placed } = allocator;
    afterPass();

    const changed = firstChange(pass, before);
    const progress = `${world.symbols.assigned.size} ${world.symbols.demanded.size} ${pass.faults.length}`;
    const askedNothing = pass.answers.length === 0 && pass.faults.length === 0;
    if (askedNothing || (changed === undefined && progress === progressBefore))
      return { placed, pass, diagnostics: faultsOf(pass) };
    if (count === MAX_PASSES) {
      const message = `this value still changes after ${MAX_PASSES} passes, so the layout depends on itself`;
      return { placed, pass, diagnostics: [scriptError((changed ?? pass.faults[0]?.diagnostic)?.span, message)] };
    }
    before = pass;
    progressBefore = progress;
  }
}
