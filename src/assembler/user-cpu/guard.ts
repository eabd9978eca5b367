/** Stands between the assembler and a user's CPU, so that a mistake in it is an error with a place, never a crash. */
import { checkedKind } from '../../object/check-kind';
import { DescriptionError, demand, isRecord } from '../../support/description-error';
import type { Context } from '../context';
import { GIVE_UP } from '../faults';
import type { Cpu, SourceSyntax, Target } from '../target';
import type { GuardedTarget } from '../target-context';
import { CheckedContext, demandValue } from './checked-context';
import { checkCpu, checkTarget } from './shape';

/** The error letter for a statement that the CPU's own code failed on. */
const FAULTY_CPU = 'o';

/** Says what was thrown. The caller knows best where the CPU's code is, and so how to find its place in a stack. */
export type Explain = (thrown: unknown) => string;

export const plainExplanation: Explain = (thrown) => (thrown instanceof Error ? thrown.message : String(thrown));

class Guard {
  constructor(
    private readonly name: string,
    private readonly explain: Explain,
  ) {}

  /** For code that runs outside any statement: it ends the assembly. */
  fatal<Inputs extends unknown[], Result>(run: (...inputs: Inputs) => Result): (...inputs: Inputs) => Result {
    return (...inputs) => {
      try {
        return run(...inputs);
      } catch (thrown) {
        const cause = thrown === GIVE_UP ? 'it fails before the first line' : this.explain(thrown);
        throw new DescriptionError(`in the description of CPU '${this.name}': ${cause}`, { cause: thrown });
      }
    };
  }

  /** For code that handles a statement, and gets the context last: it fails that line. */
  perLine<Inputs extends [...unknown[], Context<unknown>], Result>(
    run: (...inputs: Inputs) => Result,
    check?: (result: Result) => void,
  ): (...inputs: Inputs) => Result {
    return (...inputs) =>
      this.onLine(inputs[inputs.length - 1] as Context<unknown>, () => {
        const result = run(...inputs);
        demand(!(result instanceof Promise), 'its result', 'ready at once', 'a promise');
        check?.(result);
        return result;
      });
  }

  onLine<Result>(context: Context<unknown>, run: () => Result): Result {
    try {
      return run();
    } catch (thrown) {
      if (thrown === GIVE_UP) throw thrown;
      return context.fail(FAULTY_CPU, `the description of CPU '${this.name}' fails here: ${this.explain(thrown)}`);
    }
  }
}

function guardSyntax(syntax: SourceSyntax<unknown>, guard: Guard): SourceSyntax<unknown> {
  const { statement, term, symbolName } = syntax;
  const checkedName = (spelling: string): string => {
    const name = symbolName?.(spelling);
    demand(typeof name === 'string' && /^\S+$/.test(name), "the result of 'symbolName'", 'a name', name);
    return name;
  };
  return {
    ...syntax,
    symbolName: symbolName && guard.fatal(checkedName),
    statement: statement && guard.perLine(statement),
    term: term && guard.perLine(term, (value) => value === undefined || demandValue(value, "the result of 'term'")),
  };
}

/** An instruction that returns its code and emits none would vanish from the program. */
function refusingReturnedBytes(target: Target): (instruction: unknown, context: Context<unknown>) => unknown {
  return (instruction, context) => {
    const before = (context as CheckedContext).emittedBytes;
    const result: unknown = target.assemble(instruction, context);
    const isCode = typeof result === 'number' || Array.isArray(result) || result instanceof Uint8Array;
    const isForm = isRecord(result) && (result.type === 'form' || result.type === 'pseudo');
    if ((isCode || isForm) && (context as CheckedContext).emittedBytes === before) {
      throw new DescriptionError('what a function returns is not assembled; it must call byte(), emit() or the like');
    }
    return result;
  };
}

function guardTarget(target: Target, guard: Guard): GuardedTarget {
  checkTarget(target);
  const { syntax, subscript, relocationFor, createState, start, directives = {} } = target;
  return {
    ...target,
    selfDescribing: target.selfDescribing ?? true,
    syntax: syntax && guardSyntax(syntax, guard),
    assemble: guard.perLine(refusingReturnedBytes(target)),
    directives: Object.fromEntries(Object.entries(directives).map(([name, run]) => [name, guard.perLine(run)])),
    subscript: subscript && guard.perLine(subscript, (value) => demandValue(value, "the result of 'subscript'")),
    relocationFor: relocationFor && guard.perLine(relocationFor, checkedKind),
    createState: createState && guard.fatal(createState),
    start: start && guard.fatal(start),
    createContext: (assembly) => new CheckedContext(assembly, (context, run) => guard.onLine(context, run)),
  };
}

/** The same CPU, with extended objects by default. It throws a `DescriptionError` here or when an edition is built. */
export function guardCpu(cpu: Cpu, explain: Explain = plainExplanation): Cpu {
  checkCpu(cpu);
  const guard = new Guard(cpu.name, explain);
  const editions = Object.entries(cpu.editions).map(([name, build]) => [
    name,
    guard.fatal(() => guardTarget(build(), guard)),
  ]);
  return { ...cpu, editions: Object.fromEntries(editions) };
}
