/** SDCC's five linkers, which are one program that looks at the name it was called by. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { RecordStyle } from '../../image/style';
import { portOf } from '../../linker/checks/machine';
import type { CommandStyle } from '../../linker/command-style';
import type { LinkerDialect, ReportStyle } from '../../linker/dialect';
import type { LinkModule } from '../../linker/model';
import { nameOf, placeOfSymbol } from '../../linker/places';
import { SdccAreaFlag } from '../../object/area-flags';
import type { ObjectModule } from '../../object/model';
import { mapSdcc } from '../../reports/map/layouts';
import { writeMemory6808 } from '../../reports/memory/mem-6808';
import { writeMemory8051 } from '../../reports/memory/mem-8051';
import { linker200 } from '../2.0/linker';
import { linker544 } from '../5.44/linker';
import { place8051 } from './linker/mcs51';
import { place6808, placeGameBoy, placeStm8, placeZ80 } from './linker/one-space';
import { spaceOfFlags } from './linker/spaces';
import { type Cpu, FAMILIES, familyOf, unsupportedPort } from './ports';

function checkPort(cpu: Cpu, module: LinkModule): Diagnostic | undefined {
  const port = portOf(module.object);
  const family = familyOf(port);
  if (port === undefined || family?.cpu === cpu) return undefined;
  if (family === undefined) {
    const hint = `the supported ports are ${FAMILIES.flatMap(({ ports }) => ports).join(', ')}`;
    return {
      severity: 'error',
      code: 'machine',
      message: unsupportedPort(port),
      file: nameOf(module),
      hint,
    };
  }
  return {
    severity: 'warning',
    code: 'machine',
    message: `this object is for a different CPU, ${port}, than ${familyOf(cpu)?.command} links for`,
    ...placeOfSymbol(module, ''),
    hint: `link it with ${family.command}`,
  };
}

const commands: CommandStyle = {
  ...linker544.commands,
  flags: { ...linker544.commands.flags, r: 'nothing' },
  numberedFlags: ['map'],
  commandExtensions: ['.lnk', '.lk'],
  oneNamePerLine: true,
  namesFollowCommandFile: false,
  refusesDebugFile: true,
  linksWholeArchives: true,
  extensions: linker200.commands.extensions,
};

const records: RecordStyle = { ...linker200.records, intelLength: 32, breaksAtEmptyAreas: true };
const reports: ReportStyle = {
  ...linker200.reports,
  map: mapSdcc,
  relocatesHexOnly: false,
  leavesUnmarkedRows: true,
  repeatsFaults: true,
};

const MEMORY_FLAGS = {
  I: 'internalRam',
  X: 'externalRam',
  C: 'code',
  M: 'memorySummary',
  r: 'banked',
  // Older command files have it, to ask for the packing of internal RAM that is now always done.
  Y: 'nothing',
} as const;

/** On the Game Boy, bits 16 to 23 number the ROM bank of 16 KiB that is seen at 0x4000. */
function cartridgeAddress(address: number): number {
  return address > 0x10000 ? (((address >> 16) & 0xff) - 1) * 0x4000 + (address & 0xffff) : address;
}

function sdld(cpu: Cpu, flags: CommandStyle['flags'], differences: Partial<LinkerDialect>): LinkerDialect {
  return {
    ...linker200,
    name: 'sdcc',
    cpu,
    caseSensitive: true,
    redefinition: 'same-absolute',
    absoluteSymbolOwner: 'last',
    symbolBits: 0,
    misreadsBranchAddends: false,
    warnsOfLibraries: true,
    membersBesideList: true,
    checksAttributes: false,
    pagedAreas: 'anywhere',
    checkModule: (module) => checkPort(cpu, module),
    messages: {
      ...linker200.messages,
      basePrefix: 'ASlink-Warning-',
      quote: "'",
      libraryFile: '<missing>',
      referenceLag: (kind, module) =>
        kind.check === 'block'
          ? 2
          : cpu === '8051' || cpu === 'stm8'
            ? 1
            : linker200.messages.referenceLag(kind, module),
      cannotOpen: linker544.messages.cannotOpen,
      unknownFlag: (letter) => `Unknown option -${letter} ignored`,
      conflictingFlags: (area) => `Conflicting flags in area ${area.padStart(8)}`,
      offsetText: linker544.messages.offsetText,
    },
    records,
    reports,
    commands: { ...commands, flags: { ...commands.flags, ...flags } },
    ...differences,
  };
}

const SDCC_LINKERS: readonly LinkerDialect[] = [
  sdld(
    '8051',
    { ...MEMORY_FLAGS, S: 'stack' },
    {
      place: place8051,
      reports: { ...reports, memory: writeMemory8051 },
      // Its direct addresses may carry a bit number above them.
      page0Faults: 'ignored',
      pagedAreas: 'stay-in-page',
      spaceOf: ({ area }) => spaceOfFlags(area.flags),
    },
  ),
  sdld('z80', {}, { place: placeZ80, checksAttributes: true, windowBits: 16 }),
  sdld(
    '6808',
    { ...MEMORY_FLAGS, E: 'elf' },
    { place: place6808, reports: { ...reports, memory: writeMemory6808 }, page0Faults: 'warning' },
  ),
  sdld(
    'gb',
    {},
    {
      place: placeGameBoy,
      checksAttributes: true,
      windowBits: 16,
      romAddress: cartridgeAddress,
      records: { ...records, splitsAt64K: false },
    },
  ),
  sdld('stm8', { E: 'elf' }, { place: placeStm8 }),
];

/** By a CPU's name, or by that of one of its ports. */
export const sdccLinker = (name: string): LinkerDialect | undefined =>
  SDCC_LINKERS.find((linker) => linker.cpu === familyOf(name)?.cpu);

/** Compiled objects name their port. Hand-written ones give it away by their byte order, width and attributes. */
function guessCpu(modules: readonly ObjectModule[]): Cpu {
  const named = modules.map((module) => familyOf(portOf(module) ?? module.cpu)).find((family) => family !== undefined);
  if (named) return named.cpu;
  if (modules[0]?.byteOrder === 'little') return 'z80';
  if (modules[0]?.addressBytes === 2) return '6808';
  const spaces = SdccAreaFlag.code | SdccAreaFlag.externalData | SdccAreaFlag.bit;
  return modules.some((module) => module.areas.some((area) => area.flags & spaces)) ? '8051' : 'stm8';
}

/** For a CPU that SDCC has no port for: none of the ports' rules of placement apply. */
const otherCpuLinker = (): LinkerDialect => sdld('z80', {}, { cpu: undefined, checkModule: () => undefined });

/** Takes every port's flags, and becomes the linker for the objects that it is given. */
export const anySdccLinker: LinkerDialect = sdld(
  '8051',
  { ...MEMORY_FLAGS, S: 'stack', E: 'elf' },
  {
    cpu: undefined,
    forModules: (modules) =>
      modules[0]?.format === 'extended' ? otherCpuLinker() : (sdccLinker(guessCpu(modules)) as LinkerDialect),
  },
);
