/** `--orphan-handling`: a misspelt rule takes nothing, and its area ends up wherever orphans go. */
import { nearestName } from '../../diagnostics/suggest';
import type { Piece } from '../model';
import { describePiece } from '../places';
import type { LayoutJob } from './job';
import { isSection, rulesOf } from './plan';

export function reportOrphans({ options, script, diagnostics }: LayoutJob, orphans: readonly Piece[]): void {
  const severity = options.orphanSeverity;
  if (severity === undefined) return;
  const rules = rulesOf(script.statements.filter(isSection));
  const patterns = new Set(rules.flatMap(({ sections }) => sections.map(({ pattern }) => pattern)));
  for (const piece of orphans.filter(({ area }) => area.size > 0)) {
    const { name } = piece.area;
    const near = nearestName(name, patterns);
    const hint = near && near !== name ? `a rule has '${near}'; is that meant?` : `add a rule such as *(${name})`;
    diagnostics.push({
      severity,
      code: 'orphan',
      message: `no rule of the script takes ${describePiece(piece)}`,
      hint,
    });
  }
}
