/** The forms of an instruction as a description gives them, and as they are made ready for matching. */
import type { Context } from '../assembler/context';
import type { Value } from '../assembler/value';
import { bitsOf } from '../object/relocation-kind';
import { DescriptionError, demand, isRecord, within } from '../support/description-error';
import { encodingOf, type InstructionWord, type WordFormat } from './encoding';
import { type Operands, type Pattern, parsePattern, piecesOf, sameShape } from './pattern';
import { matchLine } from './pseudo-line';
import { type Argument, allFit, store } from './store';

export type Form =
  | { readonly type: 'form'; readonly pattern: string; readonly words: readonly InstructionWord[] }
  | { readonly type: 'pseudo'; readonly pattern: string; readonly lines: readonly string[] };

/** One way to write an instruction: its operands, and its words in the order of their addresses. */
export const form = (pattern: string, ...words: InstructionWord[]): Form => ({ type: 'form', pattern, words });

/** One that stands for other instructions, as in `pseudo('{rd}', 'xor {rd}, {rd}')`. */
export const pseudo = (pattern: string, ...lines: string[]): Form => ({ type: 'pseudo', pattern, lines });

type Fits = (given: readonly Argument[], here: Value, context: Context<unknown>) => boolean;

interface Step {
  emit(given: readonly Argument[], context: Context<unknown>): void;
  /** Whether the values are known and fit. A pseudo-instruction of several lines cannot tell, as their addresses are open. */
  readonly fits: Fits | undefined;
}

/** A form, or the forms that read alike. Those are told apart by which of them the values fit. */
export interface Shape extends Step {
  readonly pattern: Pattern;
}

function testOf({ pattern, fits }: Shape, last: Shape): Fits {
  if (!pattern.slots.some(({ operand }) => operand.type === 'value')) {
    throw new DescriptionError(
      `'${last.pattern.text}' can never be chosen, because an earlier form takes the same operands`,
    );
  }
  if (fits !== undefined) return fits;
  throw new DescriptionError(
    `'${pattern.text}' stands for several lines, so it must be the last form with such operands`,
  );
}

function shapeOf(choices: readonly Shape[]): Shape {
  const last = choices[choices.length - 1];
  if (choices.length === 1) return last;
  const tests = choices.slice(0, -1).map((choice) => testOf(choice, last));
  return {
    pattern: choices[0].pattern,
    emit(given, context): void {
      const chosen = context.relax(choices.length, (index, here) => tests[index](given, here, context));
      choices[chosen].emit(given, context);
    },
    fits: last.fits && ((...inputs) => choices.some(({ fits }) => fits?.(...inputs))),
  };
}

const literalsIn = ({ pattern }: Shape): number => pattern.tokens.length - pattern.slots.length;

/** The shapes with more literal text come first, or `{address}` would take what `({address})` is meant for. */
function shapesOf(choices: readonly Shape[]): Shape[] {
  const groups: Shape[][] = [];
  for (const choice of choices) {
    const group = groups.find(([first]) => sameShape(first.pattern, choice.pattern));
    if (group === undefined) groups.push([choice]);
    else group.push(choice);
  }
  return groups.map(shapeOf).sort((left, right) => literalsIn(right) - literalsIn(left));
}

/** The first shape that takes a line, of those that read its operands most alike. */
function stepOf(line: string, shapes: readonly Shape[], outer: Pattern): Step {
  const [mnemonic, ...pieces] = piecesOf(line);
  const matches = shapes.flatMap((shape) => {
    const match = matchLine(shape.pattern, pieces, outer);
    return match === undefined ? [] : [{ shape, ...match }];
  });
  if (matches.length === 0) {
    const rule = "a line's operands are the pattern's own, register names or integers, and not expressions";
    throw new DescriptionError(`'${line}' matches no form of '${mnemonic}'; ${rule}`);
  }
  const [{ shape, sources }] = matches.sort((left, right) => left.otherReads - right.otherReads);
  const inner = (given: readonly Argument[], context: Context<unknown>): Argument[] =>
    sources.map((source) => source(given, context));
  const { fits } = shape;
  return {
    emit: (given, context) => shape.emit(inner(given, context), context),
    fits: fits && ((given, here, context) => fits(inner(given, context), here, context)),
  };
}

/** Makes the forms of each mnemonic ready when they are first asked for. */
export class FormTable {
  private readonly ready = new Map<string, readonly Shape[]>();
  private readonly patterns = new Map<string, Pattern>();
  /** The mnemonics whose forms are being made. */
  private readonly open = new Set<string>();
  /** The most bits that a form made so far takes from a value. */
  widestValue = 0;

  constructor(
    private readonly forms: ReadonlyMap<string, readonly Form[]>,
    private readonly operands: Operands,
    private readonly format: WordFormat,
  ) {}

  shapesOf(mnemonic: string): readonly Shape[] {
    const shapes = this.ready.get(mnemonic) ?? within(`instruction '${mnemonic}'`, () => this.prepare(mnemonic));
    this.ready.set(mnemonic, shapes);
    return shapes;
  }

  private prepare(mnemonic: string): Shape[] {
    const forms = this.forms.get(mnemonic) ?? [];
    this.open.add(mnemonic);
    const choices: Shape[] = [];
    for (const [index, each] of forms.entries()) {
      const make = (): Shape => this.choiceOf(each, mnemonic, choices);
      choices.push(forms.length > 1 ? within(`form ${index + 1}`, make) : make());
    }
    this.open.delete(mnemonic);
    return shapesOf(choices);
  }

  private choiceOf(given: Form, mnemonic: string, earlier: readonly Shape[]): Shape {
    demand(isRecord(given) && ['form', 'pseudo'].includes(given.type), 'it', 'made by form() or pseudo()', given);
    const pattern = this.patterns.get(given.pattern) ?? parsePattern(given.pattern, this.operands);
    this.patterns.set(given.pattern, pattern);
    if (given.type === 'form') {
      const encoding = encodingOf(given.words, pattern, mnemonic, this.format);
      this.widestValue = Math.max(this.widestValue, ...encoding.kinds.map((kind) => bitsOf(kind) + kind.shift));
      return {
        pattern,
        emit: (operands, context) => store(encoding, pattern, operands, context),
        fits: (operands, here, context) => allFit(encoding, operands, here, context),
      };
    }
    const steps = given.lines.map((line) => stepOf(line, this.shapesFor(line, mnemonic, earlier), pattern));
    const emit: Step['emit'] = (operands, context) => {
      for (const step of steps) step.emit(operands, context);
    };
    return { pattern, emit, fits: steps.length === 1 ? steps[0].fits : undefined };
  }

  /** A line may use the earlier forms of the pseudo-instruction's own mnemonic. */
  private shapesFor(line: string, own: string, earlier: readonly Shape[]): readonly Shape[] {
    demand(typeof line === 'string', 'each line of pseudo()', "a text such as 'xor {rd}, {rd}'", line);
    const [first = ''] = piecesOf(line);
    const mnemonic = first.toLowerCase();
    if (!this.forms.has(mnemonic)) throw new DescriptionError(`'${first}' is not an instruction that has forms`);
    if (mnemonic === own) return shapesOf(earlier);
    if (this.open.has(mnemonic)) throw new DescriptionError(`'${line}' leads back to itself`);
    return this.shapesOf(mnemonic);
  }
}
