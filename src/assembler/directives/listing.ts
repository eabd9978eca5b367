/** Directives that control the listing. */
import { Column } from '../../reports/listing-model';
import { CLOSE, COMMA, OPEN } from '../../source/characters';
import type { Assembly } from '../assembly';
import { readExpression } from '../expression';
import { NORMAL_LISTING, Shown } from '../listing';
import { type Directives, defining, evenWhenSkipping, spelt } from '../operation';
import { END } from '../scanner';

const NOT = 0x21;

const OPTIONS: ReadonlyMap<string, number> = new Map([
  ['err', Column.errors],
  ['loc', Column.address],
  ['bin', Column.code],
  ['eqt', Column.value],
  ['cyc', Column.cycles],
  ['lin', Column.lineNumber],
  ['src', Column.source],
  ['pag', Column.pagination],
  ['lst', Shown.listDirectives],
  ['md', Shown.definitions],
  ['me', Shown.expansions],
  ['meb', Shown.expandedCode],
]);

/** In a skipped range, these directives only count with an expression that is not 0. */
function applies(assembly: Assembly): boolean {
  const next = assembly.scanner.peek();
  const forced = next !== END && next !== OPEN && readExpression(assembly).exact !== 0;
  return forced || !assembly.state.skipping;
}

function readOption({ scanner }: Assembly): number {
  const word = scanner.expectWord('a listing option');
  const bit = OPTIONS.get(word.lower);
  if (bit !== undefined) return bit;
  const hint = `the options are ${[...OPTIONS.keys()].join(', ')} and !`;
  scanner.error('u', `'${word.text}' is not a listing option`, { at: scanner.extentOf(word), hint });
  return 0;
}

/** A `!` acts before the other options, wherever it stands. */
function readMode(assembly: Assembly, on: boolean): number {
  const { scanner, listing } = assembly;
  if (!scanner.accept(OPEN)) return on ? NORMAL_LISTING : 0;
  let { mode } = listing;
  let named = 0;
  do {
    if (scanner.accept(NOT)) mode = on ? 0 : NORMAL_LISTING;
    else named |= readOption(assembly);
  } while (scanner.accept(COMMA));
  scanner.expect(CLOSE);
  return on ? mode | named : mode & ~named;
}

function controlListing(assembly: Assembly, on: boolean): void {
  const { listing, options, dialect } = assembly;
  if (!applies(assembly)) {
    assembly.scanner.rest();
  } else {
    if (assembly.scanner.peek() === END) assembly.state.unlisted = !on;
    const mode = readMode(assembly, on);
    // Where expansions cannot be switched off, a bit is always on, and so no line is left out altogether.
    if (!options.ignoreListControl) listing.mode = mode | (dialect.listing.listsExpansions ? Shown.expansions : 0);
  }
  const shown =
    options.ignoreListControl || (dialect.listing.listsListDirectives && listing.mode & Shown.listDirectives);
  if (!shown) listing.style = 'hidden';
}

function startPage(assembly: Assembly): void {
  const { scanner, listing, dialect, options } = assembly;
  if (dialect.listing.pagesInSkippedRanges || applies(assembly)) listing.newPage(true);
  if (!options.ignoreListControl) listing.style = 'hidden';
  scanner.rest();
}

export const LISTING_DIRECTIVES: Directives = {
  '.title': defining(({ scanner, listing }) => listing.setHeading('title', scanner.rest())),
  '.sbttl': defining(({ scanner, listing }) => listing.setHeading('subtitle', scanner.rest())),
  '.page': evenWhenSkipping(defining(startPage)),
  '.list': evenWhenSkipping(defining((assembly) => controlListing(assembly, true))),
  '.nlist': evenWhenSkipping(defining((assembly) => controlListing(assembly, false))),
};

/** In the original these only add lines to the listing; the chain of calls under each error does that job here. */
export const TRACE_DIRECTIVES: Directives = spelt(
  '.trace .ntrace',
  defining(({ scanner }) => scanner.rest()),
);
