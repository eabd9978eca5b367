import { checkedKind } from '../../object/check-kind';
import type { RelocationKind } from '../../object/relocation-kind';
import { endOfLine } from '../../source/characters';
import { demand, isIntegerIn } from '../../support/description-error';
import type { Int } from '../../support/int';
import type { Assembly } from '../assembly';
import type { Context, Extent, FaultDetails } from '../context';
import { TargetContext } from '../target-context';
import { Value } from '../value';

/** Values are only made by the assembler, so their class is this bundle's. */
export function demandValue(value: unknown, place: string): void {
  demand(value instanceof Value, place, 'a value, as expression() and constant() give', value);
}

function demandInteger(value: unknown, place: string, bits = Number.POSITIVE_INFINITY): void {
  demand(typeof value === 'bigint' || Number.isSafeInteger(value), place, 'an integer', value);
  const span = 2 ** bits;
  demand((value as Int) >= -span && (value as Int) < span, place, `within ${bits} bits`, value);
}

function demandName(name: unknown, method: string): void {
  demand(typeof name === 'string' && /^\S+$/.test(name), `the name for ${method}()`, 'a text without blanks', name);
}

function demandHint(hint: unknown): void {
  demand(hint === undefined || typeof hint === 'string', 'a hint', 'a text', hint);
}

/** The context of a user's CPU. It refuses the arguments that would otherwise give wrong bytes or a broken object. */
export class CheckedContext extends TargetContext {
  /** Each kind as it was given, and with its defaults. */
  private readonly kinds = new Map<RelocationKind, RelocationKind>();

  constructor(
    assembly: Assembly,
    private readonly guard: (context: Context<unknown>, run: () => void) => void,
  ) {
    super(assembly);
  }

  override get position(): number {
    return this.scanner.position;
  }

  override set position(position: number) {
    const { text, lineStart } = this.scanner;
    demand(isIntegerIn(position, lineStart, endOfLine(text, lineStart)), "'position'", 'within the line', position);
    this.scanner.position = position;
  }

  get emittedBytes(): number {
    return this.assembly.output.length;
  }

  override accept(character: string): boolean {
    return super.accept(checkedCharacter(character));
  }

  override expect(character: string): void {
    super.expect(checkedCharacter(character));
  }

  override constant(number: Int, start = this.position): Value {
    demandInteger(number, 'the argument of constant()');
    return super.constant(number, start);
  }

  override symbol(name: string, start = this.position): Value {
    demandName(name, 'symbol');
    return super.symbol(name, start);
  }

  override byte(byte: number): void {
    demandInteger(byte, 'the argument of byte()', 8);
    super.byte(Number(byte));
  }

  override word(word: number): void {
    demandInteger(word, 'the argument of word()', 16);
    super.word(word);
  }

  override opcode(opcode: number): void {
    demand(isIntegerIn(opcode, 0, 0xffffffff), 'the argument of opcode()', 'an integer of up to 4 bytes', opcode);
    super.opcode(opcode);
  }

  override unit(unit: Int, size: number): void {
    demand(isIntegerIn(size, 1, 255), 'the size for unit()', 'from 1 to 255 bytes', size);
    demandInteger(unit, 'the first argument of unit()', size * 8);
    super.unit(unit, size);
  }

  override emit(value: Value, kind: RelocationKind, rest: Int = 0, hint?: string): void {
    demandHint(hint);
    super.emit(value, this.checked('emit', value, kind, rest), rest, hint);
  }

  override relocate(value: Value, kind: RelocationKind, rest: Int = 0): void {
    super.relocate(value, this.checked('relocate', value, kind, rest), rest);
  }

  override merge(value: Value, kind: RelocationKind, hint?: string): void {
    const whole = this.checked('merge', value, kind, 0);
    demandHint(hint);
    const { size } = whole;
    const added = this.assembly.output.openBytes;
    demand(size <= added, 'the size of the kind for merge()', 'within the bytes added so far', size);
    super.merge(value, whole, hint);
  }

  override error(code: string, message: string, details?: FaultDetails): void {
    this.checkFault(code, message, details);
    super.error(code, message, details);
  }

  override fail(code: string, message: string, details?: FaultDetails): never {
    this.checkFault(code, message, details);
    return super.fail(code, message, details);
  }

  override warn(message: string, details?: FaultDetails): void {
    this.checkFault('w', message, details);
    super.warn(message, details);
  }

  override include(name: string, at: Extent): void {
    demand(typeof name === 'string', 'the name for include()', 'a text', name);
    this.checkExtent(at);
    super.include(name, at);
  }

  override assign(name: string, value: number, local?: boolean): void {
    demandName(name, 'assign');
    demandInteger(value, 'the value for assign()');
    super.assign(name, value, local);
  }

  override defineLabel(name: string, at: Extent, global?: boolean): void {
    demandName(name, 'defineLabel');
    this.checkExtent(at);
    super.defineLabel(name, at, global);
  }

  override selectArea(name: string, attributes?: readonly string[]): void {
    demandName(name, 'selectArea');
    super.selectArea(name, attributes);
  }

  override setOrigin(address: Int): void {
    demandInteger(address, 'the argument of setOrigin()');
    super.setOrigin(address);
  }

  override setRunOffset(offset: Int): void {
    demandInteger(offset, 'the argument of setRunOffset()');
    super.setRunOffset(offset);
  }

  override defer(action: () => void): void {
    super.defer(() => this.guard(this, action));
  }

  private checkFault(code: string, message: string, details: FaultDetails = {}): void {
    demand(typeof code === 'string' && /^\S\S?$/.test(code), "an error's code", "a letter such as 'a'", code);
    demand(typeof message === 'string', 'a message', 'a text', message);
    demandHint(details.hint);
    if (details.at !== undefined) this.checkExtent(details.at);
  }

  private checkExtent(at: Extent): void {
    const isExtent = Number.isInteger(at?.start) && Number.isInteger(at.end);
    demand(isExtent, "'at'", 'a value or { start, end }', at);
  }

  private checked(method: string, value: Value, kind: RelocationKind, rest: Int): RelocationKind {
    demandValue(value, `the first argument of ${method}()`);
    const whole = this.kinds.get(kind) ?? checkedKind(kind);
    this.kinds.set(kind, whole);
    demandInteger(rest, `the other bits for ${method}()`, whole.size * 8);
    return whole;
  }
}

function checkedCharacter(character: string): string {
  const isOne = typeof character === 'string' && character.length === 1 && character !== '\n';
  demand(isOne, 'what accept() and expect() take', 'one character', character);
  return character;
}
