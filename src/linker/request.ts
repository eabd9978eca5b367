/** What a front end asks of the linker core. */
import type { Span } from '../diagnostics/diagnostic';
import type { ObjectModule } from '../object/model';
import type { FileReader } from '../source/files';
import type { LayoutStep, MemoryLimits, SourceMap } from './model';

export type Radix = 8 | 10 | 16;

export interface FileInput {
  readonly type: 'file';
  readonly name: string;
  /** The paths to try. By default the name itself, then with `.rel` added. */
  readonly candidates?: readonly string[];
  /** The one to report as missing. By default the first. */
  readonly expected?: string;
  /** If it is an archive, every member is linked. */
  readonly whole?: boolean;
  readonly emits?: boolean;
  readonly span?: Span;
}

/**
 * Something to link. A file is recognised by its content. An archive or a `.lib` list among the inputs is searched
 * at its place, as GNU ld does; the libraries of a group are searched until none adds a module.
 */
export type LinkInput =
  | FileInput
  | { readonly type: 'module'; readonly module: ObjectModule; readonly source?: SourceMap }
  | { readonly type: 'group'; readonly inputs: readonly LinkInput[] };

/** The `name = expression` of a `-b` or `-g`, as written. */
export interface Definition {
  readonly text: string;
  readonly span?: Span;
}

/** A classic `-l`, with the `-k` folders that came before it. These are searched after all inputs. */
export interface LibraryRequest {
  readonly name: string;
  readonly folders: readonly string[];
  readonly emits?: boolean;
}

export interface LinkRequest {
  readonly reader: FileReader;
  readonly inputs: readonly LinkInput[];
  readonly libraries?: readonly LibraryRequest[];
  /** All `-k` folders. One that comes after a `-l` is the last resort for it. */
  readonly libraryFolders?: readonly string[];
  /** The dialect's rule when undefined. */
  readonly caseSensitive?: boolean;
  /** Symbols that are wanted from the start, as by `-e` or `EXTERN`. They pull from libraries. */
  readonly wanted?: readonly string[];
  /** Symbols that the layout is going to define, so that they pull nothing from libraries. */
  readonly promised?: readonly string[];
  readonly areaBases?: readonly Definition[];
  readonly bankBases?: readonly Definition[];
  readonly globals?: readonly Definition[];
  /** The map's radix, which later releases also use for the offsets in their messages. */
  readonly radix?: Radix;
  readonly limits?: MemoryLimits;
  /** Replaces the classic layout, or wraps it: `--gc-sections` discards pieces and then calls it. */
  readonly layout?: (classic: LayoutStep) => LayoutStep;
  /** An overlap, code past the top of memory and a label that is defined twice are errors rather than warnings. */
  readonly checked?: boolean;
  /** Warn where the classic layout puts reserved space on top of another area. */
  readonly checksReservedSpace?: boolean;
}
