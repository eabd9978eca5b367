/** How a CPU describes itself to the assembler. */
import type { BitField, ByteOrder, RelocationKind } from '../object/relocation-kind';
import type { Context } from './context';
import type { Value } from './value';

/** What a CPU's own source language adds to ours. All that it does not take is read as usual. */
export interface SourceSyntax<State> {
  /** What is tried on the name of a source or include that has no extension. The default is `.asm`. */
  readonly extension?: string;
  /** Whether letter case matters in symbols, whatever the dialect and the flags say. */
  readonly caseSensitive?: boolean;
  /** The symbol that a name stands for, in a language that has several spellings of one, such as `.loop` and `loop`. */
  readonly symbolName?: (name: string) => string;
  /** Whether `'a'` may have its closing quote, whatever the dialect says. */
  readonly closingQuotes?: boolean;
  /** What starts a comment besides `;`, such as `//`. */
  readonly comment?: string;
  /**
   * Names in lower case, such as registers, that are no terms unless the source defines them as symbols. An expression
   * ends before the operator that leads to one, as in `table + r1`.
   */
  readonly reserved?: ReadonlySet<string>;
  /**
   * Sees the start of each line, and what follows each label, before the assembler does. It takes what is its own, with
   * the rights of a directive, and gives true; or it gives false, and must then have changed nothing but `position`.
   */
  readonly statement?: (context: Context<State>) => boolean;
  /** Sees each term of an expression first. It gives the value of one that is its own, or else undefined. */
  readonly term?: (context: Context<State>) => Value | undefined;
}

export interface TargetDescription<Instruction, State> {
  /** The CPU as listings name it, such as `Motorola 6811`. */
  readonly title: string;
  readonly byteOrder: ByteOrder;
  readonly addressBytes: number;
  /** The widest address that a directive can switch to. */
  readonly maxAddressBytes?: number;
  /** Gives expressions 64 bits although addresses have at most 32, for a CPU whose operands are that wide. */
  readonly wideValues?: boolean;
  /** The bytes at one address: 2 for a memory of 16-bit words. The default is 1. */
  readonly unitBytes?: number;
  /** Objects are written in the extended format, which describes its own relocation kinds. A user's CPU has it by default. */
  readonly selfDescribing?: boolean;
  /** The byte in the gaps of a flat image, unless `--fill` says. The default is 0xFF. Only extended objects record it. */
  readonly fill?: number;
  /** Code and data have addresses of their own, so variables at the addresses of code are no overlap. */
  readonly separateMemories?: boolean;
  readonly syntax?: SourceSyntax<State>;
  /** The merge modes, from 1 up, that the CPU's 5.x objects list. */
  readonly mergeModes?: readonly (readonly BitField[])[];
  /** Further `.area` attributes, in lower case, with their bits in the area's flags. */
  readonly areaAttributes?: Readonly<Record<string, number>>;

  /** By mnemonic, in lower case. */
  readonly instructions: Readonly<Record<string, Instruction>>;
  /** Reads one instruction's operands and emits its bytes. */
  assemble(instruction: Instruction, context: Context<State>): void;
  /** The CPU's own directives, in lower case with their dot. They take precedence over the general ones. */
  readonly directives?: Readonly<Record<string, (context: Context<State>) => void>>;
  /** Options for `.enabl` and `.dsabl`, in lower case, with their defaults. */
  readonly switches?: Readonly<Record<string, boolean>>;
  /** How often the second pass is repeated while addresses still move, unless the command line says. */
  readonly extraPasses?: number;
  /** Absolute symbols that every module starts with, such as the names of special registers. `-a` never exports them. */
  readonly symbols?: ReadonlyMap<string, number>;
  /** Gives a meaning to `term[index]` in expressions. Where the result stands in the line is filled in. */
  readonly subscript?: (value: Value, index: Value, context: Context<State>) => Value;
  /** May choose another kind for a value that is about to become a relocation, in an instruction or a directive. */
  readonly relocationFor?: (value: Value, kind: RelocationKind, context: Context<State>) => RelocationKind;
  readonly createState?: () => State;
  /** Runs before the first line of each pass, for what `symbols` cannot say. */
  readonly start?: (context: Context<State>) => void;
}

/** A CPU as one release knows it. */
export type Target = TargetDescription<unknown, unknown>;

/** Checks a description against its own instruction and state types, and then forgets them. */
export function defineTarget<Instruction, State = undefined>(
  description: TargetDescription<Instruction, State>,
): Target {
  return description as Target;
}

export const sourceExtensionOf = (target: Target): string => target.syntax?.extension ?? '.asm';

/**
 * The generations of the original assemblers, which differ in instructions and in how they choose addressing modes:
 * ASxxxx 2.0, 5.44 and 5.50, and SDCC's fork. A dialect lists the ones it takes, best first.
 */
export type Edition = 'v2' | 'v5' | 'v550' | 'sdas';

export interface Cpu {
  /** The `--cpu` name. */
  readonly name: string;
  /** One line for `asxxxx cpus`. */
  readonly description: string;
  /** One is enough for a CPU that is the same in every dialect. Each is built only when it is used. */
  readonly editions: Readonly<Partial<Record<Edition, () => Target>>>;
}
