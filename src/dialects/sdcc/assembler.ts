import type { AssemblerDialect, ObjectRules } from '../../assembler/dialect';
import { AreaFlag } from '../../object/area-flags';
import { listingSdcc } from '../../reports/listing/layouts';
import { assemblerV2, objectsV2 } from '../2.0/assembler';
import { assemblerV544 } from '../5.44/assembler';
import { extendedObjects } from '../5.44/objects';
import { ERROR_TEXTS } from '../error-texts';
import { unsupportedCpu } from './ports';

const objects: ObjectRules = {
  ...objectsV2,
  format: 'sdcc',
  maxAddressBytes: 4,
  areaAttributes: { ...objectsV2.areaAttributes, abs: { bits: AreaFlag.absolute, chosen: 0 } },
  boundaries: 'local',
  marksNeedListing: false,
  originStartsArea: true,
  areaNamesKeepCase: true,
  copiesRemarks: true,
};

export const assemblerSdcc: AssemblerDialect = {
  name: 'sdcc',
  editions: ['sdas', 'v5', 'v2'],
  caseSensitive: true,
  predefinedAsLabels: false,
  localsStayLocal: false,
  includeSearch: 'source',
  syntax: {
    ...assemblerV2.syntax,
    otherEscapes: 'kept',
    closingQuotes: true,
    shiftSelectsByte: true,
    chainedStatements: false,
    externalAliases: false,
  },
  objects: [objects],
  extendedObjects,
  listing: {
    ...assemblerV544.listing,
    listsExpansions: true,
    listsListDirectives: true,
    macroCallShowsAddress: true,
  },
  layout: listingSdcc,
  errors: {
    ...assemblerV2.errors,
    heading: (codes, file, line) =>
      [...codes].map((code) => `${file}:${line}: Error: <${code}> ${ERROR_TEXTS[code] ?? ''}`),
    loneUnknownName: 'q',
    badDigit: 'q',
    singleElse: false,
  },
  commandLine: {
    flags: {
      ...assemblerV2.commandLine.flags,
      z: 'caseBlind',
      b: 'showSubstitutions',
      c: 'noCycles',
      u: 'ignoreListControl',
      i: 'includeFolder',
      n: 'linkGlobalAssignments',
      j: 'noiceSymbols',
      y: 'sourceDebugging',
    },
    firstNameIsOutput: true,
    keepsObjectExtension: true,
    outputSuffixOption: false,
  },
  ownDirectives: ['.optsdcc', '.df', '.uleb128', '.sleb128'],
  unsupportedCpu,
};
