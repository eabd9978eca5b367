/** The direct page of the 6809 and the 68HC12. */
import { type Base, type Context, DIRECT_PAGE_BYTE, hex, type Value } from '../../src/target';

export const PAGE_SIZE = 0x100;

export interface PageState {
  /** A `.setdp` has been seen. Until then no label is addressed directly by itself. */
  pageDeclared: boolean;
  /** The external symbols of `.dpgbl`, each with the area that it lies in. */
  readonly externalAreas: Map<Base, Base | undefined>;
}

export const noPage = (): PageState => ({ pageDeclared: false, externalAreas: new Map() });

/** Where a `.setdp` may put the page, and the letter under which the original refuses any other constant. */
export interface PageRule {
  readonly place: 'zero' | 'boundary';
  readonly code: string;
}

function checkPlace(context: Context<unknown>, address: Value, { place, code }: PageRule): void {
  const number = context.unsigned(address);
  if (place === 'zero' ? number === 0 : number % PAGE_SIZE === 0) return;
  const demand = place === 'zero' ? 'address 0' : 'a multiple of 0x100';
  context.error(code, `the direct page must start at ${demand}, not at ${hex(number, 4)}`, { at: address });
}

/** The operands of `.setdp [address[,area]]`. */
export function readPage(context: Context<unknown>, rule: PageRule): void {
  const address = context.atEnd() ? context.here().withConstant(0) : context.expression();
  if (address.isAbsolute) checkPlace(context, address, rule);
  const area = context.accept(',') ? (context.name() ?? context.fail('q', 'expected the name of an area')) : undefined;
  context.setDirectPage(address, area);
}

export function declarePage(context: Context<PageState>, rule: PageRule): void {
  readPage(context, rule);
  context.state.pageDeclared = true;
}

/** 5.50's `.dpgbl name,...`: globals that lie in the page's area, or in the current one before any `.setdp`. */
export function declarePageGlobals(context: Context<PageState>): void {
  const area = context.state.pageDeclared ? context.directPage().area : context.here().base;
  do {
    const symbol = context.declareGlobal(context.name() ?? context.fail('q', 'expected the name of a symbol'));
    context.state.externalAreas.set(symbol, area);
  } while (context.accept(','));
}

export function inDirectArea(context: Context<PageState>, value: Value): boolean {
  const { pageDeclared, externalAreas } = context.state;
  const base = pageDeclared ? value.base : undefined;
  if (base === undefined) return false;
  return (base.type === 'symbol' ? externalAreas.get(base) : base) === context.directPage().area;
}

/** A constant below 0x100 is an offset into whichever page is current. */
function warnIfElsewhere(context: Context<PageState>, address: Value): void {
  if (!address.isAbsolute || context.unsigned(address) < PAGE_SIZE) return;
  const page = context.directPage().address;
  if (!page.isAbsolute || (context.unsigned(address) & -PAGE_SIZE) === context.unsigned(page)) return;
  const [named, first] = [address, page].map((value) => hex(context.unsigned(value), 4));
  context.warn(`${named} is outside the direct page at ${first}, and is cut to its low 8 bits`, {
    at: address,
    hint: "declare its page with .setdp, or leave out the '*'",
  });
}

/** 5.x leaves even a constant to the linker, which checks it against the page. */
export function emitDirect(context: Context<PageState>, address: Value, linkerChecks: boolean): void {
  if (linkerChecks) context.relocate(address, DIRECT_PAGE_BYTE);
  else {
    warnIfElsewhere(context, address);
    context.emit(address, DIRECT_PAGE_BYTE);
  }
}
