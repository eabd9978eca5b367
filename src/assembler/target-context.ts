import { NONE } from '../object/model';
import type { ByteOrder, RelocationKind } from '../object/relocation-kind';
import { BLANK, CLASSES } from '../source/characters';
import { alignUp, type Int, unsigned } from '../support/int';
import type { Assembly } from './assembly';
import { settle } from './choices';
import type { Context, DirectPage, Extent, FaultDetails } from './context';
import { defineLabel, setValue, setVisibility } from './definitions';
import { enterArea } from './directives/areas';
import { includeFile } from './directives/files';
import { setOrigin } from './directives/location';
import { emit, emitUnit, relocate } from './emit';
import { CPU_SYMBOL, ORDER_SYMBOL, predefine } from './internal-symbols';
import { NAMED, OPEN } from './memo';
import { OperandReader } from './operand-reader';
import type { Target } from './target';
import type { Base, Value } from './value';

/** A user's target brings a context that checks what it is given. */
export interface GuardedTarget extends Target {
  readonly createContext?: (assembly: Assembly) => TargetContext;
}

/** The `Context` that targets get: a narrow, stable face on an `Assembly`. */
export class TargetContext extends OperandReader implements Context<unknown> {
  state: unknown = undefined;

  constructor(assembly: Assembly) {
    super(assembly);
    const { subscript, relocationFor } = assembly.settings.target;
    assembly.subscript = subscript && ((value, index) => subscript(value, index, this));
    assembly.relocationFor = relocationFor && ((value, kind) => relocationFor(value, kind, this));
  }

  get mnemonic(): string {
    return this.assembly.mnemonic;
  }

  get addressBytes(): number {
    return this.assembly.addressBytes;
  }

  get valueBits(): number {
    return this.assembly.valueBits;
  }

  byte(byte: number): void {
    this.assembly.output.byte(byte);
  }

  word(word: number): void {
    emitUnit(this.assembly, word, 2);
  }

  unit(unit: Int, size: number): void {
    emitUnit(this.assembly, unit, size);
  }

  opcode(opcode: number): void {
    const { output } = this.assembly;
    if (opcode > 0xff) {
      if (opcode > 0xffffff) output.byte(opcode >>> 24);
      if (opcode > 0xffff) output.byte(opcode >>> 16);
      output.byte(opcode >>> 8);
    }
    output.byte(opcode);
  }

  emit(value: Value, kind: RelocationKind, rest: Int = 0, hint?: string): void {
    const { assembly } = this;
    const { memo, output } = assembly;
    const { hole } = memo;
    if (hole !== value || hole.kind !== undefined) {
      emit(assembly, value, kind, rest, hint);
      return;
    }
    hole.kind = kind;
    hole.rest = rest;
    hole.hint = hint;
    hole.codeStart = output.length;
    emit(assembly, hole.value, kind, rest, hint);
    hole.codeEnd = output.length;
    memo.hole = hole;
  }

  relocate(value: Value, kind: RelocationKind, rest: Int = 0): void {
    relocate(this.assembly, value, kind, rest);
  }

  merge(value: Value, kind: RelocationKind, hint?: string): void {
    this.assembly.memo.hole = undefined;
    this.assembly.output.length -= kind.size;
    emit(this.assembly, value, kind, 0, hint);
  }

  cycles(count: number): void {
    this.assembly.listing.cycles = count;
  }

  error(code: string, message: string, details: FaultDetails = {}): void {
    this.scanner.error(code, message, { hint: details.hint, at: details.at ?? this.operands() });
  }

  fail(code: string, message: string, details: FaultDetails = {}): never {
    return this.scanner.fail(code, message, { hint: details.hint, at: details.at ?? this.operands() });
  }

  warn(message: string, details: FaultDetails = {}): void {
    this.scanner.warn('operand', message, { hint: details.hint, at: details.at ?? this.operands() });
  }

  here(): Value {
    return this.assembly.here(this.assembly.statementStart, this.scanner.position);
  }

  isAligned(boundary: number): boolean {
    const { area, address } = this.assembly.output;
    const startsAligned = this.inAbsoluteArea() || (area.alignment > 0 && area.alignment % boundary === 0);
    return startsAligned && alignUp(address, boundary) === address;
  }

  inAbsoluteArea(): boolean {
    // A later `.area` line may still add the attribute.
    this.assembly.memo.depend(OPEN);
    return this.assembly.output.area.absolute;
  }

  settle(assumed: boolean, chosen: boolean): boolean {
    return settle(this.assembly, assumed, chosen);
  }

  relax(count: number, fits: (form: number, here: Value) => boolean): number {
    const { phase, relaxations, state, memo } = this.assembly;
    const looksAhead = memo.dependence === OPEN;
    const here = this.here();
    const earlier = relaxations[state.relaxations] ?? { form: 0, here };
    // The labels further down still have the last pass's addresses, so they are measured from where this was then.
    const from = looksAhead ? earlier.here : here;
    let form = Math.min(earlier.form, count - 1);
    while (phase !== 'first' && form < count - 1 && !fits(form, from)) form++;
    memo.patchable = false;
    if (from.exact !== here.exact) memo.unsettled = true;
    relaxations[state.relaxations++] = { form, here };
    return form;
  }

  drift(): number {
    const { memo, output, phase } = this.assembly;
    memo.depend(OPEN);
    return phase === 'sizing' ? output.area.drift : 0;
  }

  directPage(): DirectPage {
    const { memo, state, areas } = this.assembly;
    memo.depend(NAMED);
    state.directPage ??= { area: areas.all[0], address: this.constant(0, this.assembly.statementStart) };
    return state.directPage;
  }

  isEnabled(name: string): boolean {
    return this.assembly.state.switches.get(name) ?? this.assembly.settings.target.switches?.[name] ?? false;
  }

  defineLabel(name: string, at: Extent, global = false): void {
    const { symbols } = this.assembly;
    const symbol = symbols.named(name);
    if (symbol === symbols.dot) this.fail('.', 'the location counter cannot be a label', { at });
    if (global) setVisibility(symbol, 'global');
    defineLabel(this.assembly, symbol, at.start, at.end);
    symbols.scope = symbol;
  }

  include(name: string, at: Extent): void {
    includeFile(this.assembly, name, at, 'beside');
  }

  selectArea(name: string, attributes: readonly string[] = []): void {
    enterArea(this.assembly, name, attributes);
  }

  setOrigin(address: Int): void {
    setOrigin(this.assembly, () => address);
  }

  setRunOffset(offset: Int): void {
    this.assembly.state.runOffset = offset;
  }

  defer(action: () => void): void {
    const { state, statementStart } = this.assembly;
    state.deferred.push({ place: this.scanner.placeAt(statementStart, this.scanner.position), action });
  }

  setDirectPage(address: Value, areaName?: string): void {
    const { areas, output, state, memo } = this.assembly;
    let area = areaName === undefined ? output.area : areas.find(areaName);
    if (area === undefined) {
      memo.depend(OPEN);
      this.error('u', `there is no area '${areaName}'`);
      area = output.area;
    }
    const { base } = address;
    state.directPage = { area, address };
    output.setPage({
      pageArea: area.index,
      address: address.exact,
      base: base && { target: base.type, index: base.index },
    });
  }

  assign(name: string, value: number, local = false): void {
    const { symbols, valueBits } = this.assembly;
    const symbol = symbols.named(name);
    setVisibility(symbol, local ? 'local' : 'unchanged');
    setValue(this.assembly, symbol, unsigned(value, valueBits), undefined);
  }

  declareGlobal(name: string): Base {
    const symbol = this.assembly.symbols.named(name);
    setVisibility(symbol, 'global');
    return symbol;
  }

  showAddress(): void {
    const { listing, output } = this.assembly;
    listing.show('address', output.address, output.area.index);
  }

  setVariant(number: number, listed = false): void {
    predefine(this.assembly, CPU_SYMBOL, number);
    if (listed) this.assembly.listing.show('value', number, NONE);
  }

  setAddressBytes(count: number): void {
    // The last width also holds for the lines above, from the next pass on.
    if (count !== this.assembly.addressBytes) this.assembly.memo.forget();
    this.assembly.setAddressBytes(count);
  }

  setByteOrder(order: ByteOrder): void {
    if (order !== this.assembly.byteOrder) this.assembly.memo.forget();
    this.assembly.byteOrder = order;
    predefine(this.assembly, ORDER_SYMBOL, order === 'big' ? 1 : 0);
  }

  setHighByte(index: number): void {
    this.assembly.state.highShift = index * 8;
  }

  /** What has been read of the operands, or else the mnemonic. */
  private operands(): Extent {
    const mnemonic = this.assembly.mnemonicExtent;
    let start = mnemonic.end;
    while (CLASSES[this.scanner.text[start]] === BLANK) start++;
    const read = this.scanner.since(start);
    return read.end > start ? read : mnemonic;
  }
}
