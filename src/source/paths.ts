/** File names as text. Both `/` and `\` separate folders, because the sources come from DOS as often as not. */

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

const nameStart = (path: string): number => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;

/** The folder with its closing separator, or '' for a bare name. */
export const folderOf = (path: string): string => path.slice(0, nameStart(path));

export const baseName = (path: string): string => path.slice(nameStart(path));

/** The extension with its dot, or ''. A dot in a folder name does not count. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > nameStart(path) ? path.slice(dot) : '';
}

export const withoutExtension = (path: string): string => path.slice(0, path.length - extensionOf(path).length);

/** For a name that no file on the disk explains. In `rom.v2`, `rom-1.4` and `rom.debug`, the dot starts no extension. */
export function withoutFileType(path: string): string {
  const isType = /^\.(?!v?\d+$)(\w{0,3}|srec|ihex|json|html)$/i.test(extensionOf(path));
  return isType ? withoutExtension(path) : path;
}

export const isAbsolute = (path: string): boolean => /^([/\\]|[A-Za-z]:[/\\])/.test(path);

export function joinPath(folder: string, path: string): string {
  if (folder === '' || isAbsolute(path)) return path;
  return /[/\\]$/.test(folder) ? folder + path : `${folder}/${path}`;
}

/** Resolves `.` and `..` without looking at a disk. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of withSlashes(path).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (/^[/\\]/.test(path) ? '/' : '') + parts.join('/');
}
