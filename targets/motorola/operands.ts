/** The operand fields that these CPUs have in common. All are read before any is emitted, because `.` moves. */
import { BRANCH_BYTE, type Context, hex, UNSIGNED_BYTE, type Value, ZERO_PAGE_BYTE } from '../../src/target';
import type { Machine } from './machine';
import { emitOpcode } from './variants';

export function isByte(value: Value): boolean {
  return value.isAbsolute && value.number >= 0 && value.number <= 0xff;
}

export function isInDirectArea({ state }: Machine, value: Value): boolean {
  const { habits, directArea, externalAreas } = state;
  if (directArea === undefined || !habits.directLabels) return false;
  const { base } = value;
  return base !== undefined && (base === directArea || externalAreas.get(base) === directArea);
}

/** The zero offset of `,x`. */
export function noOffset(context: Context<unknown>): Value {
  return context.here().withConstant(0);
}

/** Takes a register if it is a whole operand. In `x+1` the name is a symbol's. */
export function loneRegister<Meaning>(
  context: Context<unknown>,
  registers: ReadonlyMap<string, Meaning>,
): Meaning | undefined {
  const { position } = context;
  const register = context.keyword(registers);
  if (register === undefined || context.atEnd() || context.peek() === ',') return register;
  context.position = position;
  return undefined;
}

/** After an instruction's only operand, a comma can only have been meant to start an index register. */
export function refuseOtherIndex(context: Machine, mode: string): void {
  if (!context.accept(',')) return;
  const start = context.position;
  const name = context.name();
  if (name === undefined) context.fail('q', `'${context.mnemonic}' takes only one operand`);
  const at = { start, end: context.position };
  if (mode === 'immediate')
    context.fail('aq', 'an immediate value cannot be indexed', { at, hint: "an offset is written without '#'" });
  const hint = name.toLowerCase() === 'sp' ? 'the stack pointer of the 68HC08 is written s' : undefined;
  context.fail('aq', `'${name}' cannot be an index register here`, { at, hint });
}

/** Reads `#n` where nothing else is allowed. `role` says what the value is for. */
export function readImmediate(context: Context<unknown>, role: string): Value {
  const marked = context.acceptImmediate();
  const value = context.expression();
  if (!marked) context.error('a', `${role} must be an immediate value`, { at: value, hint: "write '#' before it" });
  return value;
}

function reportOutsidePage(context: Context<unknown>, address: Value, code: string): void {
  const what = address.isAbsolute
    ? hex(address.number < 0 ? context.unsigned(address) : address.number, 4)
    : `an offset of ${context.signed(address)}`;
  context.error(code, `${what} is outside the direct page (0 to 255)`, { at: address });
}

/** The expression after a `*`. */
export function readStarred(context: Machine): Value {
  const value = context.expression();
  const { starCheck } = context.state.habits;
  if (value.number >= 0 && value.number <= 0xff) return value;
  if (starCheck === 'none' || (starCheck === 'constants' && !value.isAbsolute)) return value;
  reportOutsidePage(context, value, 'd');
  return value.withConstant(value.number & 0xff);
}

/** A constant beyond the page is error `code`. With '' it is cut, with a warning. */
export function emitDirect(context: Context<unknown>, address: Value, code = 'd', kind = ZERO_PAGE_BYTE): void {
  if (!address.isAbsolute) context.emit(address, kind);
  else if (isByte(address)) context.byte(address.number);
  else if (code === '') context.emit(address, UNSIGNED_BYTE);
  else {
    reportOutsidePage(context, address, code);
    context.byte(address.number);
  }
}

/** An unsigned 8-bit index offset. */
export function emitOffset(context: Machine, offset: Value, code = context.state.habits.offsetError): void {
  if (isByte(offset)) context.byte(offset.number);
  else if (!offset.isAbsolute || code === '') context.emit(offset, UNSIGNED_BYTE);
  else {
    const message = `the offset ${offset.number > 0xffff ? offset.number : context.signed(offset)} is outside the range 0 to 255`;
    context.error(code, message, { at: offset, hint: 'this offset is one byte, without a sign' });
    context.byte(offset.number);
  }
}

export function emitBranch(context: Context<unknown>, target: Value): void {
  context.emit(target, BRANCH_BYTE, 0, 'branch over a jmp instead');
}

export function assembleBranch(context: Machine, opcode: number): void {
  const target = context.expression();
  emitOpcode(context, opcode);
  emitBranch(context, target);
}

/** The `,label` that ends a test-and-branch instruction. */
export function readFinalTarget(context: Context<unknown>): Value {
  context.expect(',');
  return context.expression();
}
