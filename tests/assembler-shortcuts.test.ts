/** Known statements, holes and patches must give what reading every line three times gives. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleModule } from '../src/assembler';
import { KnownStatements } from '../src/assembler/known-statements';
import { productsOf } from '../src/assembler/products';
import { toolsetFor } from '../src/dialects/assembler';
import { DIALECT_NAMES } from '../src/dialects/names';
import { readerOf } from '../src/source/files';
import { CPUS, readHeading } from './support/annotated';
import { ROOT } from './support/project';

const dialect = fc.constantFrom(...DIALECT_NAMES);

function outcomeOf(toolset, content, options, memo) {
  const request = { sources: [{ path: 'p', content }], reader: readerOf(), options, wantsListing: true, ...memo };
  const assembled = assembleModule(toolset, request);
  const reports = { date: new Date(0), relocationMarks: 2 };
  const { listing } = productsOf(assembled, true, toolset.dialect, { listing: true }, reports);
  return { listing: Buffer.from(listing).toString(), module: assembled.module, diagnostics: assembled.diagnostics };
}

/** Gives the diagnostics. */
function expectSameOutcome(toolset, content, options = {}, knownStatements = undefined) {
  const thorough = outcomeOf(toolset, content, options, { withoutMemo: true });
  expect(outcomeOf(toolset, content, options, { knownStatements })).toEqual(thorough);
  return thorough.diagnostics;
}

const name = fc.constantFrom('a', 'b', 'c', 'v', 'w', 'ext', '1$', '.');
const operand = fc.oneof(name, fc.constantFrom('0', '3', '0x100', 'b-a', 'v+1', '(c-b)&3', '<a', '>b'));
const statement = fc.oneof(
  fc.constantFrom(
    'a:',
    'b:',
    'c::',
    '1$:',
    '',
    'nop',
    '.even',
    '.else',
    '.endif',
    '.endm',
    '.radix x',
    '.area X',
    '.area Y (ABS)',
  ),
  fc.constantFrom(
    '.macro m p,?q\nq: .db p\nbra q\n.endm',
    '.if 1',
    '.globl ext',
    '.setdp',
    '.nlist',
    '.list',
    '.define w /3/',
  ),
  ...[3, 1].map((weight, index) => ({
    weight,
    arbitrary: fc
      .tuple(
        fc.constantFrom(
          ...[
            ['ldaa', 'ldx #', 'bra', '.db', '.dw', 'v =', 'w ='],
            ['.blkb', '.org', '.if', '.ifdef', 'm', '.iif', '. = .+'],
          ][index],
        ),
        operand,
      )
      .map((parts) => parts.join(' ')),
  })),
);
const program = fc.array(statement, { minLength: 5, maxLength: 40 }).map((lines) => lines.join('\n'));

/** These have no faults as a rule, so they take the short second pass, which the programs above seldom reach. */
const soundProgram = fc
  .array(
    fc.constantFrom(
      ...['nop', 'nop ; again', 'ldaa #10', '.db 10,";"', '.radix x', '.radix d', '.setdp', '.area X', '.blkb 2', ''],
      ...[
        'v = v+1',
        '.db v',
        '.db v+late',
        'ldaa late',
        'ldx #last',
        'jmp last+v',
        'jsr ext',
        'jsr last',
        'ldaa #>ext',
      ],
      ...[
        'bra 1$',
        '2$: nop',
        '3$: bra 1$',
        'bra .',
        'ldx #.',
        '.dw .,1$',
        '.local ext\n.globl ext',
        '.macro nop\n.db 9\n.endm\nnop\n.mdelete nop',
        'twice',
      ],
    ),
    { maxLength: 12 },
  )
  .map(
    (lines) =>
      `.globl ext,last\nv=0\n.macro twice ?q\nbra q\nq: nop\n.endm\n${lines.join('\n')}\n1$: nop\nlast: nop\nlate=5`,
  );

test.each([
  ['any program', program],
  ['a sound program', soundProgram],
])('the shortcuts hold for %s', (_, programs) => {
  const cpu = CPUS.find((each) => each.name === '6811');
  fc.assert(
    fc.property(programs, dialect, (content, dialectName) => {
      expectSameOutcome(toolsetFor(cpu, dialectName), content);
    }),
    { numRuns: 600 },
  );
});

/** Instructions whose encoding depends on an operand's value. */
const SIZED_BY_VALUE = {
  6811: ['ldaa %', 'jsr %', 'bset *%,#v', 'ldaa %,x'],
  6809: ['lda %', 'lda %,x', 'lda [%,y]', 'leax %,pcr'],
  6812: ['ldaa %', 'ldaa %,x', 'movb #v,%'],
  6500: ['lda %', 'lda %,x', 'lda #%'],
  stm8: ['ld a,%', 'mov %,v', 'ld a,(%,x)'],
  h8: ['mov.b @%,r0l'],
};

test.each(Object.entries(SIZED_BY_VALUE))('the shortcuts hold for named constants on the %s', (cpuName, shapes) => {
  const cpu = CPUS.find((each) => each.name === cpuName);
  const value = fc.constantFrom(
    'v',
    'v',
    'w',
    'w',
    'v+w',
    '3',
    '100',
    '300',
    'late',
    'first',
    'last',
    'ext',
    '.__.CPU.',
  );
  const instruction = fc.tuple(fc.constantFrom(...shapes), value).map(([shape, text]) => shape.replace('%', text));
  const other = fc.constantFrom(
    ...['v = 300', 'w = 4', 'w = .-first', 'w = late', 'w:', 'ext = 7', '.setdp', '.setdp 0,X', '.area X', '.db v,w'],
    ...['.if late\nw = 200\n.endif', '.ifeq .-first-4\nv = 90\n.endif', '1$: .db w'],
  );
  const module = fc
    .tuple(fc.array(instruction, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, 5, 20, 400))
    .chain(([few, start]) =>
      fc
        .array(fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...few) }, other), { minLength: 4, maxLength: 14 })
        .map((lines) => `.globl ext\nv = ${start}\nw = v\nfirst:\n${lines.join('\n')}\nlast:\nlate = last-first`),
    );
  fc.assert(
    fc.property(fc.array(module, { minLength: 3, maxLength: 3 }), dialect, (modules, name) => {
      const shared = new KnownStatements();
      for (const content of modules) expectSameOutcome(toolsetFor(cpu, name), content, {}, shared);
    }),
    { numRuns: 100 },
  );
});

const NUMBER = /(?<![\w$.])\d\w*(?![\w$])/g;
const CPU_TESTS = path.join(ROOT, 'asm-tests/cpus');
const SOURCES = fs
  .readdirSync(CPU_TESTS, { recursive: true })
  .filter((file) => file.endsWith('.asm'))
  .map((file) => ({
    ...readHeading(path.join(CPU_TESTS, file)),
    text: fs.readFileSync(path.join(CPU_TESTS, file), 'utf8'),
  }));

/** A CPU's tested instructions, each with `%` in place of its last number. */
function shapesOf(cpu) {
  const lines = SOURCES.filter((source) => source.cpu === cpu.name).flatMap(
    ({ text }) => text.match(/^\t[a-z][^;\n]*/gm) ?? [],
  );
  const shapes = lines.flatMap((line) => {
    const last = [...line.matchAll(NUMBER)].at(-1);
    return last ? [`${line.slice(0, last.index)}%${line.slice(last.index + last[0].length).trimEnd()}`] : [];
  });
  return [...new Set(shapes)];
}

/** Names that are registers or conditions somewhere. Each also starts the names of symbols of every sort. */
const KEYWORDS = ['a', 'b', 'c', 'x', 'hl', 'sp', 'nz', 'r0', 'pc', 'ix', 'dptr'];
const SORTS = ['', '_above', '_below', '_extern', '_public', '_small', '_late', '_far', '_unknown'];
const declare = (write) => KEYWORDS.map(write).join('\n');
const HEAD = [
  declare((name) => `.globl ${name}_extern, ${name}_public\n${name}_small = 5`),
  `.area FAR\n.blkb 300\n${declare((name) => `${name}_far:`)}\n.area NEAR`,
  `${declare((name) => `${name}_above:`)}\n1$:`,
].join('\n');
const TAIL = `2$:\n${declare((name) => `${name}_below: ${name}_public:\n${name}_late = 6`)}`;

const reference = (keyword) =>
  fc
    .tuple(
      fc.constantFrom('1$', '2$', ...SORTS.map((sort) => keyword + sort)),
      fc.constantFrom('', '', '', '+2', '-2', '+18', '+200', '+40000', ' +1', '+0x10', '*2', '(ix)', ' ; remark'),
    )
    .map((parts) => parts.join(''));

/** They start alike, so that one's opening is another's. */
const number = fc.constantFrom(
  ...[
    '0',
    '07',
    '0x7',
    '0x7F',
    '0xff',
    '0X10',
    '0x100',
    '0x7FFF',
    '0x8000',
    '0x12345',
    '0x',
    '0xZ',
    '0b1',
    '0h1F',
    '0.',
  ],
  ...['1', '12', '127', '128', '199', '1000', '100000', '1F', '1_', '1$', '1.', '1+1', '1+0', '1 ; remark', '1 2'],
);

const WITH_USUAL_SYNTAX = CPUS.filter(
  (cpu) => toolsetFor(cpu, '2.0').target.syntax === undefined && shapesOf(cpu).length > 0,
);

test.each(WITH_USUAL_SYNTAX)(
  'the shortcuts hold for the instructions of the $name with any symbol or number',
  (cpu) => {
    const shapes = shapesOf(cpu);
    const family = fc
      .tuple(fc.constantFrom(...shapes), fc.constantFrom(...KEYWORDS), fc.constantFrom('', '', '', '.radix x\n'))
      .chain(([shape, keyword, setting]) =>
        fc
          .oneof(
            ...[reference(keyword), number, fc.oneof(reference(keyword), number)].map((each) =>
              fc.array(each, { minLength: 8 }),
            ),
          )
          .map((references) => setting + references.map((text) => shape.replace('%', () => text)).join('\n')),
      );
    fc.assert(
      fc.property(
        fc.array(family, { minLength: 3, maxLength: 4 }),
        dialect,
        fc.boolean(),
        (families, name, undefinedGlobal) => {
          const toolset = toolsetFor(cpu, name);
          const lines = [HEAD, ...families, TAIL].join('\n').split('\n');
          const faulty = new Set(
            expectSameOutcome(toolset, lines.join('\n'), { undefinedGlobal }).map(({ span }) => span.line),
          );
          // Only a program without faults takes the short second pass.
          expectSameOutcome(toolset, lines.filter((_, index) => !faulty.has(index + 1)).join('\n'), {
            undefinedGlobal,
          });
        },
      ),
      { numRuns: 45 },
    );
  },
);

test.each([
  ['a condition that was a symbol in the line before', 'z80', 'c: nop\njp c+1\njp c\njp c+2'],
  ['a predefined symbol after a label that starts alike', '8051', 'P: ljmp P\nljmp PSW\nljmp P0+1'],
  ['a size that only the first pass gives', '6811', '.db v\nv = far-first\nfirst: jsr first\njsr far\nfar:'],
  ['a condition that flips in the last pass', '6809', '.ifeq a\nlda 300,x\n.endif\nlda 3,x\nlda 3,x\na = b\nb = 1'],
  ['a constant that becomes a label', '6811', '.db v\nv = end-top\ntop:\nw = 4\nldaa w\nw:\nldaa w\nend:'],
  ['an assignment to a mnemonic', 'z80', '.a: call .a\ncall .equ+5\n.dw call'],
  ['code that passes the top of memory', 'z80', '.area A (ABS)\n.org 0xFFF8\ntop: call top\ncall top+1\ncall top+2'],
])('the shortcuts hold for %s', (_, cpuName, content) => {
  const cpu = CPUS.find((each) => each.name === cpuName);
  for (const name of DIALECT_NAMES) expectSameOutcome(toolsetFor(cpu, name), content);
});
