/** Chooses the addressing mode of a 6500 instruction, and encodes it. */
import {
  type Base,
  BRANCH_BYTE,
  BYTE,
  type Context,
  hex,
  listOf,
  type RelocationKind,
  UNSIGNED_BYTE,
  type Value,
  WORD,
  ZERO_PAGE_BYTE,
} from '../../src/target';
import {
  type Encoding,
  type Encodings,
  encodingsOf,
  MODE_NAMES,
  type Mode,
  type Shape,
  type Table,
  UNTIMED,
} from './forms';
import { VARIANTS } from './instructions';
import { type Operand, readOperand, type Syntax } from './operands';

export interface Habits extends Syntax {
  /** A label in the area of the last `.setdp` is addressed in page 0, without `*`. */
  readonly directLabels: boolean;
  /** What `.dsabl` can turn off: the choice of page 0 for constants, and for labels. */
  readonly switches?: Readonly<Record<'autodpcnst' | 'autodpsmbl', boolean>>;
  /** Forms that the original assembles though no CPU has them. They keep its bytes, with a warning. */
  readonly falseModes?: Table;
  /** The 65C02's `[n]` cuts an address outside page 0, with a warning. */
  readonly cutsIndirect: boolean;
  readonly listsCycles: boolean;
  /** How the linker is told to store an immediate and a 16-bit address. */
  readonly byteKind: RelocationKind;
  readonly wordKind: RelocationKind;
  /** The error for `inc a` and `dec a` without a 65C02. */
  readonly foreignAccumulatorError: string;
  /** The error for a bit instruction's address outside page 0. */
  readonly bitAddressError: string;
}

export interface State {
  variant: number;
  /** The area of the last `.setdp`. */
  pageArea: Base | undefined;
  /** The areas that `.dpgbl` has put externals in. */
  readonly externalAreas: Map<Base, Base>;
}

export interface Instruction {
  readonly shape: Shape;
  /** By variant, filled in on first use. */
  readonly encodings: Encodings[];
}

const SHORT: Readonly<Partial<Record<Mode, Mode>>> = {
  absolute: 'zeroPage',
  absoluteX: 'zeroPageX',
  absoluteY: 'zeroPageY',
};

const LONG: Readonly<Partial<Record<Mode, Mode>>> = {
  zeroPage: 'absolute',
  zeroPageX: 'absoluteX',
  zeroPageY: 'absoluteY',
};

const isOn = (context: Context<State>, name: string, { switches }: Habits): boolean =>
  switches === undefined || context.isEnabled(name);

function isInPageZero(context: Context<State>, value: Value, habits: Habits): boolean {
  if (value.isAbsolute) return context.unsigned(value) <= 0xff && isOn(context, 'autodpcnst', habits);
  const { pageArea, externalAreas } = context.state;
  if (!habits.directLabels || pageArea === undefined) return false;
  const { base } = value;
  return base !== undefined && (externalAreas.get(base) ?? base) === pageArea && isOn(context, 'autodpsmbl', habits);
}

/** The mode as written, or its twin of the other size if that is shorter or is the only one. */
function chooseMode(context: Context<State>, encodings: Encodings, { mode, value }: Operand, habits: Habits): Mode {
  const twin = SHORT[mode] ?? LONG[mode];
  if (twin === undefined || value === undefined || !encodings.has(twin)) return mode;
  return !encodings.has(mode) || (mode in SHORT && isInPageZero(context, value, habits)) ? twin : mode;
}

function rejectForeign(context: Context<State>, code: string, subject: string, has: (all: Encodings) => boolean): void {
  const others = VARIANTS.filter((variant) => has(encodingsOf(variant, context.mnemonic)));
  if (others.length === 0) return;
  const hint = `${listOf(others.map(({ directive }) => directive))} turns it on`;
  context.fail(code, `the ${VARIANTS[context.state.variant].name} has no ${subject}`, { hint });
}

function rejectMode(context: Context<State>, encodings: Encodings, mode: Mode, habits: Habits): never {
  const { mnemonic } = context;
  const code = mode === 'accumulator' ? habits.foreignAccumulatorError : 'a';
  rejectForeign(context, code, `${MODE_NAMES[mode]} mode of '${mnemonic}'`, (other) => other.has(mode));
  const modes = [...encodings].filter(([, { isFalse }]) => !isFalse);
  const hint = `it takes ${listOf(modes.map(([other]) => MODE_NAMES[other]))}`;
  return context.fail('a', `'${mnemonic}' has no ${MODE_NAMES[mode]} mode`, { hint });
}

function emitOpcode(context: Context<State>, { opcode, cycles }: Encoding, habits: Habits): void {
  context.byte(opcode);
  if (habits.listsCycles && cycles !== UNTIMED) context.cycles(cycles);
}

function emitZeroPage(context: Context<State>, value: Value, code: string): void {
  if (value.isAbsolute && context.unsigned(value) > 0xff) {
    context.error(code, `${hex(context.unsigned(value), 4)} is not in page 0, from 0x00 to 0xFF`, { at: value });
    context.byte(value.number & 0xff);
  } else context.emit(value, ZERO_PAGE_BYTE);
}

function warnOfFalseMode(context: Context<State>, { opcode }: Encoding, mode: Mode): void {
  const { mnemonic } = context;
  const index = mode === 'absoluteX' ? 'x' : 'y';
  const message = `'${mnemonic}' has no ${MODE_NAMES[mode]} mode, and opcode ${hex(opcode, 2)} does something else`;
  context.warn(message, {
    hint: `for an address in page 0 write ${mnemonic} *n,${index}, which is ${hex(opcode - 8, 2)}`,
  });
}

function emitValue(context: Context<State>, shape: Shape, mode: Mode, value: Value, habits: Habits): void {
  if (mode === 'immediate') {
    const kind = shape === 'mask' ? UNSIGNED_BYTE : habits.byteKind;
    context.emit(value, value.isAbsolute ? BYTE : kind);
  } else if (shape === 'jump' || mode in SHORT) context.emit(value, value.isAbsolute ? WORD : habits.wordKind);
  else if (mode === 'indirect' && habits.cutsIndirect) context.emit(value, value.isAbsolute ? BYTE : ZERO_PAGE_BYTE);
  else emitZeroPage(context, value, shape === 'bitChange' ? habits.bitAddressError : 'd');
}

function assembleMemory(context: Context<State>, shape: Shape, encodings: Encodings, habits: Habits): void {
  const operand = readOperand(context, habits);
  const mode = chooseMode(context, encodings, operand, habits);
  const encoding = encodings.get(mode) ?? rejectMode(context, encodings, mode, habits);
  if (encoding.isFalse) warnOfFalseMode(context, encoding, mode);
  emitOpcode(context, encoding, habits);
  if (operand.value !== undefined) emitValue(context, shape, mode, operand.value, habits);
}

function readBitAddress(context: Context<State>): Value {
  context.accept('*');
  const address = context.expression();
  context.expect(',');
  return address;
}

function assembleBranch(context: Context<State>, testsBit: boolean, encoding: Encoding, habits: Habits): void {
  const address = testsBit ? readBitAddress(context) : undefined;
  const destination = context.expression();
  emitOpcode(context, encoding, habits);
  if (address !== undefined) emitZeroPage(context, address, habits.bitAddressError);
  context.emit(destination, BRANCH_BYTE, 0, 'branch over a jmp instead');
}

export function assembleInstruction(instruction: Instruction, context: Context<State>, habits: Habits): void {
  const { shape } = instruction;
  const { variant } = context.state;
  instruction.encodings[variant] ??= encodingsOf(VARIANTS[variant], context.mnemonic, habits.falseModes);
  const encodings = instruction.encodings[variant];
  if (encodings.size === 0) rejectForeign(context, 'o', `'${context.mnemonic}'`, (other) => other.size > 0);
  const implied = encodings.get('implied');
  if (implied === undefined) assembleMemory(context, shape, encodings, habits);
  else if (shape === 'inherent') emitOpcode(context, implied, habits);
  else assembleBranch(context, shape === 'bitBranch', implied, habits);
}
