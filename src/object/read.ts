/** Reads an object file of any format, which it learns from the content. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { bytesOf, decodeText, looksBinary } from '../source/decode';
import type { FileContent } from '../source/files';
import { isElf } from './elf/elf-file';
import { readElf } from './elf/read-elf';
import { EXTENDED_HEADER } from './extended/format';
import { readExtendedModule } from './extended/read-extended';
import type { ObjectModule } from './model';
import { diagnosticOf, ObjectError } from './object-error';
import { Letter } from './rel/formats';
import { readComments, readRelModule, readSpecifier } from './rel/read-rel';
import { Scanner } from './scanner';

export interface ReadResult {
  /** None if the file has a fault. */
  readonly modules: ObjectModule[];
  readonly diagnostics: Diagnostic[];
}

const NOT_AN_OBJECT_HINT = 'give the .rel file that the assembler writes with -o';
const COMMAND_FILE_HINT = "to read the linker's commands from it, put -f before its name";

function refuseLine(scanner: Scanner, first: boolean): never {
  if (first) {
    const hint = /\.ln?k$/i.test(scanner.file) ? COMMAND_FILE_HINT : NOT_AN_OBJECT_HINT;
    scanner.failLine("not an object file: it should start with a line such as 'XH' or 'XL2'", hint);
  }
  const letter = scanner.peek();
  if (letter === Letter.relocation || letter === Letter.page) scanner.failLine('the line has no T line before it');
  scanner.failLine('this line does not belong here in an object file');
}

/** Objects may be joined end to end in one file. */
function readTextModules(scanner: Scanner): ObjectModule[] {
  const modules: ObjectModule[] = [];
  const buffer = { free: new Uint8Array(scanner.bytes.length >> 1) };
  for (let debugFile = readComments(scanner); !scanner.atEnd; debugFile = readComments(scanner)) {
    const specifier = readSpecifier(scanner);
    if (specifier !== undefined) modules.push(readRelModule(scanner, specifier, debugFile, buffer));
    else if (scanner.comesNext(EXTENDED_HEADER)) modules.push(readExtendedModule(scanner, debugFile, buffer));
    else refuseLine(scanner, modules.length === 0);
  }
  if (modules.length === 0) throw new ObjectError('the object file is empty', 'assemble its source again');
  return modules;
}

/**
 * A file may lack its last line end, so that alone does not show that it was cut. A last number with too few digits
 * does, and it would be read as another number.
 */
function checkLastNumber(scanner: Scanner, content: FileContent): void {
  const ending = String.fromCharCode(...bytesOf(content).subarray(-8));
  if (ending.charCodeAt(ending.length - 1) <= 0x20) return;
  const short = scanner.radix === 16 ? / \w\w \w$|[DR]ef\w{1,3}$/ : / \d{3} \d\d?$|[DR]ef\d{1,4}$/;
  if (short.test(ending)) scanner.failLine('the file is cut short within its last number');
}

function readModules(file: string, content: FileContent): ObjectModule[] {
  if (isElf(content)) return [readElf(file, content)];
  const scanner = new Scanner(file, decodeText(content).bytes);
  try {
    const modules = readTextModules(scanner);
    if (modules[modules.length - 1].format !== 'extended') checkLastNumber(scanner, content);
    return modules;
  } catch (error) {
    if (!looksBinary(content)) throw error;
    throw new ObjectError('not an object file: it is binary, and not ELF', NOT_AN_OBJECT_HINT);
  }
}

export function readObjects(file: string, content: FileContent): ReadResult {
  try {
    return { modules: readModules(file, content), diagnostics: [] };
  } catch (error) {
    return { modules: [], diagnostics: [diagnosticOf(error, file)] };
  }
}
