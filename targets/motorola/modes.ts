import { listOf } from '../../src/target';
import type { Machine } from './machine';
import { hasOpcode, variantHint } from './variants';

function describeModes<Mode extends string>(
  { state }: Machine,
  opcodes: Readonly<Record<Mode, number>>,
  names: Readonly<Record<Mode, string>>,
): string {
  const taken = (Object.keys(names) as Mode[]).filter((mode) => hasOpcode(state.variant, opcodes[mode]));
  return `it takes ${listOf(taken.map((mode) => names[mode]))}`;
}

/** Fails if the statement ends before its operand. */
export function demandOperand<Mode extends string>(
  context: Machine,
  opcodes: Readonly<Record<Mode, number>>,
  names: Readonly<Record<Mode, string>>,
): void {
  if (context.atEnd())
    context.fail('q', `'${context.mnemonic}' needs an operand`, { hint: describeModes(context, opcodes, names) });
}

/** Fails on an addressing mode that the instruction lacks, and says which ones it has. */
export function rejectMode<Mode extends string>(
  context: Machine,
  opcodes: Readonly<Record<Mode, number>>,
  wanted: Mode,
  names: Readonly<Record<Mode, string>>,
): never {
  const elsewhere = variantHint(context, opcodes[wanted]);
  const takes = describeModes(context, opcodes, names);
  return context.fail('a', `'${context.mnemonic}' has no ${names[wanted]} mode`, {
    hint: elsewhere === undefined ? takes : `${elsewhere}. On the ${context.state.variant.name} ${takes}`,
  });
}
