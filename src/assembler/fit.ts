/** Warnings for a constant that is cut to fit, which the originals do without a word. */
import { bitsOf, type RelocationKind, rangeOf } from '../object/relocation-kind';
import { MINUS } from '../source/characters';
import { hex, type Int, signed } from '../support/int';
import type { Assembly } from './assembly';
import type { Value } from './value';

/** Whether a value stands for its low `bits`. Unsigned division and shifts clear a negative one's top bits, as in -4/2. */
function isWithinWidth({ number }: Value, bits: number): boolean {
  const above = Math.floor(number / 2 ** bits);
  return above === 0 || above === -1 || (above >= 0x7f && (above & (above + 1)) === 0);
}

/** The range in which cutting a known value to the kind's bits loses nothing that the author meant. */
function losslessRange({ scanner }: Assembly, value: Value, kind: RelocationKind): readonly [Int, Int] {
  if (kind.check !== 'none') return rangeOf(kind);
  // A mask such as ~0x80 is negative beyond what a signed byte holds, and is meant as its low bits. -200 is no mask.
  const span = 2 ** (bitsOf(kind) + kind.shift);
  return [scanner.text[value.start] === MINUS ? -span / 2 : -span, span - 1];
}

function describeCut(value: Value, limits: string, bits: number): string {
  const shown = value.number < 0 && value.number > -256 ? value.exact : hex(value.exact, 2);
  return `${shown} does not fit in ${limits}, and is cut to its low ${bits} bits`;
}

/** For a constant that is stored as the kind says. */
export function checkFit(assembly: Assembly, value: Value, kind: RelocationKind): void {
  const { scanner, addressBytes } = assembly;
  const bits = bitsOf(kind) + kind.shift;
  const addressBits = addressBytes * 8;
  if (kind.check === 'page') checkWidth(assembly, value);
  if (kind.check === 'page' || bits >= assembly.valueBits) return;
  const [low, high] = losslessRange(assembly, value, kind);
  const fits = (number: Int): boolean => number >= low && number <= high;
  const wrapped = isWithinWidth(value, addressBits) && fits(signed(value.exact, addressBits));
  // The address after the last one, as in `cmpx #ROMEND+1`, is meant as the 0 that a pointer wraps to.
  const pastTop = bits === addressBits && kind.check === 'none' && value.number === 2 ** bits;
  if (fits(value.exact) || wrapped || pastTop) return;
  const message = describeCut(value, kind.check === 'none' ? `${bits} bits` : `the range ${low} to ${high}`, bits);
  const hint = bits === 8 ? 'write <value if the low byte is meant' : undefined;
  // The original checks only the operands that are signed or unsigned, so others must not fail a build that has -v.
  if (assembly.options.rangeErrors && kind.check !== 'none') scanner.error('v', message, { at: value, hint });
  else scanner.warn('range', message, { at: value, hint });
}

/** For a value that is about to be reduced to the address width. A CPU of the user's own may mean to do that. */
export function checkWidth({ scanner, addressBytes, objectRules }: Assembly, value: Value): void {
  const bits = addressBytes * 8;
  if (objectRules.format === 'extended' || !value.isAbsolute || isWithinWidth(value, bits)) return;
  scanner.warn('range', describeCut(value, `${bits} bits`, bits), { at: value });
}
