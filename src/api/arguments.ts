/** Checks of what a caller without types may pass. Each wrong value is named here, not deep in the core. */
import { DEFAULT_DIALECT, DIALECT_NAMES, type DialectName, isDialectName } from '../dialects/names';
import { type FileContent, type FileReader, type Files, isContent, readerOf } from '../source/files';

export function dialectNamed(name: unknown = DEFAULT_DIALECT): DialectName {
  if (typeof name === 'string' && isDialectName(name)) return name;
  const known = DIALECT_NAMES.map((each) => `'${each}'`).join(', ');
  throw new RangeError(`unknown dialect ${typeof name === 'string' ? `'${name}'` : name}; the dialects are ${known}`);
}

export function checkRadix(radix = 16): void {
  if (![8, 10, 16].includes(radix)) throw new RangeError(`the radix is 8, 10 or 16, not ${radix}`);
}

export function checkFill(fill = 0): void {
  if (!Number.isInteger(fill) || fill < 0 || fill > 0xff) throw new RangeError(`the fill is a byte, not ${fill}`);
}

/** Each of the named options is absent, or a list of strings. */
export function checkLists<Options>(options: Options, names: readonly (keyof Options & string)[]): void {
  for (const name of names) {
    const list = options[name] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) {
      throw new TypeError(`'${name}' must be an array of strings`);
    }
  }
}

/** Values by name, from an object or a `Map`. */
export function entriesOf<Value>(option: string, values: Readonly<Record<string, Value>> = {}): [string, Value][] {
  if (values instanceof Map) return [...values];
  if (typeof values === 'object' && values !== null && !Array.isArray(values)) return Object.entries(values);
  throw new TypeError(`'${option}' must be an object with a value for each name`);
}

export function wholeNumber(option: string, name: string, value: unknown): bigint {
  try {
    return BigInt(value as number);
  } catch {
    throw new TypeError(`'${name}' in '${option}' must be a whole number, not ${value}`);
  }
}

export function checkedReader(files: Files = {}): FileReader {
  const isReader = typeof files?.read === 'function';
  const reader = readerOf(
    isReader ? files : Object.fromEntries(entriesOf('files', files as Record<string, FileContent>)),
  );
  return {
    read(path) {
      const content = reader.read(path) ?? undefined;
      if (content === undefined || isContent(content)) return content;
      const note = (content as unknown) instanceof Promise ? ', not a promise' : '';
      throw new TypeError(`the content of '${path}' must be a string or a Uint8Array${note}`);
    },
    list: (folder) => reader.list?.(folder),
  };
}
