/** Directives that move the location counter. */
import { dialectHint } from '../../dialects/names';
import { add, alignUp, digits, hex, type Int, toInt, unsigned } from '../../support/int';
import type { Assembly } from '../assembly';
import type { Extent } from '../context';
import { describeBase, readAbsolute, readExpression } from '../expression';
import { type Directives, layout, type Operation, spelt } from '../operation';
import { checkTop } from '../room';

function reserve(assembly: Assembly, size: number): void {
  const { scanner, output, listing, valueBits } = assembly;
  const count = readExpression(assembly);
  if (count.isExternal) scanner.warn('size', `${describeBase(count)}, so it counts as 0 here`, { at: count });
  // Where arithmetic is as narrow as an address, a large size and a negative one are the same number.
  const amount = valueBits > 16 ? count.exact : unsigned(count.exact, valueBits);
  if (amount < 0) scanner.warn('size', `a size of ${amount} moves the location counter back`, { at: count });
  const perItem = Math.ceil(size / output.unitBytes);
  const end = add(
    output.address,
    typeof amount === 'number' && valueBits <= 32 ? amount * perItem : toInt(BigInt(amount) * BigInt(perItem)),
  );
  checkTop(assembly, end, 'reserved space');
  listing.style = 'block';
  output.mark();
  output.moveTo(end);
}

const block = (size: number): Operation => layout((assembly) => reserve(assembly, size));

function moveAndShow({ output, listing }: Assembly, address: Int): void {
  output.moveTo(address);
  output.mark();
  listing.show('address', output.address, output.area.index);
}

/** Starts a piece of the current area that the linker places at the address. */
function startPiece(assembly: Assembly, address: Int): void {
  const { areas, output, state, scanner } = assembly;
  const named = state.namedArea ?? output.area;
  const name = named.name + digits(state.pieces++, 16).toLowerCase();
  // The original gives the piece the attributes of the newest area, whichever that is.
  const piece = areas.find(name) ?? areas.add(name, areas.all[areas.all.length - 1].flags);
  if (piece.flags !== named.flags) {
    const message = `this .org takes the attributes of the newest area, not those of '${named.name}', as it does in sdas`;
    scanner.warn('attributes', message, { at: assembly.mnemonicExtent, hint: 'declare a new absolute area for it' });
  }
  assembly.switchArea(piece);
  areas.origin = address;
}

/** `readAddress` is called once the area is known to be absolute. */
export function setOrigin(assembly: Assembly, readAddress: () => Int): void {
  const { scanner, output } = assembly;
  if (!output.area.absolute) {
    scanner.fail('oq', `.org needs an absolute area, and '${output.area.name}' is relocatable`, {
      at: assembly.mnemonicExtent,
      hint: "declare one with '.area NAME (ABS)', or give this area its address when linking",
    });
  }
  const address = unsigned(readAddress(), assembly.valueBits);
  if (assembly.objectRules.originStartsArea) startPiece(assembly, address);
  moveAndShow(assembly, address);
}

function readOrigin(assembly: Assembly): Int {
  const { scanner, output } = assembly;
  const value = readAbsolute(assembly);
  if (value.exact >= output.top) {
    const cut = unsigned(value.exact, assembly.addressBytes * 8);
    const message = `${hex(value.exact)} is beyond the top of memory, and is cut to ${hex(cut)}`;
    output.area.passedTop = true;
    scanner.warn('top-of-memory', message, { at: value });
  }
  return value.exact;
}

const greatestCommonDivisor = (left: number, right: number): number =>
  right === 0 ? left : greatestCommonDivisor(right, left % right);

/** Asks the linker to start this module's piece of the area where the boundary still holds. */
function demandBoundary({ objectRules, output, scanner, addressBytes }: Assembly, boundary: number, at: Extent): void {
  if (objectRules.boundaries !== 'linked') return;
  const { area } = output;
  const limit = 2 ** (Math.min(addressBytes, 4) * 8 - 1) - 1;
  // The original takes a boundary of 1 for that of `.odd`.
  const modulus = Math.max(boundary, 2);
  if (area.alignment <= limit)
    area.alignment = ((area.alignment || 1) / greatestCommonDivisor(area.alignment || 1, modulus)) * modulus;
  if (area.alignment <= limit) return;
  scanner.error('c', `the boundaries of area '${area.name}' have no common multiple within the limit of ${limit}`, {
    at,
  });
}

function alignToParity(assembly: Assembly, parity: 0 | 1): void {
  const { address } = assembly.output;
  demandBoundary(assembly, 2, assembly.mnemonicExtent);
  moveAndShow(assembly, unsigned(address, 1) === parity ? address : add(address, 1));
}

function alignToBoundary(assembly: Assembly): void {
  const { scanner, output, objectRules, settings } = assembly;
  const value = readAbsolute(assembly);
  const boundary = Number(unsigned(value.exact, Math.min(32, assembly.valueBits)));
  if (boundary === 0) scanner.fail('q', 'a boundary must be 1 or more', { at: value });
  if (objectRules.boundaries === 'refused' && !output.area.absolute) {
    scanner.fail('o', "this dialect's objects cannot keep a boundary in a relocatable area", {
      at: assembly.mnemonicExtent,
      hint: dialectHint('that', settings.dialectsWith('.bank')),
    });
  }
  demandBoundary(assembly, boundary, value);
  moveAndShow(assembly, alignUp(output.address, boundary));
}

export const LOCATION_DIRECTIVES: Directives = {
  ...spelt('.blkb .ds .rmb .rs', block(1)),
  '.blkw': block(2),
  '.blk3': block(3),
  '.blk4': block(4),
  '.org': layout((assembly) => setOrigin(assembly, () => readOrigin(assembly))),
  '.even': layout((assembly) => alignToParity(assembly, 0)),
  '.odd': layout((assembly) => alignToParity(assembly, 1)),
  '.bndry': layout(alignToBoundary),
};

export const LONG_BLOCK_DIRECTIVES: Directives = { '.blkl': block(4) };
