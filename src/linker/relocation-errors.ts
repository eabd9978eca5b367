/** The messages about relocations: the original's table first, then what is wrong and by how much. */

import type { Diagnostic } from '../diagnostics/diagnostic';
import { ABSOLUTE_SYMBOL, type DataChunk, type ObjectModule, type PageChunk, type Relocation } from '../object/model';
import { bitsOf, type RelocationKind, rangeOf } from '../object/relocation-kind';
import { add, hex, type Int, signed, subtract, unsigned } from '../support/int';
import { unitNameOf } from './blocks';
import type { LinkContext, LinkerDialect } from './dialect';
import type { LinkModule, LinkSymbol, Piece, RelocationFault } from './model';
import { count, describePiece, describeRange, placeOfCode } from './places';
import { blockOf, isAligned, wrapBitsOf } from './range-check';
import type { Radix } from './request';
import { isElf } from './resolver';

export interface RelocationContext extends LinkContext {
  readonly radix: Radix;
  /** Beside each diagnostic that has the original's table. */
  readonly faults: Map<Diagnostic, RelocationFault>;
}

export interface Site {
  readonly piece: Piece;
  readonly chunk: DataChunk;
  readonly relocation: Relocation;
}

export interface Outcome {
  /** The symbol's or area's address with the addend. */
  readonly target: Int;
  /** What was checked: the target, less the page or the program counter. */
  readonly value: Int;
  readonly page: Int;
  /** The address of the relocated bytes, and the one after them. */
  readonly place: Int;
  readonly next: Int;
}

type Explanation = Pick<Diagnostic, 'message' | 'hint'>;

export const MISREAD_BRANCH = 'misread-branch';

const LOW_BYTE_HINT =
  "if the source asks for the low byte with '<', assemble it with --dialect 5.44: 2.0 has that checked too";

const ABSOLUTE_AREA = '.  .ABS.';
const SIZE_NAMES = ['', 'Byte', 'Word', '3-Byte', '4-Byte'];

const symbolOf = ({ piece, relocation }: Site): LinkSymbol | undefined =>
  relocation.target === 'symbol' ? piece.module.symbols[relocation.index] : undefined;

const offsetOf = ({ piece, chunk, relocation }: Site): Int =>
  add(chunk.address, Math.floor((relocation.offset - chunk.start) / piece.area.unitBytes));

const hasEarlyModes = ({ format }: ObjectModule): boolean => format === 'asxxxx-2' || format === 'sdcc';

/** The words depend on the object's format, not on the dialect that reads it. */
function legacyTitle(kind: RelocationKind, module: ObjectModule): string {
  const early = hasEarlyModes(module);
  if (kind.check === 'page0') return 'Page0 relocation error';
  if (kind.check === 'page') return early ? 'Page Mode relocation error' : 'PageN relocation error';
  if (kind.check === 'block')
    return early ? `${2 ** (bitsOf(kind) - 10)}K Page relocation error` : 'PageX relocation error';
  if (kind.pcBias !== undefined) return `${SIZE_NAMES[kind.size] ?? 'Long'} PCR relocation error`;
  if (kind.fields !== undefined)
    return `${kind.check === 'signed' ? 'Signed' : 'Unsigned/Overflow'} Merge Bit Range error`;
  if (kind.check === 'signed') return 'Signed value error';
  return early ? 'Unsigned Byte error' : 'Unsigned value error';
}

function tableHeading({ dialect }: RelocationContext, prefix: string): string {
  const columns = ['file', 'module', `${prefix}area`].map((title) => title.padEnd(18)).join('');
  return `${' '.repeat(9)}${columns}${' '.repeat(Math.max(0, dialect.messages.offsetIndent - prefix.length))}${prefix}offset`;
}

function tableRow(
  { dialect, radix }: RelocationContext,
  label: string,
  module: LinkModule,
  area: string,
  offset: Int,
): string {
  const file = (module.origin && dialect.messages.libraryFile) ?? module.spelling;
  const cells = [file, module.object.name, area].map((cell) => cell.slice(0, 14).padEnd(18)).join('');
  return `  ${label}  ${cells}${dialect.messages.offsetText(offset, module.object.addressBytes, radix)}`;
}

function legacyLines(context: RelocationContext, site: Site, title: string): string[] {
  const { piece, relocation } = site;
  const { module } = piece;
  const symbol = symbolOf(site);
  const target = symbol ? symbol.piece : module.pieces[relocation.index];
  const lag =
    module.object.format === 'extended' ? 0 : context.dialect.messages.referenceLag(relocation.kind, module.object);
  const areaName = (which: Piece | undefined): string => which?.section?.name ?? ABSOLUTE_AREA;
  return [
    symbol ? `${title} for symbol  ${symbol.name}` : title,
    tableHeading(context, ''),
    tableRow(context, 'Refby', module, areaName(piece), subtract(offsetOf(site), lag)),
    tableRow(context, 'Defin', symbol?.module ?? module, areaName(target), symbol ? symbol.value : relocation.addend),
  ];
}

/** Reports a diagnostic with the original's table before it. */
function reportWithTable(context: RelocationContext, site: Site, diagnostic: Diagnostic): void {
  const { module } = site.piece;
  const { kind, offset } = site.relocation;
  const title = `?ASlink-Warning-${legacyTitle(kind, module.object)}`;
  const whole = { ...diagnostic, legacy: legacyLines(context, site, title) };
  context.diagnostics.push(whole);
  context.faults.set(whole, { module, offset, title });
}

/** What is referred to, such as `'table'+2`. */
function subjectOf(site: Site): string {
  const { piece, relocation } = site;
  const symbol = symbolOf(site);
  if (symbol?.name === ABSOLUTE_SYMBOL) return 'the address';
  if (symbol === undefined) return `a label in area '${piece.module.pieces[relocation.index].area.name}'`;
  const addend = signed(relocation.addend, piece.module.object.addressBytes * 8);
  return `'${symbol.name}'${addend === 0 || isElf(piece.module.object) ? '' : `${addend > 0 ? '+' : ''}${addend}`}`;
}

function explainRange(kind: RelocationKind, subject: string, value: Int, unit: string): Explanation {
  const [low, high] = rangeOf(kind);
  if (kind.pcBias === undefined)
    return { message: `${subject} does not fit in ${count(bitsOf(kind), 'bit')} (${low} to ${high})` };
  const miss = value > high ? subtract(value, high) : subtract(low, value);
  return {
    message: `${subject} is ${count(miss, unit)} beyond the reach of a branch (${low} to ${high})`,
    hint: 'use a longer branch or a jump, or link the two closer together',
  };
}

function explainAlignment(site: Site, outcome: Outcome, subject: string, bits: number): Explanation | undefined {
  const { kind } = site.relocation;
  if (!isAligned(outcome.place, kind.placeAlignment)) {
    const place = hex(unsigned(outcome.place, bits));
    return {
      message: `the ${kind.name} relocation for ${subjectOf(site)} is at ${place}, which is not aligned to ${kind.placeAlignment}`,
      hint: `put '.bndry ${kind.placeAlignment}' before it, and start its area at such an address`,
    };
  }
  if (!isAligned(outcome.value, kind.alignment)) {
    if (kind.pcBias !== undefined && isAligned(outcome.target, kind.alignment)) {
      return {
        message: `the distance to ${subject} is not a multiple of ${kind.alignment}, as a ${kind.name} relocation needs`,
      };
    }
    return { message: `${subject} is not aligned to ${kind.alignment}, as a ${kind.name} relocation needs` };
  }
  return undefined;
}

function explain({ machine }: RelocationContext, site: Site, outcome: Outcome): Explanation {
  const { kind } = site.relocation;
  const bits = wrapBitsOf(kind, site.piece.module.object, machine);
  const subject = `${subjectOf(site)} (${hex(unsigned(outcome.target, bits))})`;
  const misaligned = explainAlignment(site, outcome, subject, bits);
  if (misaligned) return misaligned;
  if (kind.check === 'block') {
    const block = describeRange(blockOf(kind, outcome.next), 2 ** (bitsOf(kind) + kind.shift));
    return {
      message: `${subject} is outside ${block}, the block that this instruction can reach`,
      hint: 'use the long form of the jump or call',
    };
  }
  if (kind.check === 'page0' && outcome.page !== 0) {
    return { message: `${subject} is addressed in page 0, but .setdp has put the direct page at ${hex(outcome.page)}` };
  }
  if (kind.check === 'page0' || kind.check === 'page') {
    const message = `${subject} is outside the direct page, ${describeRange(outcome.page, 256)}`;
    return { message, hint: 'place its area in that page, or use extended addressing' };
  }
  const range = explainRange(kind, subject, signed(outcome.value, bits), unitNameOf(site.piece.area.unitBytes));
  const mayBeLowByte = kind.check === 'unsigned' && site.piece.module.object.format === 'asxxxx-2';
  return mayBeLowByte ? { ...range, hint: LOW_BYTE_HINT } : range;
}

const useNote = (site: Site): { message: string } => ({
  message: `it is used at offset ${hex(offsetOf(site))} of ${describePiece(site.piece)}`,
});

function severityOf(
  { dialect }: LinkContext,
  kind: RelocationKind,
  module: ObjectModule,
): LinkerDialect['page0Faults'] {
  if (kind.check === 'page0') return dialect.page0Faults;
  // Only a module that comes straight from the assembler still says that its source asked for the low byte.
  if (kind.check === 'unsigned' && kind.byteOperator === '<' && module.format === 'asxxxx-2') return 'ignored';
  // In these formats the unsigned mode only means something for a byte, and the STM8's assembler sets it everywhere.
  return kind.check === 'unsigned' && kind.size > 1 && hasEarlyModes(module) ? 'ignored' : 'error';
}

export function reportRelocation(context: RelocationContext, site: Site, outcome: Outcome): void {
  const symbol = symbolOf(site);
  const unknown = symbol?.required && symbol.origin === undefined;
  const { module } = site.piece;
  const severity = severityOf(context, site.relocation.kind, module.object);
  if (severity === 'ignored' || (unknown && (severity === 'warning' || isElf(module.object)))) return;
  const diagnostic: Diagnostic = {
    severity,
    code: 'relocation',
    ...(unknown
      ? { message: `'${symbol.name}' is undefined, and 0 in its place is out of range` }
      : explain(context, site, outcome)),
    ...placeOfCode(module, site.chunk, site.relocation.offset),
    notes: module.source ? undefined : [useNote(site)],
  };
  if (severity === 'error' && !isElf(module.object)) reportWithTable(context, site, diagnostic);
  else context.diagnostics.push(diagnostic);
}

/** For a branch that does reach. */
export function reportMisreadBranch(context: RelocationContext, site: Site): void {
  const { piece, chunk, relocation } = site;
  if (symbolOf(site) === undefined || !hasEarlyModes(piece.module.object) || signed(relocation.addend, 16) >= 0) return;
  reportWithTable(context, site, {
    severity: 'warning',
    code: MISREAD_BRANCH,
    message: `the branch to ${subjectOf(site)} does reach; the original reports it only for its negative addend`,
    ...placeOfCode(piece.module, chunk, relocation.offset),
  });
}

export function reportDiscardedTarget(context: RelocationContext, site: Site, target: Piece): void {
  context.diagnostics.push({
    severity: 'error',
    code: 'discarded',
    message: `${subjectOf(site)} lies in ${describePiece(target)}, which was discarded`,
    ...placeOfCode(site.piece.module, site.chunk, site.relocation.offset),
    notes: [useNote(site)],
  });
}

export function reportPageDefinition(context: RelocationContext, area: Piece, chunk: PageChunk, page: Int): void {
  const { module } = area;
  const name = area.section?.name ?? area.area.name;
  context.diagnostics.push({
    severity: 'error',
    code: 'page',
    legacy: [
      '?ASlink-Warning-Page Definition Boundary Error',
      tableHeading(context, 'pg'),
      tableRow(context, 'PgDef', module, name, page),
    ],
    message: `.setdp puts the direct page at ${hex(page)} in area '${name}', but the page and its area must start at a multiple of 256`,
    ...placeOfCode(module, chunk),
  });
}
