import type { AssemblerDialect } from '../../assembler/dialect';
import { assemblerV544 } from '../5.44/assembler';

export const assemblerV550: AssemblerDialect = {
  ...assemblerV544,
  name: '5.50',
  editions: ['v550', ...assemblerV544.editions],
  syntax: {
    ...assemblerV544.syntax,
    hexadecimalMark: '@',
    decimalPoint: true,
    caretRadix: true,
    sevenBitEscapes: false,
    numericRadix: true,
    keywordArguments: true,
    commasEndArguments: true,
    emptyDataIsZero: true,
    stringSequences: true,
  },
  errors: { ...assemblerV544.errors, loneUnknownName: 'o', badDigit: 'ok' },
  commandLine: {
    flags: { ...assemblerV544.commandLine.flags, n: 'extraPasses' },
    firstNameIsOutput: false,
    keepsObjectExtension: true,
    outputSuffixOption: true,
  },
  ownDirectives: [
    ...assemblerV544.ownDirectives,
    '.psharea',
    '.poparea',
    '.enabl',
    '.dsabl',
    '.trace',
    '.ntrace',
    '.dl',
    '.long',
    '.blkl',
  ],
};
