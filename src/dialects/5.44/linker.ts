import { placeInSequence } from '../../linker/classic/sequence';
import type { LinkerDialect } from '../../linker/dialect';
import type { AreaDraft, SymbolTable } from '../../linker/model';
import { mapV5 } from '../../reports/map/layouts';
import { digits, unsigned } from '../../support/int';
import { linker200 } from '../2.0/linker';

/** `a_AREA` and `l_AREA`, and for each piece its start `s_AREA_n` and its boundary `m_AREA_n`. */
function defineBounds({ name, address, size, pieces }: AreaDraft, symbols: SymbolTable): void {
  symbols.define(`a_${name}`, address, 'linker');
  symbols.define(`l_${name}`, size, 'linker');
  pieces.forEach((piece, index) => {
    symbols.define(`m_${name}_${index + 1}`, piece.area.alignment, 'linker');
    symbols.define(`s_${name}_${index + 1}`, piece.address, 'linker');
  });
}

export const linker544: LinkerDialect = {
  ...linker200,
  name: '5.44',
  caseSensitive: true,
  valueBits: 0,
  misreadsBranchAddends: false,
  symbolBits: 0,
  absoluteSymbolOwner: 'last',
  place: placeInSequence,
  defineBounds,
  messages: {
    ...linker200.messages,
    errorPrefix: '?ASlink-Error-',
    basePrefix: '?ASlink-Error-',
    pagedAreaPrefix: '?ASlink-Error-',
    cannotOpen: (path) => `?ASlink-Error-<cannot open> : "${path}"`,
    unknownFlag: (letter) => `?ASlink-Warning-Unkown option -${letter} ignored`,
    conflictingFlags: (area, attribute) => `?ASlink-Error-Conflicting ${attribute} flags in area ${area}`,
    offsetIndent: 5,
    referenceLag: () => 0,
    offsetText(offset, addressBytes, radix) {
      const width = digits(2 ** (addressBytes * 8) - 1, radix).length;
      return digits(unsigned(offset, addressBytes * 8), radix, width).padStart(11);
    },
  },
  records: {
    intelLength: 32,
    motorolaLength: 32,
    upperAddress: 'address-field',
    restatesUpper: 'named-banks',
    breaksAtEmptyAreas: true,
    splitsAt64K: false,
    startAddress: 'type-3',
    fullWidth: true,
  },
  reports: { map: mapV5, copiesDebugLines: true, readsHints: true, relocatesHexOnly: false, repeatsFaults: true },
  commands: {
    ...linker200.commands,
    flags: {
      ...linker200.commands.flags,
      z: 'ignoreCase',
      t: 'coco',
      j: 'noice',
      y: 'sdcdb',
      o: 'emit',
      v: 'omit',
      h: 'help',
    },
    numberedFlags: ['map', 'intel'],
    replacesExtensions: false,
    firstNameIsOutput: true,
    namesFollowCommandFile: true,
    echoPrefix: 'ASlink >> ',
    extensions: { intel: ['.ihx', '.i86', '.i86'], motorola: ['.s19', '.s28', '.s37'], coco: ['.bin', '.bi3', '.bi4'] },
  },
};
