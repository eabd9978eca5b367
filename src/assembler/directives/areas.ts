import { nearestName } from '../../diagnostics/suggest';
import { dialectHint } from '../../dialects/names';
import { AreaFlag } from '../../object/area-flags';
import { NONE } from '../../object/model';
import { CLOSE, COMMA, EQUALS, OPEN } from '../../source/characters';
import type { Area } from '../areas';
import type { Assembly } from '../assembly';
import type { Extent } from '../context';
import type { AreaAttribute } from '../dialect';
import { type Directives, steering } from '../operation';
import type { Word } from '../words';

interface Declaration {
  /** Undefined if there is no list of attributes. */
  readonly flags: number | undefined;
  readonly bank: number;
}

function attributesOf({ objectRules, settings }: Assembly): Map<string, AreaAttribute> {
  const own = Object.entries(settings.target.areaAttributes ?? {}).map(
    ([name, bits]) => [name, { bits, chosen: 0 }] as const,
  );
  return new Map([...Object.entries(objectRules.areaAttributes), ...own]);
}

function readBank({ scanner, areas }: Assembly): number {
  scanner.expect(EQUALS);
  const name = scanner.expectWord('the name of a bank');
  const bank = areas.findBank(name.text);
  if (bank === NONE) {
    scanner.error('u', `there is no bank '${name.text}'`, {
      at: scanner.extentOf(name),
      hint: 'declare it with .bank',
    });
  }
  return bank;
}

function rejectAttribute(assembly: Assembly, word: Word, known: string[]): void {
  const { scanner, settings } = assembly;
  const near = nearestName(word.lower, known);
  const owners = ['bank', 'cseg', 'dseg'].includes(word.lower) ? settings.dialectsWith('.bank') : [];
  let hint = near ? `did you mean ${near.toUpperCase()}?` : `the attributes are ${known.join(', ').toUpperCase()}`;
  if (owners.length > 0) hint = dialectHint(`'${word.text}'`, owners);
  scanner.error('u', `'${word.text}' is not an attribute of an area`, { at: scanner.extentOf(word), hint });
  if (scanner.accept(EQUALS)) scanner.word();
}

/** Whether the two sets of flags make opposite choices. */
function contradict(attributes: Map<string, AreaAttribute>, left: number, right: number): boolean {
  for (const { bits, chosen } of attributes.values()) {
    if (chosen & left & right && (left ^ right) & bits) return true;
  }
  return false;
}

/** The attributes that another one can overrule: its flag, and what the area is then. */
const OVERRULED = new Map([
  ['rel', { flag: AreaFlag.absolute, outcome: 'absolute' }],
  ['con', { flag: AreaFlag.overlay, outcome: 'overlaid' }],
  ['nopag', { flag: AreaFlag.paged, outcome: 'paged' }],
]);

function warnOfOverruled({ scanner }: Assembly, named: readonly Extent[], flags: number): void {
  for (const at of named) {
    const name = scanner.textAt(at);
    const rule = OVERRULED.get(name.toLowerCase());
    if (rule === undefined || (flags & rule.flag) === 0) continue;
    const message = `${name} is ignored: the other attributes make the area ${rule.outcome}`;
    scanner.warn('attributes', message, { at });
  }
}

function readDeclaration(assembly: Assembly): Declaration {
  const { scanner, objectRules } = assembly;
  if (!scanner.accept(OPEN)) return { flags: undefined, bank: NONE };
  const attributes = attributesOf(assembly);
  let flags = 0;
  let bank = NONE;
  const named: Extent[] = [];
  do {
    const word = scanner.expectWord('an attribute such as ABS or OVR');
    named.push(scanner.extentOf(word));
    const attribute = attributes.get(word.lower);
    if (attribute !== undefined) flags |= attribute.bits;
    else if (word.lower === 'bank' && objectRules.initialBanks) bank = readBank(assembly);
    else rejectAttribute(assembly, word, [...attributes.keys()]);
  } while (scanner.accept(COMMA));
  scanner.expect(CLOSE);
  warnOfOverruled(assembly, named, flags);
  return { flags: bank === NONE ? flags : flags | objectRules.bankFlag, bank };
}

function redeclare(assembly: Assembly, area: Area, { flags, bank }: Declaration, start: number): void {
  const { scanner, objectRules } = assembly;
  if (flags === undefined) return;
  const conflicts = objectRules.attributesAccumulate
    ? contradict(attributesOf(assembly), area.flags, flags) ||
      (bank !== NONE && area.bank !== NONE && bank !== area.bank)
    : flags !== area.flags;
  if (conflicts) {
    const hint = 'repeat the same attributes, or give none';
    scanner.error('m', `area '${area.name}' was declared with other attributes`, { at: scanner.since(start), hint });
    return;
  }
  area.flags |= flags;
  if (bank !== NONE) area.bank = bank;
}

function selectArea(assembly: Assembly): void {
  const { scanner, areas, state } = assembly;
  const name = scanner.expectWord('the name of an area');
  scanner.skipBlanks();
  const start = scanner.position;
  const declaration = readDeclaration(assembly);
  const area = areas.find(name.text) ?? areas.add(name.text, declaration.flags ?? 0);
  redeclare(assembly, area, declaration, start);
  state.namedArea = area;
  assembly.switchArea(area);
}

/** See `Context.selectArea`. */
export function enterArea(assembly: Assembly, name: string, attributes: readonly string[]): void {
  const { areas, state } = assembly;
  const known = attributesOf(assembly);
  let flags = 0;
  for (const attribute of attributes) {
    const bits = known.get(attribute)?.bits;
    if (bits === undefined) throw new RangeError(`'${attribute}' is not an attribute of an area`);
    flags |= bits;
  }
  state.namedArea = areas.find(name) ?? areas.add(name, flags);
  assembly.switchArea(state.namedArea);
}

function restoreArea(assembly: Assembly): void {
  const area = assembly.state.savedAreas.pop();
  if (area !== undefined) assembly.switchArea(area);
  else assembly.scanner.error('q', 'no area was saved with .psharea', { at: assembly.mnemonicExtent });
}

export const AREA_DIRECTIVES: Directives = { '.area': steering(selectArea) };

export const AREA_STACK_DIRECTIVES: Directives = {
  '.psharea': steering(({ state, output }) => state.savedAreas.push(output.area)),
  '.poparea': steering(restoreArea),
};
