import type { RelocationKind } from '../object/relocation-kind';
import type { Int } from '../support/int';
import type { Base, Selection, Value } from './value';

/**
 * What a target gets for an expression, if nothing before it names a symbol. If the target only passes it on to `emit`,
 * as the last of its bytes, then the rest of the statement follows from its text, and can be remembered with a hole for
 * the value.
 */
export class Hole implements Value {
  readonly start: number;
  readonly end: number;
  /** The target has looked at the value, so its other bytes may depend on that. */
  inspected = false;
  /** It has only seen that the value is not absolute, so its other bytes hold for any such value. */
  relocatableOnly = false;
  /** How it was emitted, and the length of the output before and after. */
  kind: RelocationKind | undefined = undefined;
  rest: Int = 0;
  hint: string | undefined = undefined;
  codeStart = 0;
  codeEnd = -1;

  constructor(
    readonly value: Value,
    /** Where the target began to read the expression, and the length of the output then, which `.` depends on. */
    readonly position: number,
    readonly codeAtReading: number,
  ) {
    this.start = value.start;
    this.end = value.end;
  }

  get number(): number {
    return this.inspect().number;
  }

  get exact(): Int {
    return this.inspect().exact;
  }

  get base(): Base | undefined {
    return this.inspect().base;
  }

  get select(): Selection | undefined {
    return this.inspect().select;
  }

  get isAbsolute(): boolean {
    if (this.value.isAbsolute) this.inspected = true;
    else this.relocatableOnly = true;
    return this.value.isAbsolute;
  }

  get isExternal(): boolean {
    return this.inspect().isExternal;
  }

  plus(offset: Int): Value {
    return this.inspect().plus(offset);
  }

  withConstant(constant: Int): Value {
    return this.value.withConstant(constant);
  }

  private inspect(): Value {
    this.inspected = true;
    return this.value;
  }
}
