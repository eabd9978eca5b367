/** `asxxxx shims FOLDER`: SDCC's command names, which installing the package must not claim. */
import path from 'node:path';
import { Disk } from '../disk';
import { failure, runCommand, SUCCESS, wrongCall } from '../exit';
import type { Entry } from '../launch';
import { takeLongOptions } from '../long-options';
import { fs } from '../node';
import { print, STDOUT } from '../terminal';

/** In every shim, so that one can be told from a real tool that must not be replaced. */
const MARK = 'Written by asxxxx shims';

const SHIMS = {
  name: 'asxxxx shims',
  usage: 'FOLDER',
  summary:
    "Writes sdasz80, sdldz80 and SDCC's other assembler and linker commands into a folder.\n" +
    'Put it first on PATH for Makefiles. For sdcc itself, name it DIR/bin and set SDCC_HOME to DIR.',
  options: [],
};

interface Shim {
  readonly name: string;
  readonly text: string;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A shell script, because a JavaScript file would take its module kind from whatever project it lies in. */
function shimsOf(launcher: string, name: string): Shim[] {
  const script = { name, text: `#!/bin/sh\n# ${MARK}.\nexec node ${quoted(launcher)} "$@"\n` };
  if (process.platform !== 'win32') return [script];
  return [script, { name: `${name}.cmd`, text: `@rem ${MARK}.\r\n@node "${launcher}" %*\r\n` }];
}

/** sdcc looks in $SDCC_HOME/bin, then beside its own binary, and only then on PATH. */
function advice(folder: string): string {
  const forMake = `For commands that call them by name:  export PATH=${quoted(folder)}:"$PATH"`;
  const forSdcc =
    path.basename(folder) === 'bin'
      ? `For sdcc, which prefers its own to PATH:  export SDCC_HOME=${quoted(path.dirname(folder))}`
      : 'sdcc prefers its own tools to PATH. To replace them too, write the shims to DIR/bin and set SDCC_HOME to DIR.';
  return `${forMake}\n${forSdcc}\n`;
}

function writeShims(args: readonly string[]): number {
  const { rest } = takeLongOptions(SHIMS, args);
  if (rest.length !== 1 || rest[0].startsWith('-')) throw wrongCall('name one folder for the commands');
  const [folder] = rest;
  const bin = fs.realpathSync(`${__dirname}/../bin`);
  const names = fs.readdirSync(bin).filter((name) => name.startsWith('sd'));
  const shims = names.flatMap((name) => shimsOf(`${bin}/${name}`, name));
  const isForeign = (file: string): boolean =>
    fs.existsSync(file) && !Buffer.from(new Disk().read(file) ?? []).includes(MARK);
  const taken = shims.map(({ name }) => `${folder}/${name}`).find(isForeign);
  if (taken !== undefined) throw failure(`'${taken}' exists and is not one of our shims`, 'choose another folder');
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : code;
    throw failure(`cannot make the folder '${folder}': ${reason}`);
  }
  for (const { name, text } of shims) new Disk().write(`${folder}/${name}`, text, { executable: true });
  print(STDOUT, `Wrote ${names.join(', ')} to ${folder}\n${advice(path.resolve(folder))}`);
  return SUCCESS;
}

export const main: Entry['main'] = (args, preset) => runCommand(preset.command, () => writeShims(args));
