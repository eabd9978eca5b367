/** The program headers of `PHDRS`, with their sections. */
import { toInt } from '../../support/int';
import type { Section, Segment } from '../model';
import { evaluateNumber } from './evaluate';
import { attempt, scriptError, suggestion } from './fault';
import type { LayoutJob } from './job';
import type { Pass } from './pass';
import type { OutputSection } from './plan';
import type { Expression, Name } from './syntax';

const PT_INTERP = 3;

/** A section that names no segment is in those of the section before it, even if that one is empty. */
export function assignSegments(
  { script: { segments: definitions }, diagnostics }: LayoutJob,
  pass: Pass,
  outputs: readonly OutputSection[],
  sections: ReadonlyMap<OutputSection, Section>,
): Segment[] | undefined {
  const known = (expression: Expression | undefined): bigint | undefined =>
    expression &&
    attempt(
      () => evaluateNumber(expression, pass),
      (fault) => diagnostics.push(fault.diagnostic),
    );
  const segments = (definitions ?? []).map(
    ({ name, type, flags, loadAddress, holdsFileHeader, holdsProgramHeaders }) => {
      const [permissions, stored] = [known(flags), known(loadAddress)];
      return {
        name: name.text,
        type: Number(BigInt.asUintN(32, known(type) ?? 0n)),
        flags: permissions === undefined ? undefined : Number(BigInt.asUintN(32, permissions)),
        loadAddress: stored === undefined ? undefined : toInt(stored),
        holdsFileHeader,
        holdsProgramHeaders,
        sections: [] as Section[],
      };
    },
  );
  const byName = new Map(segments.map((segment) => [segment.name, segment]));
  let current: readonly Name[] = outputs.find(({ definition }) => definition.segments)?.definition.segments ?? [];
  for (const output of outputs) {
    const { definition, size, isAllocated } = output;
    const section = sections.get(output);
    current = definition.segments ?? current;
    for (const { text, span } of current) {
      const segment = byName.get(text);
      if (segment === undefined && text !== 'NONE' && definition.segments) {
        diagnostics.push(scriptError(span, `PHDRS has no segment '${text}'`, suggestion(text, byName.keys())));
      }
      const stranger = segment?.type === PT_INTERP && !definition.segments;
      if (section && size > 0n && isAllocated && !stranger) segment?.sections.push(section);
    }
  }
  return definitions && segments;
}
