/** Encodes the instructions of the 6805 and 68HC08. */
import { BYTE, type Value, WORD } from '../../src/target';
import { bitNumberField, emitBitOpcode } from '../motorola/bit-number';
import { type Machine, NONE } from '../motorola/machine';
import { demandOperand, rejectMode } from '../motorola/modes';
import {
  assembleBranch,
  emitBranch,
  emitDirect,
  emitOffset,
  readFinalTarget,
  readImmediate,
  refuseOtherIndex,
} from '../motorola/operands';
import { emitOpcode, hasOpcode, rejectInstruction } from '../motorola/variants';
import type { Instruction, Mode, OperandInstruction } from './forms';
import type { Habits } from './habits';
import { MODE_NAMES, type Operand, readOperand } from './operand';

type Context = Machine<Habits>;

export const BIT_NUMBER = bitNumberField(1);

/** Where an instruction has only the short mode, the value must fit that. A first operand must be known to be direct. */
function shortened(mode: Mode, { form }: OperandInstruction): Mode {
  if (mode === 'indexed16') return 'indexed8';
  if (mode === 'stack16') return 'stack8';
  return mode === 'extended' && (form === 'byte' || form === 'word') ? 'direct' : mode;
}

function chooseMode(context: Context, instruction: OperandInstruction, { mode }: Operand): Mode {
  const { variant } = context.state;
  const { modes, opcode } = instruction;
  if (hasOpcode(variant, modes[mode])) return mode;
  if (!hasOpcode(variant, opcode)) rejectInstruction(context, opcode);
  const short = shortened(mode, instruction);
  return hasOpcode(variant, modes[short]) ? short : rejectMode(context, modes, mode, MODE_NAMES);
}

function emitImmediate(context: Context, { form }: OperandInstruction, value: Value): void {
  if (form === 'signed' && value.isAbsolute) {
    const number = context.signed(value);
    if (number < -128 || number > 127) context.error('a', `${number} is outside the range -128 to 127`, { at: value });
    context.byte(number);
  } else context.emit(value, form === 'word' ? WORD : BYTE);
}

function emitValue(context: Context, instruction: OperandInstruction, mode: Mode, { value }: Operand): void {
  if (value === undefined) return;
  if (mode === 'immediate') emitImmediate(context, instruction, value);
  else if (mode === 'direct') emitDirect(context, value, context.state.habits.addressError);
  else if (mode === 'extended' || mode === 'indexed16' || mode === 'stack16') context.emit(value, WORD);
  else emitOffset(context, value);
}

function emitOperand(context: Context, instruction: OperandInstruction, operand: Operand): void {
  const mode = chooseMode(context, instruction, operand);
  emitOpcode(context, instruction.modes[mode]);
  emitValue(context, instruction, mode, operand);
}

function assembleTestAndBranch(context: Context, instruction: OperandInstruction): void {
  const { modes } = instruction;
  const operand = readOperand(context);
  const target = readFinalTarget(context);
  // The original lets `cbeq #n` through as a direct address.
  if (operand.mode === 'immediate' && modes.postIncrement !== NONE) {
    const hint = 'cbeqa and cbeqx compare with an immediate value';
    context.warn(`'${context.mnemonic}' has no immediate mode, so this is an address`, { at: operand.value, hint });
    emitOpcode(context, modes.direct);
    emitValue(context, instruction, 'immediate', operand);
  } else emitOperand(context, instruction, operand);
  emitBranch(context, target);
}

function assembleBits(context: Context, instruction: OperandInstruction): void {
  const bit = readImmediate(context, 'the bit number');
  context.expect(',');
  const operand = readOperand(context);
  const mode = chooseMode(context, instruction, operand);
  const target = instruction.form === 'bitBranch' ? readFinalTarget(context) : undefined;
  emitBitOpcode(context, instruction.opcode, bit, BIT_NUMBER);
  emitValue(context, instruction, mode, operand);
  if (target !== undefined) emitBranch(context, target);
}

const MOVE_FORMS = "its forms are 'mov *n,*m', 'mov #n,*m', 'mov *n,x+' and 'mov ,x+,*m'";

function readMoveDestination(context: Context): Value {
  context.expect(',');
  const { mode, value } = readOperand(context);
  if (value !== undefined && (mode === 'direct' || mode === 'extended')) return value;
  return context.fail('a', `'mov' cannot store to this ${MODE_NAMES[mode]} operand`, { hint: MOVE_FORMS });
}

function assembleMove(context: Context, instruction: OperandInstruction): void {
  const source = readOperand(context);
  const mode = chooseMode(context, instruction, source);
  // `*n,x+` reads as one operand, but is an address and a destination.
  const destination = mode === 'postIncrement8' ? undefined : readMoveDestination(context);
  emitOpcode(context, instruction.modes[mode]);
  if (destination === undefined && source.value !== undefined) emitDirect(context, source.value);
  else emitValue(context, instruction, mode, source);
  if (destination !== undefined) emitDirect(context, destination, context.state.habits.addressError);
}

function assembleMemory(context: Context, instruction: OperandInstruction): void {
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
    case 'testAndBranch':
      assembleTestAndBranch(context, instruction);
      break;
    case 'bitChange':
    case 'bitBranch':
      assembleBits(context, instruction);
      break;
    case 'move':
      assembleMove(context, instruction);
      break;
    default:
      assembleMemory(context, instruction);
  }
}
