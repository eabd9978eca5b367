/** Encodes the instructions of the 6800, 6801 and 68HC11. */
import { BYTE, listOf, WORD } from '../../src/target';
import type { Machine } from '../motorola/machine';
import { demandOperand, rejectMode } from '../motorola/modes';
import {
  assembleBranch,
  emitBranch,
  emitDirect,
  emitOffset,
  loneRegister,
  readFinalTarget,
  readImmediate,
  refuseOtherIndex,
} from '../motorola/operands';
import { emitOpcode, hasOpcode, rejectInstruction } from '../motorola/variants';
import type { Instruction, MemoryInstruction, Modes, Stem } from './forms';
import type { Habits } from './habits';
import { MODE_NAMES, type Operand, readOperand } from './operand';

type Context = Machine<Habits>;

/** A page 0 address is extended where there is no direct mode. A `*` insists on direct, unless a habit ignores it. */
function chooseMode(context: Context, { form, modes }: MemoryInstruction, operand: Operand): keyof Modes {
  const { variant, habits } = context.state;
  const { mode, starred } = operand;
  if (hasOpcode(variant, modes[mode])) return mode;
  if (mode === 'direct' && (!starred || habits.starIgnoredBy.includes(form))) return 'extended';
  return rejectMode(context, modes, mode, MODE_NAMES);
}

function emitValue(context: Context, { form }: MemoryInstruction, mode: keyof Modes, { value }: Operand): void {
  if (mode === 'direct') emitDirect(context, value);
  else if (mode === 'extended') context.emit(value, WORD);
  else if (mode === 'immediate') context.emit(value, form === 'word' ? WORD : BYTE);
  else emitOffset(context, value);
}

function emitOperand(context: Context, instruction: MemoryInstruction, operand: Operand): void {
  const mode = chooseMode(context, instruction, operand);
  emitOpcode(context, instruction.modes[mode]);
  emitValue(context, instruction, mode, operand);
}

/** `bset operand,#mask` and `brset operand,#mask,label`. */
function assembleBits(context: Context, instruction: MemoryInstruction): void {
  const operand = readOperand(context);
  const { mode, value, starred } = operand;
  if (mode === 'direct' && !starred && !context.state.habits.directBitConstants) {
    const hint = "write '*' before an address in the direct page";
    context.error('a', `'${context.mnemonic}' has no ${MODE_NAMES.extended} mode`, { at: value, hint });
  }
  context.expect(',');
  const mask = readImmediate(context, 'the mask');
  const target = instruction.form === 'bitBranch' ? readFinalTarget(context) : undefined;
  emitOperand(context, instruction, operand);
  context.emit(mask, BYTE);
  if (target !== undefined) emitBranch(context, target);
}

/** The HD6303's `aim #mask,operand`. */
function assembleMaskFirst(context: Context, instruction: MemoryInstruction): void {
  const { modes } = instruction;
  if (!hasOpcode(context.state.variant, modes.direct)) rejectInstruction(context, modes.direct);
  const mask = readImmediate(context, 'the mask');
  context.expect(',');
  const operand = readOperand(context);
  const mode = chooseMode(context, instruction, operand);
  emitOpcode(context, modes[mode]);
  context.emit(mask, BYTE);
  emitValue(context, instruction, mode, operand);
}

/** Takes the second `a` of `ldaa a #1`. The original also takes `ldaa b #1`, and makes it `ldab`; we do not. */
function skipRepeatedAccumulator(context: Context): void {
  const letter = context.mnemonic[3];
  if (context.peek() !== letter) return;
  const { position } = context;
  const register = context.keyword(context.state.habits.registers);
  const end = context.position;
  const next = context.peek();
  const startsOperand = next === '#' || next === ',' || (next !== '' && context.position > end);
  if (register !== letter || !startsOperand) context.position = position;
}

function completeStem(context: Context, { byRegister, otherwise }: Stem): Instruction {
  if (otherwise !== undefined) return loneRegister(context, byRegister) ?? otherwise;
  const instruction = context.keyword(byRegister);
  if (instruction !== undefined) return instruction;
  const registers = [...byRegister.keys()];
  const hint = `write ${listOf(registers.map((register) => context.mnemonic + register))}`;
  return context.fail('a', `'${context.mnemonic}' must be followed by register ${listOf(registers)}`, { hint });
}

function assembleMemory(context: Context, instruction: MemoryInstruction): void {
  if (context.state.habits.repeatedAccumulator) skipRepeatedAccumulator(context);
  demandOperand(context, instruction.modes, MODE_NAMES);
  const operand = readOperand(context);
  emitOperand(context, instruction, operand);
  refuseOtherIndex(context, operand.mode);
}

export function assemble(instruction: Instruction, context: Context): void {
  switch (instruction.form) {
    case 'inherent':
      emitOpcode(context, instruction.opcode);
      break;
    case 'branch':
      assembleBranch(context, instruction.opcode);
      break;
    case 'stem':
      assemble(completeStem(context, instruction), context);
      break;
    case 'bitChange':
    case 'bitBranch':
      assembleBits(context, instruction);
      break;
    case 'maskFirst':
      assembleMaskFirst(context, instruction);
      break;
    default:
      assembleMemory(context, instruction);
  }
}
