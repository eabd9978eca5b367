import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchesWildcard } from '../src/linker/script/wildcard';
import { linkModules, modulesOf } from './support/scripts';

const MODULES = modulesOf({
  main: '.globl helper|.area CODE|start:: jsr helper|.area DATA|value:: .db 1,2|.area BSS|.ds 4',
  other: '.area CODE|helper:: rts',
});
const run = (script, options) => linkModules(MODULES, script, options);

/** Through a QUAD, which holds all 64 bits. */
function evaluate(expression) {
  const result = run(`SECTIONS { .x 0 : { QUAD(${expression}) } .rest 0x100 : { *(*) } }`);
  expect(result.messages).toEqual([]);
  return BigInt(`0x${result.bytes().slice(0, 16)}`);
}

describe('expressions', () => {
  it.each([
    ['0157255', 0xdeadn],
    ['4K + 1M', 0x101000n],
    ['$ff + 10h + 11b + 17o + 10d', 299n],
    ['0xFEDCBA9876540000 + 0x3211', 0xfedcba9876543211n],
    ['0xFEDCBA9876540001 - 0xFEDCBA9876540000', 1n],
    ['-7 / 2', 2n ** 64n - 3n],
    ['-1 > 0', 1n],
    ['1 + 2 * 3 << 1 | 1', 15n],
    ['6 ^ 3', 5n],
    ['0 ? missing : 2', 2n],
    ['helper-start', 9n],
    ['ALIGN(0xFEDCBA9876540001, 0x1000)', 0xfedcba9876541000n],
    ['SIZEOF(.rest) + LOG2CEIL(5) + MAX(1, 2)', 15n],
    ['DEFINED(start) + DEFINED(missing)', 1n],
  ])('%s', (expression, expected) => expect(evaluate(expression)).toBe(expected));

  it('agrees with 64-bit arithmetic', () => {
    const operations = {
      '+': (a, b) => a + b,
      '-': (a, b) => a - b,
      '*': (a, b) => a * b,
      '&': (a, b) => a & b,
      '|': (a, b) => a | b,
    };
    const number = fc.bigInt(0n, 2n ** 64n - 1n);
    fc.assert(
      fc.property(number, fc.constantFrom(...Object.keys(operations)), number, (left, operator, right) => {
        expect(evaluate(`${left} ${operator} 0x${right.toString(16)}`)).toBe(
          BigInt.asUintN(64, operations[operator](left, right)),
        );
      }),
    );
  });

  it('counts numbers in a section from its start', () => {
    const { symbols } = run(
      'SECTIONS { abs = 14; .all 0x100 : { *(*) rel = 14; fixed = ABSOLUTE(14); . = 0x20; end = .; } }',
    );
    expect(symbols).toMatchObject({ abs: 14, rel: 0x10e, fixed: 14, end: 0x120 });
  });

  it('settles chains of forward references', () => {
    const chain = Array.from({ length: 30 }, (_, index) => `s${index} = s${index + 1} + 1;`).join(' ');
    expect(run(`${chain} SECTIONS { .all 0x100 : { *(*) } s30 = SIZEOF(.all); }`).symbols.s0).toBe(40);
  });

  it("changes an object's symbol once, however many passes there are", () => {
    expect(run('early = late; SECTIONS { .all 0x100 : { *(*) } } helper += 1; late = 1;').symbols.helper).toBe(0x10a);
  });

  it('provides only what is used and not defined', () => {
    const { symbols } = run('PROVIDE(helper = 1); PROVIDE(unused = 2); PROVIDE(used = 3); copy = used;');
    expect(symbols).toMatchObject({ helper: 3, used: 3, copy: 3 });
    expect(symbols).not.toHaveProperty('unused');
  });

  it('follows a chain of PROVIDEs that only the script uses', () => {
    expect(run('PROVIDE(a = 1); PROVIDE(b = a + 1); PROVIDE(c = b + 1); d = c;').symbols).toMatchObject({ d: 3 });
  });
});

describe('errors', () => {
  it('shows the line, the column and a caret', () => {
    expect(run('SECTIONS\n{\n  .text : { *(CODE) } > rmo\n}\nMEMORY { rom (rwx) : o = 0, l = 1K }').rendered).toBe(
      [
        "script.ld:3:25: error: MEMORY has no region 'rmo'",
        '    3 |   .text : { *(CODE) } > rmo',
        '      |                         ^^^',
        "   help: did you mean 'rom'?\n",
      ].join('\n'),
    );
  });

  it.each([
    ['x = 1\ny = 2;', "1:6: error: expected ';' after the assignment"],
    ['x = (1;', "1:7: error: expected ')'"],
    ['x = 09;', "1:5: error: '09' is not a number"],
    ['x = 0x10000000000000000;', '1:5: error: the number does not fit in 64 bits'],
    ['x = 1 % 0;', '1:7: error: division by zero'],
    ['x = halper;', "did you mean 'helper'?"],
    ['x = SIZOF(.a);', "did you mean 'SIZEOF'?"],
    ['x = MAX(1);', 'MAX takes 2 arguments, not 1'],
    ['x = ADDR(.none);', "1:10: error: there is no output section '.none'"],
    ['a = b; b = a;', "1:5: error: 'b' has no value here"],
    ['x = x + 1;', "undefined symbol 'x'"],
    ['a + b = 3;', "1:1: error: 'a' is neither a command nor the start of an assignment"],
    ['SECTION { }', "did you mean 'SECTIONS'?"],
    ['/* open', '1:1: error: this comment is never closed'],
    ['// note', 'comments are written /* like this */'],
    ['ENTRY("x)', '1:7: error: this quotation mark is never closed'],
    ['SECTIONS { .a : { *(CODE) }', "1:10: error: the '{' of SECTIONS is never closed"],
    ['SECTIONS { .a { *(CODE) } }', "1:15: error: expected ':'"],
    ['SECTIONS { .a : { CODE } }', "write '*(CODE)'"],
    ['SECTIONS { .a : { . += SIZEOF(.a) + 1; } }', 'the layout depends on itself'],
    ['SECTIONS { .a ADDR(.b) : { *(*) } .b 5 : { } }', "non-constant expression for the address of '.a'"],
    ['SECTIONS { .a 8 : { *(*) . = 1; } }', 'cannot move backwards, from 0x0012 to 0x0009'],
    ['SECTIONS { .a : AT(1) { } AT> rom }', 'AT( ) and AT> cannot both be given'],
    ['SECTIONS { .a : { BYTE(1) . += 0x40000000; } = 0xFF }', 'over its limit of 256 MiB'],
    ['MEMORY { rom (rq) : o = 0, l = 1 }', "1:16: error: 'q' is not a region attribute"],
    ['MEMORY { a : o = 0, l = 1 a : o = 1, l = 1 }', "there is already a region 'a'"],
    ['PHDRS { a PT_LAOD; }', "did you mean 'PT_LOAD'?"],
    ['ASSERT(start == 1, "misplaced")', '1:1: error: assertion failed: misplaced'],
    ['SECTIONS { .a : { [ CODE ] } }', "write '*(section)'"],
    ['INSERT AFTER .text;', 'INSERT is not supported'],
    ['INCLUDE none.ld', "1:9: error: cannot find the script 'none.ld'"],
    ['INCLUDE script.ld', "'script.ld' includes itself"],
    ['INPUT(-lnone)', '1:7: error: cannot find -lnone'],
  ])('%j', (script, expected) => {
    const { program, rendered } = run(script);
    expect(rendered).toContain(expected);
    expect(program).toBeUndefined();
  });

  it('limits nesting and length', () => {
    expect(run(`x = ${'('.repeat(200_000)}1;`).messages).toEqual(['the expression is nested more than 200 deep']);
    expect(run(`x = ${'-'.repeat(200_000)}1;`).messages).toEqual(['the expression is nested more than 200 deep']);
    expect(run(`x = 1${'+1'.repeat(200_000)};`).messages).toEqual(['the expression has more than 2000 operations']);
    expect(run(`x = 1${'+1'.repeat(2000)};`).symbols.x).toBe(2001);
  });

  it('limits INCLUDE, and shows the chain', () => {
    const chain = (line) => Object.fromEntries(Array.from({ length: 12 }, (_, level) => [`${level}.ld`, line(level)]));
    const deep = run('INCLUDE 0.ld', { files: chain((level) => `INCLUDE ${level + 1}.ld`) });
    expect(deep.messages).toEqual(['INCLUDE is nested more than 10 deep']);
    expect(deep.diagnostics[0].notes).toHaveLength(10);
    const wide = chain((level) => (level < 9 ? `INCLUDE ${level + 1}.ld `.repeat(50) : ''));
    expect(run('INCLUDE 0.ld', { files: wide }).messages).toEqual(['more than 1000 INCLUDEs']);
  });

  it('says that VERSION has no effect', () => {
    const { program, messages } = run(
      'VERSION { V1 { global: a; local: *; extern "C++" { ns::*; "f(int)"; }; }; V2 { b; } V1; }',
    );
    expect(messages).toEqual(['VERSION has no effect: it concerns shared libraries only']);
    expect(program).toBeDefined();
  });
});

describe('damaged scripts', () => {
  const SCRIPT = `ENTRY(start) EXTERN(helper) OUTPUT_FORMAT("elf32-m68hc11") NOCROSSREFS(.one .two) INCLUDE part.ld
    MEMORY { rom (rx) : ORIGIN = 0xE000, LENGTH = 4K ram (!rx) : o = 0x40, l = size } REGION_ALIAS("flash", rom)
    PHDRS { code PT_LOAD FLAGS(5); data PT_LOAD AT(0xF000); }
    SECTIONS { .text : ALIGN(2) SUBALIGN(2) { KEEP(*(SORT(CODE))) . = ALIGN(8); SHORT(. - 2) FILL(0x55) . += 3; } > flash :code = 0xFF
      .data : { PROVIDE(first = .); *(EXCLUDE_FILE(other.rel) D?TA) } > ram AT> rom :data
      OVERLAY : AT(LOADADDR(.data) + 16) { .one { BYTE(1) } .two { LONG(first ? SIZEOF_HEADERS : 2) } } > ram
      .bss (NOLOAD) : { *(BSS COMMON) } > ram /DISCARD/ : { *(.note*) } }
    ASSERT(SIZEOF(.text) < LENGTH(rom), "full") VERSION { V { local: *; }; }`;
  const options = { files: { 'part.ld': 'size = 0x80;' }, gcSections: true };
  const tokens = SCRIPT.match(/[\w.]+|\s+|./g);

  function expectOutcome(script) {
    const { program, diagnostics, rendered } = run(script, options);
    expect(program === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    expect(rendered).not.toMatch(/NaN|\[object|\bundefined'|:undefined/);
    for (const { span } of diagnostics.filter(({ code, span }) => code === 'script' && span)) {
      expect(span.column).toBeLessThanOrEqual(span.text.length + 1);
    }
    program?.map();
  }

  it('start from one that links', () =>
    expect(run(SCRIPT, options).symbols).toMatchObject({ start: 0xe000, first: 0x40 }));

  it('give a diagnostic when cut short', () => {
    fc.assert(fc.property(fc.nat(SCRIPT.length), (length) => expectOutcome(SCRIPT.slice(0, length))));
  });

  it('give a diagnostic when tokens are lost, swapped or replaced', () => {
    const replacement = fc.oneof(
      fc.constantFrom('', '-1', '0', '0xFFFFFFFFFFFFFFFF', '1<<40', '.', '__proto__', ...tokens),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), replacement), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(edits, (changes) =>
        expectOutcome(changes.reduce((all, [at, text]) => all.with(at, text), tokens).join('')),
      ),
      { numRuns: 600 },
    );
  });

  it('give a diagnostic whatever their numbers are', () => {
    const number = fc.constantFrom(
      '0',
      '1',
      '3',
      '-1',
      '0xFFFF',
      '0x10000',
      '(1 << 47)',
      '(1 << 53) + 1',
      '(1 << 63)',
      '.',
      'start',
    );
    fc.assert(
      fc.property(fc.infiniteStream(fc.option(number, { freq: 2 })), (numbers) =>
        expectOutcome(SCRIPT.replace(/\b\d\w*/g, (text) => numbers.next().value ?? text)),
      ),
      { numRuns: 200 },
    );
  });
});

it('matches wildcards as a regular expression does, without its backtracking', () => {
  const parts = { a: 'a', b: 'b', '*': '.*', '?': '.', '[a-b]': '[ab]', '[!a]': '[^a]', '\\*': '\\*' };
  const name = fc.string({ unit: fc.constantFrom('a', 'b', '*', '/'), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...Object.keys(parts)), { maxLength: 5 }), name, (pattern, text) => {
      expect(matchesWildcard(pattern.join(''), text)).toBe(
        new RegExp(`^${pattern.map((part) => parts[part]).join('')}$`).test(text),
      );
    }),
    { numRuns: 2000 },
  );
  expect(matchesWildcard(`${'*a'.repeat(50)}b`, 'a'.repeat(500))).toBe(false);
});
