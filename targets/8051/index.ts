import {
  type Cpu,
  defineTarget,
  JUMP_11_FIELDS,
  SdccAreaFlag,
  type Target,
  type TargetDescription,
} from '../../src/target';
import { assembleInstruction, type Habits } from './assemble';
import { relocationFor, subscript } from './bit-address';
import type { Instruction } from './forms';
import { instructions, stackingAccumulator } from './instructions';
import { specialNames } from './registers-table';

type Description = TargetDescription<Instruction, undefined>;

function target(habits: Habits, own: Partial<Description>): Target {
  return defineTarget<Instruction>({
    title: 'Intel 8051',
    byteOrder: 'big',
    addressBytes: 2,
    separateMemories: true,
    instructions,
    assemble: (instruction, context) => assembleInstruction(instruction, context, habits),
    ...own,
  });
}

/** Where letter case matters by default, each register has a name in either case. */
function laterAdditions(): Partial<Description> {
  // This order shows in the objects of `sdas8051 -a`: by name, but with `A.0` and its kin after `ACC.7`.
  const entries = [...specialNames(true)].map(([name, address]) => ({
    key: name.replace(/^A\./, 'ACC~'),
    name,
    address,
  }));
  const symbols = new Map<string, number>();
  for (const { name, address } of entries.sort((left, right) => (left.key < right.key ? -1 : 1)))
    symbols.set(name, address).set(name.toLowerCase(), address);
  return { symbols, instructions: { ...instructions, ...stackingAccumulator } };
}

const EARLY: Habits = { checksEveryAddress: false, relocatesConstantJumps: true, subscriptsBits: false };
const LATER: Habits = { checksEveryAddress: true, relocatesConstantJumps: false, subscriptsBits: false };
const SDCC: Habits = { checksEveryAddress: true, relocatesConstantJumps: true, subscriptsBits: true };

const MEMORY_SPACES = { code: SdccAreaFlag.code, data: 0, xdata: SdccAreaFlag.externalData, bit: SdccAreaFlag.bit };

export const cpu: Cpu = {
  name: '8051',
  description: 'Intel 8051 and 8052',
  editions: {
    v2: () => target(EARLY, { symbols: specialNames(false) }),
    v5: () => target(LATER, { ...laterAdditions(), mergeModes: [JUMP_11_FIELDS] }),
    sdas: () =>
      target(SDCC, { ...laterAdditions(), addressBytes: 3, areaAttributes: MEMORY_SPACES, subscript, relocationFor }),
  },
};
