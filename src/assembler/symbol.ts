import type { Int } from '../support/int';
import type { Base } from './value';

/** A symbol of the module being assembled. It keeps its value from pass to pass, which resolves forward references. */
export class ModuleSymbol implements Base {
  value: Int = 0;
  base: Base | undefined = undefined;
  /** The last pass that gave it a value; 0 if none has. */
  pass = 0;
  /** Given its value by `=` rather than as a label. */
  assigned = false;
  global = false;
  local = false;
  /** It is one of the target's own. */
  predefined = false;
  /** One of ours, in a dialect whose symbol table does not show it. */
  hidden = false;
  /** Its value rests on a forward reference, so a later pass may change it. */
  provisional = false;
  /** It had different values or visibilities at different lines of a pass. */
  changes = false;
  /** The last `Memo.epoch` in which a statement relied on it as a constant. */
  epoch = 0;
  /** The first pass met it as a label; and more than once. */
  isLabel = false;
  duplicated = false;
  /** The last `n$` label between this label and the next; for an `n$` label, the one before it. */
  reusable: ModuleSymbol | undefined = undefined;

  constructor(
    /** '' for an `n$` label. */
    readonly name: string,
    /** For an `n$` label, its number. */
    readonly index: number,
  ) {}

  get type(): 'symbol' {
    return 'symbol';
  }

  get defined(): boolean {
    return this.pass !== 0;
  }
}
