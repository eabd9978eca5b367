/** Under a script, what ELF sections repeat is stored once in each output section, at the place where ld has it. */
import { isMergeable, mergeLiterals } from '../merge/literals';
import { mergeProperties } from '../merge/properties';
import { applyRewrites, type Contents, contentsOf, type Rewrites } from '../merge/rewrite';
import { UnwindTables } from '../merge/unwind';
import { UNWIND_SECTION } from '../merge/unwind-records';
import type { LinkModule, Piece } from '../model';
import type { OutputSection } from './plan';

function mergeAllLiterals(
  modules: readonly LinkModule[],
  sections: readonly OutputSection[],
  rewrites: Rewrites,
): void {
  const owners = new Map(sections.flatMap((section) => section.pieces.map((piece) => [piece, section] as const)));
  const groups = new Map<OutputSection | undefined, [Piece, Contents][]>();
  for (const entry of contentsOf(modules, (piece) => owners.has(piece) && isMergeable(piece))) {
    const owner = owners.get(entry[0]);
    if (!groups.get(owner)?.push(entry)) groups.set(owner, [entry]);
  }
  for (const group of groups.values()) mergeLiterals(group, rewrites);
}

/** @returns the step that is left for when the pieces have their addresses */
export function mergeSections(modules: readonly LinkModule[], sections: readonly OutputSection[]): () => void {
  const rewrites: Rewrites = new Map();
  mergeAllLiterals(modules, sections, rewrites);
  mergeProperties(modules, rewrites);
  const tables = new UnwindTables();
  const frames = contentsOf(modules, ({ area }) => area.name === UNWIND_SECTION);
  for (const { pieces, inputAlignment } of sections.filter(({ name }) => name === UNWIND_SECTION)) {
    const ordered = pieces.flatMap((piece) => {
      const contents = frames.get(piece);
      return contents ? [[piece, contents] as const] : [];
    });
    tables.merge(ordered, inputAlignment, rewrites);
  }
  applyRewrites(modules, rewrites);
  for (const section of sections) section.measureSlots();
  return () => tables.connect();
}
