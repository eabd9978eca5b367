import { type Cpu, defineTarget, type Target, type TargetDescription } from '../../src/target';
import { alignToWord, assembleInstruction, type Habits } from './assemble';
import type { Instruction } from './forms';
import { allInstructions, misencoded } from './instructions';
import { declareTopPage, setDirectPage } from './top-page';

type Own = Pick<TargetDescription<Instruction, undefined>, 'instructions' | 'start' | 'extraPasses'>;

function target(habits: Habits, own: Own): Target {
  return defineTarget<Instruction>({
    title: 'Hitachi H8/3xx',
    byteOrder: 'big',
    addressBytes: 2,
    assemble: (instruction, context) => assembleInstruction(instruction, context, habits),
    directives: {
      '.setdp': (context) => {
        alignToWord(context);
        setDirectPage(context, habits.offsetsExternalPage);
      },
    },
    ...own,
  });
}

const PLAIN: Habits = { relocatesTopPage: false, offsetsExternalPage: false };
/** Both are slips of the original that show in its objects. */
const SKEWED: Habits = { relocatesTopPage: true, offsetsExternalPage: true };

const asReleased = (): Own => ({ instructions: { ...allInstructions(), ...misencoded }, start: declareTopPage });

export const cpu: Cpu = {
  name: 'h8',
  description: 'Hitachi H8/300',
  editions: {
    v2: () => target(PLAIN, asReleased()),
    v5: () => target(SKEWED, asReleased()),
    v550: () => target({ ...PLAIN, offsetsExternalPage: true }, { instructions: allInstructions(), extraPasses: 100 }),
  },
};
