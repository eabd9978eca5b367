/** The releases disagree on whether the first of several names is linked or only names the output. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { CommandStyle } from '../../linker/command-style';
import { type FileReader, findFile } from '../../source/files';
import { extensionOf, normalisePath, withoutFileType } from '../../source/paths';
import { objectPaths, pathOf } from './request';
import type { NamedFile } from './settings';

const SELECT = 'select one with --dialect 5.44 or ASXXXX_DIALECT=5.44';

const stemOf = (file: NamedFile): string => withoutFileType(normalisePath(pathOf(file)));

function withNote(diagnostics: readonly Diagnostic[], fault: Diagnostic, message: string): Diagnostic[] {
  return diagnostics.map((other) =>
    other === fault ? { ...fault, notes: [...(fault.notes ?? []), { message }] } : other,
  );
}

/** Explains a call that seems written for a release with the other rule. */
export function withNamingHint(
  diagnostics: readonly Diagnostic[],
  [first, ...others]: readonly NamedFile[],
  style: CommandStyle,
  reader: FileReader,
): readonly Diagnostic[] {
  if (others.length === 0) return diagnostics;
  const isObject = (): boolean => findFile(reader, [`${pathOf(first)}.rel`, `${stemOf(first)}.rel`]) !== undefined;
  const isRepeated = others.some((other) => stemOf(other) === stemOf(first) && !/\.(lib|a)$/i.test(other.name));
  if (style.firstNameIsOutput) {
    const fault = diagnostics.find(({ code }) => code === 'undefined');
    const message = `'${first.name}' only names the output, and is not linked; give it twice, or use --dialect 2.0 or 5.50`;
    return fault && !isRepeated && isObject() ? withNote(diagnostics, fault, message) : diagnostics;
  }
  const hint = `if '${first.name}' is meant to name the output, as in the 5.44 and sdcc dialects, ${SELECT}`;
  const missing = diagnostics.filter(({ code }) => code === 'missing-file');
  if (missing.length === 1 && !findFile(reader, objectPaths(first, style)))
    return withNote(diagnostics, missing[0], hint);
  const isImage = Object.values(style.extensions).flat().includes(extensionOf(first.name).toLowerCase());
  if (!isRepeated && !isImage) return diagnostics;
  const message = `the first name is an input in this dialect, so '${first.name}' is linked${isRepeated ? ' twice' : ' as an object'}`;
  return [{ severity: 'warning', code: 'command', message, span: first.span, hint }, ...diagnostics];
}
