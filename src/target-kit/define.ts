/** Describes a CPU by tables. */
import type { Context } from '../assembler/context';
import { type Cpu, defineTarget, type Target, type TargetDescription } from '../assembler/target';
import { TARGET_FIELDS } from '../assembler/user-cpu/shape';
import { DescriptionError, demand, demandKeys, isIntegerIn, isRecord } from '../support/description-error';
import { type Form, FormTable } from './forms';
import { Matcher } from './match';
import { checkOperand } from './operands';
import type { Operands } from './pattern';

/** Reads the operands and emits the bytes by itself. */
type Assemble<State> = (context: Context<State>) => void;

export interface CpuDescription<State>
  extends Omit<TargetDescription<never, State>, 'title' | 'instructions' | 'assemble' | 'selfDescribing'> {
  /** As objects record it, and as `--cpu` names a built-in CPU. */
  readonly name: string;
  /** For listings and `asxxxx cpus`. The default is the name. */
  readonly title?: string;
  /** The bytes in an instruction word. The default is `unitBytes`, or else 1. */
  readonly wordBytes?: number;
  /** The operands that patterns can name. */
  readonly operands?: Operands;
  /** By mnemonic: a form, several, or a function. */
  readonly instructions: Readonly<Record<string, Form | readonly Form[] | Assemble<State>>>;
  /** Runs before each instruction, for checks that hold for all of them. */
  readonly beforeInstruction?: Assemble<State>;
}

/** A choice between a short and a long form may move labels, and with them the next choice. */
const SIZING_PASSES = 100;

const TABLE_FIELDS = ['name', 'wordBytes', 'operands', 'beforeInstruction'];
const SUPPLIED_FIELDS = ['assemble', 'selfDescribing'];

function checkTables(description: CpuDescription<unknown>): void {
  const { operands = {}, instructions, wordBytes = 1, syntax = {}, beforeInstruction = () => {} } = description;
  const fields = [...TABLE_FIELDS, ...TARGET_FIELDS.filter((field) => !SUPPLIED_FIELDS.includes(field))];
  demandKeys(description, fields, 'the description');
  demand(typeof beforeInstruction === 'function', "'beforeInstruction'", 'a function', beforeInstruction);
  demand(isRecord(syntax as unknown), "'syntax'", 'an object', syntax);
  demand(isIntegerIn(wordBytes, 1, 32), "'wordBytes'", 'an integer from 1 to 32', wordBytes);
  demand(isRecord(instructions), "'instructions'", 'an object', instructions);
  const seen = new Set<string>();
  for (const mnemonic of Object.keys(instructions).map((key) => key.toLowerCase())) {
    if (seen.has(mnemonic))
      throw new DescriptionError(`instruction '${mnemonic}' is there twice, in different letter case`);
    seen.add(mnemonic);
  }
  demand(isRecord(operands), "'operands'", 'an object', operands);
  for (const [name, operand] of Object.entries(operands)) checkOperand(operand, name);
}

function targetOf(description: CpuDescription<unknown>): Target {
  checkTables(description);
  const { name, operands = {}, wordBytes = description.unitBytes ?? 1, beforeInstruction, ...rest } = description;
  const entries = Object.entries(description.instructions).map(([key, entry]) => [key.toLowerCase(), entry] as const);
  const forms = new Map(
    entries.flatMap(([key, entry]) => (typeof entry === 'function' ? [] : [[key, [entry].flat()]])),
  );
  for (const [key, list] of forms) demand(list.length > 0, `instruction '${key}'`, 'at least one form', list);
  const table = new FormTable(forms, operands, { wordBytes, byteOrder: description.byteOrder });
  const tokens = [...forms.keys()].flatMap((key) => table.shapesOf(key)).flatMap(({ pattern }) => pattern.tokens);
  const matcher = new Matcher(tokens.some(({ text }) => text === '#'));
  const reserved = new Set([
    ...Object.values(operands).flatMap((operand) => (operand.type === 'register' ? [...operand.codes.keys()] : [])),
    ...tokens.filter(({ type }) => type === 'word').map(({ text }) => text),
  ]);
  const byForms = (key: string): Assemble<unknown> => {
    const shapes = table.shapesOf(key);
    return (context) => matcher.assemble(shapes, context);
  };
  return defineTarget<Assemble<unknown>, unknown>({
    extraPasses: SIZING_PASSES,
    wideValues: table.widestValue > 32,
    ...rest,
    title: description.title ?? name,
    selfDescribing: true,
    syntax: { reserved, ...description.syntax },
    instructions: Object.fromEntries(
      entries.map(([key, entry]) => [key, typeof entry === 'function' ? entry : byForms(key)]),
    ),
    assemble(instruction, context): unknown {
      beforeInstruction?.(context);
      // The result means nothing, but it gives away a function that is `async`, or that returns its bytes.
      return instruction(context);
    },
  });
}

/** A CPU that is the same in every dialect. Its tables are checked when it is first used. */
export function defineCpu<State = undefined>(description: CpuDescription<State>): Cpu {
  demand(isRecord(description as unknown), 'the argument of defineCpu()', 'an object', description);
  const { name, title = name } = description;
  let target: Target | undefined;
  const build = (): Target => {
    target ??= targetOf(description as CpuDescription<unknown>);
    return target;
  };
  return { name, description: title, editions: { v5: build } };
}
