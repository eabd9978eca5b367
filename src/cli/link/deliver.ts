/** Prints what a link has to say, and writes its files. */
import { type CommandInput, ungrouped } from '../../linker/script/command-inputs';
import { findFile } from '../../source/files';
import { baseName, withoutExtension } from '../../source/paths';
import type { Disk } from '../disk';
import { FAILURE, SUCCESS } from '../exit';
import { print, printDiagnostics, STDOUT } from '../terminal';
import type { LinkArguments } from './arguments';
import { destinationOf } from './destination';
import type { LinkProduct } from './outputs';

/** `Disk` spares the files that it has read, but a link that failed early has not read them all. */
function protectInputs(disk: Disk, inputs: readonly CommandInput[], outputs: readonly string[]): void {
  const stemOf = (path: string): string => withoutExtension(baseName(path)).toLowerCase();
  const stems = new Set(outputs.map(stemOf));
  for (const input of ungrouped(inputs)) {
    if ((input.type === 'file' || input.type === 'script') && stems.has(stemOf(input.name)))
      findFile(disk, [input.name, `${input.name}.rel`, `${input.name}.asm`]);
  }
}

/** Runs steps that may end the command, as an unreadable file does. An earlier link's image must not outlive that. */
export function withoutStaleImage<Result>(disk: Disk, { options, inputs }: LinkArguments, steps: () => Result): Result {
  try {
    return steps();
  } catch (thrown) {
    // Without -o a script may name the image, and then a.out is not ours to remove.
    if (options.output === undefined && ungrouped(inputs).some(({ type }) => type === 'script')) throw thrown;
    const { path } = destinationOf(options);
    protectInputs(disk, inputs, [path]);
    disk.removeStale(path);
    throw thrown;
  }
}

/** @returns the exit status */
export function deliver(command: string, product: LinkProduct, disk: Disk, inputs: readonly CommandInput[]): number {
  const { images, reports, executable } = product;
  printDiagnostics(command, product.diagnostics);
  for (const text of product.printed) print(STDOUT, text);
  const paths = [...images, ...reports].map(({ path }) => path);
  if (product.image === undefined) protectInputs(disk, inputs, paths);
  disk.checkOutputs(paths);
  // The old image goes first and the new one comes last, so that none is left if a report cannot be written.
  if (product.failed || reports.length > 0) for (const { path } of images) disk.removeStale(path);
  for (const { path, bytes } of reports) {
    if (bytes === undefined) disk.removeStale(path);
    else disk.write(path, bytes);
  }
  for (const { path, bytes } of images) if (bytes !== undefined) disk.write(path, bytes, { executable });
  return product.failed ? FAILURE : SUCCESS;
}
