/** Chooses the form of an H8/300 instruction and emits it. */
import { BRANCH_BYTE, BYTE, type Context, hex, UNSIGNED_BYTE, type Value, WORD } from '../../src/target';
import type { Form, Instruction, Mode, Slot } from './forms';
import { isMisencoded } from './instructions';
import { reportMismatch } from './mismatch';
import { type Operand, readLabel, readOperand } from './operand';
import { emitTopPageAddress, isInTopPage } from './top-page';

export interface Habits {
  /** A constant 8-bit address is relocated, which in a 5.x object makes it an offset in the area `_DATA`. */
  readonly relocatesTopPage: boolean;
  /** An external symbol in `.setdp` is an offset from the top page. */
  readonly offsetsExternalPage: boolean;
}

/** Instructions are fetched as words. The padding keeps one stray byte from making every later line an error. */
export function alignToWord(context: Context): void {
  if ((context.here().number & 1) === 0) return;
  context.error('b', 'an instruction cannot start at an odd address', { hint: 'put .even after the data above it' });
  context.byte(0);
}

const fits = ({ slots }: Form, first: Operand, second: Operand | undefined): boolean =>
  slots[0].spelling === first.spelling &&
  (slots.length === 1 ? second === undefined : slots[1].spelling === second?.spelling);

/** The passes must agree on the size, and a symbol that is defined further down is not known in the first. */
function isShort(context: Context, { value, starred }: Operand): boolean {
  return starred || (value?.isAbsolute === true && context.settle(false, isInTopPage(context, value)));
}

/** Two forms fit only where the first has an 8-bit address and the second a 16-bit one. */
function findForm(context: Context, forms: Instruction, first: Operand, second: Operand | undefined): Form | undefined {
  const address = first.spelling === 'address' ? first : second;
  let found: Form | undefined;
  for (const form of forms) {
    if (!fits(form, first, second)) continue;
    if (address?.spelling !== 'address') return form;
    if (found !== undefined) return isShort(context, address) ? found : form;
    found = form;
  }
  return found;
}

function smallNumber(context: Context, value: Value, lowest: number, highest: number, rule: string): number {
  const number = context.signed(value);
  if (value.isAbsolute && number >= lowest && number <= highest) return number - lowest;
  context.error('a', `${rule}, ${value.isAbsolute ? `not ${number}` : 'and must be known now'}`, { at: value });
  return 0;
}

/** The bits that an operand adds to the opcode. */
function fieldOf(context: Context, slots: readonly Slot[], index: number, operand: Operand | undefined): number {
  if (operand === undefined) return 0;
  const { mode, shift, bytes } = slots[index];
  const { register, value } = operand;
  if (value === undefined || bytes > 0) return register << shift;
  if (mode === '#xx:3') return smallNumber(context, value, 0, 7, 'a bit number is 0 to 7') << shift;
  return smallNumber(context, value, 1, 2, 'the step is 1 or 2') << shift;
}

function emitImmediateByte(context: Context, value: Value): void {
  const number = value.isAbsolute ? context.signed(value) : 0;
  if (number >= -0x80 && number <= 0xff) context.emit(value, BYTE);
  else {
    const hint = 'write <value if the low byte is meant';
    context.error('a', `an 8-bit value is -128 to 255, not ${number}`, { at: value, hint });
    context.byte(number);
  }
}

function emitVector(context: Context, value: Value): void {
  const address = value.isAbsolute ? context.unsigned(value) : 0;
  if (address <= 0xff) context.emit(value, UNSIGNED_BYTE);
  else {
    context.error('a', `the address after @@ is 0x00 to 0xFF, not ${hex(address)}`, { at: value });
    context.byte(address);
  }
}

/** The opcode's first byte has gone out, so the next instruction is an odd distance away. */
function emitBranch(context: Context, target: Value): void {
  const here = context.here();
  if (target.base === here.base && (target.number - here.number) % 2 === 0)
    context.warn('this target is an odd distance away, where no instruction can start', { at: target });
  context.emit(target, BRANCH_BYTE, 0, 'branch over a jmp instead');
}

/** A value that takes the place of the opcode's second byte. */
function emitSecondByte(context: Context, mode: Mode, value: Value, habits: Habits): void {
  if (mode === '#xx:8') emitImmediateByte(context, value);
  else if (mode === 'label') emitBranch(context, value);
  else if (mode === '@aa:8') emitTopPageAddress(context, value, habits.relocatesTopPage);
  else emitVector(context, value);
}

function warnOfBitTest(context: Context, leading: number): void {
  const [written, defined] = [leading >> 8, (leading >> 8) - 1].map((byte) => hex(byte, 2));
  const message = `ASxxxx starts this btst with ${written}, and so does this dialect, but the data sheet has ${defined}`;
  context.warn(message, { hint: "--dialect 5.50 gives the data sheet's encoding; bld reads a bit in every dialect" });
}

function emitOpcodeWord(context: Context, word: number, bytewise: boolean): void {
  if (bytewise) context.opcode(word);
  else context.word(word);
}

function emitForm(
  context: Context,
  form: Form,
  first: Operand | undefined,
  second: Operand | undefined,
  habits: Habits,
): void {
  const { slots } = form;
  const opcode = form.opcode | fieldOf(context, slots, 0, first) | fieldOf(context, slots, 1, second);
  const isLong = opcode > 0xffff;
  const leading = isLong ? opcode >>> 16 : opcode;
  const value = second?.value ?? first?.value;
  const valueSlot = value && slots[second?.value === undefined ? 0 : 1];
  if (isMisencoded(opcode)) warnOfBitTest(context, leading);
  context.cycles(form.states);
  if (value !== undefined && valueSlot?.bytes === 1) {
    context.byte(leading >> 8);
    emitSecondByte(context, valueSlot.mode, value, habits);
  } else emitOpcodeWord(context, leading, form.bytewise);
  if (isLong) context.word(opcode & 0xffff);
  else if (value !== undefined && valueSlot?.bytes === 2) context.emit(value, WORD);
}

/** `ccr` may be left out, and the forms without it come last. */
function readSecond(context: Context, forms: Instruction): Operand | undefined {
  if (forms[0].slots.length === 1) return undefined;
  if (forms[forms.length - 1].slots.length === 2) context.expect(',');
  else if (!context.accept(',')) return undefined;
  return readOperand(context);
}

export function assembleInstruction(forms: Instruction, context: Context, habits: Habits): void {
  alignToWord(context);
  const { slots } = forms[0];
  if (slots.length === 0) {
    emitForm(context, forms[0], undefined, undefined, habits);
    return;
  }
  const first = slots[0].mode === 'label' ? readLabel(context) : readOperand(context);
  const second = readSecond(context, forms);
  const form = findForm(context, forms, first, second);
  if (form !== undefined) emitForm(context, form, first, second, habits);
  else reportMismatch(context, forms, first, second);
}
