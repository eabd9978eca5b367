/**
 * ld adds empty sections of its own to the first ELF module. They take no room, but orphans line up behind them, so
 * they are planned like any other and then taken out again.
 */
import { SectionFlag, SectionType } from '../../object/elf/constants';
import { NONE } from '../../object/model';
import type { LinkModule, Piece } from '../model';
import { newPiece } from '../resolver';
import { isSection, type Step } from './plan';

const { allocate, write, execute } = SectionFlag;
const { programBits, relocations } = SectionType;
/** Those without a type are seldom what an orphan takes for its like. */
const STUBS = [
  { name: '.rela.got', flags: allocate, type: relocations },
  { name: '.got', flags: allocate | write, type: programBits },
  { name: '.got.plt', flags: allocate | write, type: programBits },
  { name: '.iplt', flags: allocate | execute, type: 0 },
  { name: '.igot.plt', flags: allocate | write, type: 0 },
];

export function stubsOf(module: LinkModule): Piece[] {
  const plain = { absolute: false, overlay: false, paged: false, unitBytes: 1, bank: NONE, address: 0 };
  return STUBS.map(({ name, flags, type }) => {
    const section = { hasContents: true, type, entrySize: 0, group: undefined };
    return newPiece(module, {
      ...plain,
      name: module.object.addressBytes === 8 ? name : name.replace('.rela', '.rel'),
      flags,
      size: 0,
      alignment: 1,
      section,
    });
  });
}

export function withoutStubs(steps: readonly Step[], stubs: readonly Piece[]): Step[] {
  for (const section of steps.filter(isSection)) section.dropPieces(stubs);
  return steps.filter((step) => !isSection(step) || step.definition.span !== undefined || step.pieces.length > 0);
}
