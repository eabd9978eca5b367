import { nearestName } from '../diagnostics/suggest';
import type { FileReader } from './files';
import { baseName, extensionOf, folderOf, withoutExtension, withSlashes } from './paths';

/** What may have been meant by a path that leads to no file. */
export function missingFileHint(reader: FileReader, path: string): string | undefined {
  const folder = withSlashes(folderOf(path));
  const neighbours = reader.list?.(folder) ?? [];
  if (neighbours.length === 0 && /^[a-z]:/i.test(path)) {
    return `if there is no drive ${path.slice(0, 2)} on this machine, write the path from the working folder`;
  }
  // The extension is left out of the comparison, or any two short names would pass for alike.
  const extension = extensionOf(path).toLowerCase();
  const alike = neighbours.filter((name) => extensionOf(name).toLowerCase() === extension);
  const near = nearestName(withoutExtension(baseName(path)), alike.map(withoutExtension));
  return near && `did you mean '${folder}${alike.find((name) => withoutExtension(name) === near)}'?`;
}
