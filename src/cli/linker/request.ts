/** From the settings of a call to what the core is asked, and what the outputs are called. */
import type { CommandStyle } from '../../linker/command-style';
import type { LinkedImage } from '../../linker/model';
import type { FileInput, LinkRequest } from '../../linker/request';
import { type FileReader, findFile } from '../../source/files';
import { folderOf, joinPath, withoutExtension, withoutFileType, withSlashes } from '../../source/paths';
import { candidatesFor, expectedPath } from './file-names';
import type { NamedFile, Settings } from './settings';

/** The name that is only there to name the output. */
const outputName = ({ files }: Settings, style: CommandStyle): NamedFile | undefined =>
  style.firstNameIsOutput && files.length > 1 ? files[0] : undefined;

export const pathOf = ({ name, folder }: NamedFile): string => (folderOf(name) === '' ? joinPath(folder, name) : name);

export const objectPaths = ({ name, folder }: NamedFile, style: CommandStyle): string[] =>
  candidatesFor(name, '.rel', style, folder);

export function requestOf(settings: Settings, style: CommandStyle, reader: FileReader): LinkRequest {
  const { files, libraries, libraryFolders, caseSensitive, areaBases, bankBases, globals, limits, radix } = settings;
  const inputs = files.slice(outputName(settings, style) ? 1 : 0).map(
    (file): FileInput => ({
      type: 'file',
      name: pathOf(file),
      candidates: objectPaths(file, style),
      expected: expectedPath(pathOf(file), '.rel', style),
      whole: style.linksWholeArchives,
      emits: file.emits,
      span: file.span,
    }),
  );
  return { reader, inputs, libraries, libraryFolders, caseSensitive, areaBases, bankBases, globals, limits, radix };
}

/** The outputs' path without an extension. If it comes from an input, it is spelled as that file really is. */
export function outputStem(settings: Settings, style: CommandStyle, reader: FileReader, image?: LinkedImage): string {
  const named = outputName(settings, style);
  if (named) return withoutExtension(withSlashes(pathOf(named)));
  const [first] = settings.files;
  const found = image?.modules.find((module) => !module.origin) ?? findFile(reader, objectPaths(first, style));
  return found ? withoutExtension(found.path) : withoutFileType(withSlashes(pathOf(first)));
}
