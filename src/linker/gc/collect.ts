/** `--gc-sections`: discards each piece that nothing reaches. */

import { SectionFlag } from '../../object/elf/constants';
import { areaKey } from '../area-key';
import type { LinkContext } from '../dialect';
import { contentsOf } from '../merge/rewrite';
import { describedPiece, targetOf, UNWIND_SECTION, unwindRecords } from '../merge/unwind-records';
import type { LinkModule, LinkSymbol, Piece } from '../model';
import { isElf } from '../resolver';
import { forEachReference } from './references';

/** SHT_NOTE and the three arrays of constructors, which the system finds without any reference. */
const KEPT_SECTION_TYPES = new Set([7, 14, 15, 16]);
const SHF_GNU_RETAIN = 0x200000;

/** A piece, or a name for several that are needed together. */
type Node = Piece | string;

/** The section whose `__start_NAME` or `__stop_NAME` this is. */
export function boundedSection({ name, origin }: LinkSymbol): string | undefined {
  return origin === undefined ? /^__(?:start|stop)_(\w+)$/.exec(name)?.[1] : undefined;
}

function alwaysKept({ modules, dialect }: LinkContext): Piece[] {
  const pieces = modules.flatMap((module) => module.pieces);
  const keyOf = (piece: Piece): string => areaKey(piece.area.name);
  // In 5.x only one module need say that an area is absolute.
  const absolute = pieces.filter((piece) => piece.area.absolute).map(keyOf);
  const areas = new Set([...absolute, ...dialect.keptAreas.map(areaKey)]);
  return pieces.filter((piece) => {
    const { section, flags } = piece.area;
    if (!isElf(piece.module.object)) return areas.has(keyOf(piece));
    const pinned = (flags & SHF_GNU_RETAIN) !== 0 || (flags & SectionFlag.allocate) === 0;
    return section !== undefined && (pinned || KEPT_SECTION_TYPES.has(section.type));
  });
}

type Link = (from: Node, to: Node | undefined) => void;

/**
 * An unwind table needs none of the functions that it describes. Each of them needs what its own record names.
 * @returns the tables that were understood
 */
function linkUnwindTables(modules: readonly LinkModule[], link: Link): Set<Piece> {
  const understood = new Set<Piece>();
  const tables = contentsOf(modules, ({ area }) => area.section !== undefined && area.name === UNWIND_SECTION);
  for (const [table, contents] of tables) {
    for (const record of unwindRecords(table, contents) ?? []) {
      understood.add(table);
      const code = describedPiece(table, record);
      if (code === undefined) continue;
      for (const use of [...record.relocations, ...(record.common?.relocations ?? [])])
        link(code, targetOf(table, use));
    }
  }
  return understood;
}

/** What each piece needs. The members of a section group stand and fall together. */
function findNeeds({ modules }: LinkContext): Map<Node, Node[]> {
  const needs = new Map<Node, Node[]>();
  const link: Link = (from, to) => {
    if (to !== undefined && to !== from && !needs.get(from)?.push(to)) needs.set(from, [to]);
  };
  const unwindTables = linkUnwindTables(modules, link);
  for (const module of modules) {
    const elf = isElf(module.object);
    forEachReference(module, ({ from, to, symbol }) => {
      if (from.discarded || unwindTables.has(from)) return;
      const bounded = elf && symbol ? boundedSection(symbol) : undefined;
      link(from, to ?? (bounded && `section ${bounded}`));
    });
    for (const piece of elf ? module.pieces : []) {
      link(`section ${piece.area.name}`, piece);
      const group = piece.area.section?.group;
      if (group === undefined) continue;
      link(piece, `group ${group}`);
      link(`group ${group}`, piece);
    }
  }
  return needs;
}

/**
 * @param roots the pieces to start from, beside the absolute and the start-up areas
 * @returns false if there was nothing to start from; then nothing is discarded
 */
export function discardUnreachable(context: LinkContext, roots: readonly Piece[]): boolean {
  const kept = alwaysKept(context);
  if (roots.length === 0 && kept.every((piece) => piece.area.size === 0)) return false;
  const reached = new Set<Node>([...roots, ...kept]);
  const needs = findNeeds(context);
  // A set visits what is added to it on the way.
  for (const node of reached) {
    for (const needed of needs.get(node) ?? []) reached.add(needed);
  }
  for (const module of context.modules) {
    for (const piece of module.pieces) {
      // An empty piece of an area costs nothing, and may be there to fix the order of the areas.
      const marker = piece.area.size === 0 && !isElf(module.object);
      if (!reached.has(piece) && !marker) piece.discarded ??= 'unused';
    }
  }
  return true;
}
