/** Reads the `name = expression` of `-b`, `-a` and `-g`. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { nearestName } from '../diagnostics/suggest';
import { hex, type Int, unsigned } from '../support/int';
import type { LinkContext } from './dialect';
import { evaluate } from './expression';
import { nameOf } from './places';
import type { Definition } from './request';
import { addressOf } from './symbol-table';

/** What a kind of definition assigns to. */
export interface Subjects<Subject> {
  readonly noun: 'area' | 'bank' | 'symbol';
  find(name: string): Subject | undefined;
  names(): string[];
  /** A better hint than a near name, for one that is not found. */
  explain?(name: string): string | undefined;
  /** Gives the subject its value, and perhaps has something to say. */
  assign(subject: Subject, value: Int): Remark | undefined;
}

export type Remark = Omit<Diagnostic, 'severity' | 'code'> & Partial<Diagnostic>;

const didYouMean = (name: string, candidates: Iterable<string>): string | undefined => {
  const near = nearestName(name, candidates);
  return near && `did you mean '${near}'?`;
};

const boundsHint = (name: string, placed: boolean): string | undefined =>
  !placed && /^[sal]_/.test(name) ? "an area's bounds are not known yet; a link script can use them" : undefined;

function numberHint(name: string): string | undefined {
  const digits = /^\$*([\da-f]+)h?$/i.exec(name)?.[1];
  return digits && `write a hexadecimal number as 0x${digits}`;
}

function report(context: LinkContext, { text, span }: Definition, at: number, length: number, remark: Remark): void {
  const place = span && { ...span, column: span.column + at, length };
  const message = place ? remark.message : `in '${text}': ${remark.message}`;
  context.diagnostics.push({ severity: 'error', code: 'definition', ...remark, message, span: place });
}

function symbolValue(context: LinkContext, definition: Definition, placed: boolean, name: string, at: number): Int {
  const { symbols, dialect } = context;
  const symbol = symbols.find(name);
  if (symbol?.origin === undefined) {
    const defined = symbols.all.filter((other) => other.origin !== undefined).map((other) => other.name);
    report(context, definition, at, name.length, {
      legacy: [`${dialect.messages.errorPrefix}Undefined symbol ${name}`],
      message: `'${name}' is not defined`,
      hint: boundsHint(name, placed) ?? didYouMean(name, defined) ?? numberHint(name),
    });
    return 0;
  }
  if (!placed && symbol.piece?.area.absolute === false) {
    report(context, definition, at, name.length, {
      severity: 'warning',
      message: `'${name}' has no address yet, so it counts as its offset in ${nameOf(symbol.piece.module)}, ${hex(symbol.value)}`,
      hint: 'a link script can put one area after another',
    });
  }
  return addressOf(symbol);
}

function reducedValue(context: LinkContext, definition: Definition, start: number, placed: boolean): Int | undefined {
  const { dialect, machine } = context;
  const value = evaluate(definition.text, start, (name, at) => symbolValue(context, definition, placed, name, at));
  if (typeof value === 'object') {
    const legacy = [`${dialect.messages.errorPrefix}Invalid expression`];
    const hint = /\s-[abgkl]\s/i.test(definition.text) ? 'a definition takes the rest of its line' : undefined;
    report(context, definition, value.at, value.length, { legacy, message: value.message, hint });
    return undefined;
  }
  const bits = Math.max(machine.addressBytes * 8, dialect.valueBits);
  const reduced = unsigned(value, bits);
  if (value > 0 && reduced !== value) {
    const message = `${hex(value)} does not fit in ${bits} bits and is cut to ${hex(reduced)}`;
    report(context, definition, start, definition.text.length - start, { severity: 'warning', message });
  }
  return reduced;
}

/** Applies definitions in order, so that a later one wins and may use an earlier symbol. */
export function applyDefinitions<Subject>(
  context: LinkContext,
  definitions: readonly Definition[],
  subjects: Subjects<Subject>,
): void {
  const { noun } = subjects;
  const { errorPrefix, basePrefix } = context.dialect.messages;
  const prefix = noun === 'symbol' ? errorPrefix : basePrefix;
  for (const definition of definitions) {
    const equals = definition.text.indexOf('=');
    const name = definition.text.slice(0, Math.max(0, equals)).trim();
    if (name === '') {
      report(context, definition, 0, definition.text.length, {
        legacy: [`${prefix}No '=' in ${noun === 'symbol' ? 'global' : 'base'} expression`],
        message: `expected ${noun} = expression`,
      });
      continue;
    }
    const value = reducedValue(context, definition, equals + 1, noun === 'symbol');
    const subject = subjects.find(name);
    const missing = (): Remark => ({
      legacy: [`${prefix}No definition of ${noun} ${name}`],
      message: noun === 'symbol' ? `no module uses a symbol '${name}'` : `no module has the ${noun} '${name}'`,
      hint: subjects.explain?.(name) ?? didYouMean(name, subjects.names()),
    });
    const remark =
      subject === undefined ? missing() : value === undefined ? undefined : subjects.assign(subject, value);
    if (remark) report(context, definition, 0, name.length, remark);
  }
}

/** `-g`, once every address is known. */
export function defineGlobals(context: LinkContext, definitions: readonly Definition[]): void {
  const { symbols, dialect } = context;
  applyDefinitions(context, definitions, {
    noun: 'symbol',
    find: (name) => symbols.find(name),
    names: () => symbols.all.map((symbol) => symbol.name),
    assign({ name, origin, module }, value) {
      symbols.define(name, value, 'user');
      if (origin === undefined) return undefined;
      return {
        legacy: [`${dialect.messages.errorPrefix}Redefinition of symbol ${name}`],
        message: `'${name}' is already defined${origin === 'module' && module ? ` in ${nameOf(module)}` : ''}`,
      };
    },
  });
}
