/** The objects and the scripts that link-scripts-ld.test.ts gives to both linkers. */

const section = (name, flags, alignment, label, body) =>
  `.section ${name},${flags}\n.balign ${alignment}\n.globl ${label}\n${label}: ${body}\n`;
const CODE = '"ax",@progbits';
const DATA = '"aw",@progbits';
const CONSTANTS = '"a",@progbits';
const ZEROS = '"aw",@nobits';

export const SOURCES = {
  a: [
    section('.text', CODE, 1, '_start', 'call b_code; movl $a_data, %eax; ret'),
    section('.text.zeta', CODE, 4, 'a_zeta', 'ret'),
    section('.rodata', CONSTANTS, 2, 'a_constant', '.ascii "first"'),
    section('.data', DATA, 4, 'a_data', '.long a_constant, b_zeros; .byte 1'),
    section('.bss', ZEROS, 8, 'a_zeros', '.skip 11'),
    section('.table.20', CONSTANTS, 2, 'a_row', '.byte 20'),
    '.comm a_common, 6, 4\n',
  ].join(''),
  b: [
    section('.text', CODE, 16, 'b_code', 'movl b_data, %eax; ret'),
    section('.text.alpha', CODE, 8, 'b_alpha', 'jmp a_zeta'),
    section('.rodata', CONSTANTS, 1, 'b_constant', '.ascii "second"'),
    section('.data', DATA, 8, 'b_data', '.long _start; .byte 2, 3'),
    section('.bss', ZEROS, 4, 'b_zeros', '.skip 5'),
    section('.table.3', CONSTANTS, 4, 'b_row', '.byte 3, 3'),
    '.comm b_common, 3, 1\n.hidden b_row\n',
  ].join(''),
  user: section('.data', DATA, 1, 'wishes', '.long wanted, hidden, b_data'),
  caller: section('.text', CODE, 1, 'caller', 'call ping'),
  ping: section('.text', CODE, 1, 'ping', 'call pong'),
  pong: section('.text', CODE, 1, 'pong', 'call last'),
  last: section('.text', CODE, 1, 'last', 'ret'),
  table: section('.rodata', CONSTANTS, 1, 'table', '.byte 7'),
  spare: section('.text', CODE, 1, 'spare', 'int3'),
  boot: ['.multiboot', '.remarks', '.stray']
    .map((name) => section(name, '""', 1, `in${name}`, '.long 0x1BADB002'))
    .join(''),
  hooks: [
    section('.init_array.200', '"aw",@init_array', 4, 'late', '.long 200'),
    section('.init_array.99', '"aw",@init_array', 4, 'early', '.long 99'),
    section('plugins', DATA, 4, 'plugin', '.long __start_plugins, __stop_plugins'),
  ].join(''),
};

const cFile = (name, other) => `
  void ${other}(const char *, double);
  void ${name}(const char *text, double x) { ${other}("world", 2.5); ${other}("hello ${name} and world", x * 2.5); }
  void ${name}_unused(void) { ${other}("a string that is long enough for gcc to align it", 0.1); ${other}((char *)L"wide", 1); }`;

/** Compiled with optimisation, they have mergeable strings and constants, unwind tables and property notes. */
export const C_SOURCES = { left: cFile('left', 'right'), right: cFile('right', 'left') };

const REST = '.data : { *(.data) } .rodata : { *(.rodata .table.*) } .bss : { *(.bss COMMON) }';
const TEXT = '.text 0x1000 : { *(.text .text.*) }';
const PLAIN = `SECTIONS { ${TEXT} ${REST} }`;
const MEMORY = 'MEMORY { rom (rx) : ORIGIN = 0x10000, LENGTH = 4K  ram (w) : org = 0x200000, len = 1M }';
/** ld's own empty sections would come between those of an overlay, and cost them their load addresses. */
const NO_STUBS = '/DISCARD/ : { *(.rel.* .rela.* .iplt .igot.plt .got .got.plt) }';
const inText = (contents) => ({ script: `SECTIONS { .text 0x1000 : { ${contents} *(.text .text.*) } ${REST} }` });

export const CASES = {
  numbers: {
    script: `${PLAIN} a = 0157255; b = 57005; c = 0xdead; d = -57005; e = 4K; f = 2M; g = $ff; h = 10h; i = 101b;`,
  },
  'names and comments': {
    script: `/* one\ntwo */ ${PLAIN} # three\n "with a space" = 9; "SECTIONS" = "with a space" + 1; a-b = 2;`,
  },
  operators: {
    script: `${PLAIN} a = 2 + 3 * 4 - 10 / 3 % 2; b = 1 << 4 | 6 & 3; c = -7 / 2; d = 256 >> 2 + 1; e = ~5 & 0xff; f = !0 + !7;
      g = (1 < 2) + (2 <= 2) * 2 + (3 > 4) * 4 + (4 >= 5) * 8 + (1 == 1) * 16 + (1 != 1) * 32; h = 0 || 2 && 3; i = 0 ? 1 : 0 ? 2 : 3;`,
  },
  'compound assignments': {
    script: `${PLAIN} x = 5; x += 3; x -= 1; x *= 6; x /= 2; x |= 64; x &= 0x7d; x <<= 3; x >>= 1;`,
  },
  'forward references': { script: `early = late + SIZEOF(.data); ${PLAIN} late = ADDR(.bss) + b_code;` },
  'section-relative values':
    inText(`*(.text) rel = 14; abs = ABSOLUTE(14); copy = abs; low = . & 0xf; span = . - _start;
      . = 0x40; . = ABSOLUTE(0x1050); . += 3; top = MAX(., 0x60);`),
  SANE_EXPR: { script: `LD_FEATURE("SANE_EXPR") ${PLAIN} low = b_data & 0xf;` },
  functions: {
    script: `${MEMORY} SECTIONS { .text : { *(.text .text.*) a = ALIGN(64); b = NEXT(128); c = BLOCK(32); } > rom
      .data : { *(.data) } > ram AT> rom  .rodata : { *(.rodata .table.*) } > rom
      d = ADDR(.data); e = LOADADDR(.data); f = SIZEOF(.data); g = ALIGNOF(.text); h = ORIGIN(ram) + LENGTH(ram);
      i = MAX(3, 9) + MIN(3, 9); j = ALIGN(13, 8); k = LOG2CEIL(1000); known = DEFINED(b_code) + 2 * DEFINED(nothing);
      m = CONSTANT(MAXPAGESIZE); n = SEGMENT_START("text-segment", 0x1234); b_code = DEFINED(b_code) ? b_code : 1; }`,
  },
  SIZEOF_HEADERS: {
    script: `SECTIONS { . = 0x400000 + SIZEOF_HEADERS; .text : { *(.text .text.*) } . = 0x600000; ${REST} }`,
  },
  'PROVIDE and HIDDEN': {
    args: 'a.o b.o user.o',
    script: `${PLAIN} PROVIDE(wanted = chained + 1); PROVIDE(chained = 0x77); PROVIDE(unwanted = 1); PROVIDE(b_data = 2);
      PROVIDE_HIDDEN(hidden = 5); HIDDEN(secret = 6); shown = secret;`,
  },
  'an assignment over a definition': { script: `${PLAIN} b_zeros = 0x4444;` },
  ASSERT: { script: `${PLAIN} ASSERT(SIZEOF(.text) > 0, "no code") x = ASSERT(7, "zero");` },
  'files and wildcards': {
    script: `SECTIONS { .one 0x100 : { b.o(.text) [a-b].o(.text.?eta) } .two : { ?.o(.rodata .t*e.[0-9]) } .three : { a.o } .four : { *.o } }`,
  },
  'a file that only the script names': {
    args: 'a.o',
    script: `SECTIONS { .first 0x800 : { b.o(.data) } ${TEXT} ${REST} }`,
  },
  EXCLUDE_FILE: inText('*(EXCLUDE_FILE(a.o) .rodata .table.*) EXCLUDE_FILE(*b.o) *(.data)'),
  SORT: inText(
    '*(SORT(.text.*)) *(SORT_BY_ALIGNMENT(.table.*)) *(SORT_BY_NAME(SORT_BY_ALIGNMENT(.data))) *(SORT_NONE(.rodata))',
  ),
  'SORT of files': { args: 'b.o a.o', ...inText('SORT(*)(SORT(.rodata))') },
  'SORT_BY_INIT_PRIORITY and section bounds': {
    args: 'a.o b.o hooks.o',
    script: `SECTIONS { ${TEXT} .init_array : { KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*))) } ${REST} }`,
  },
  INPUT_SECTION_FLAGS: inText('INPUT_SECTION_FLAGS(SHF_ALLOC & !SHF_WRITE & !SHF_EXECINSTR) *(.rodata .data .table.*)'),
  'sections without flags': {
    args: 'a.o b.o boot.o',
    script: `SECTIONS { .text 0x1000 : { *(.multiboot) *(.text .text.*) } .remarks : { *(.remarks) } ${REST} }`,
  },
  COMMON: { script: `SECTIONS { ${TEXT} .data : { b.o(COMMON) *(.data) } .bss : { *(COMMON) *(.bss) } }` },
  '/DISCARD/': { script: `SECTIONS { /DISCARD/ : { *(.table.* .text.*) } ${TEXT} ${REST} }` },
  'data statements': inText(
    'BYTE(0x111) SHORT(-2) LONG(b_data + 1) QUAD(0xFEDCBA9876540000) SQUAD(-3) LONG(.) CONSTRUCTORS',
  ),
  fills: {
    script: `SECTIONS { .text 0x1000 : { *(.text) . += 5; FILL(0xAABBCC) . += 7; FILL(1 + 1) *(.text.*) *(.bss) . = ALIGN(32); } = 0x1234
      ${REST} }`,
  },
  'padding without a fill': inText('BYTE(1) . += 23;'),
  'addresses and alignments': {
    script: `SECTIONS { .text 0x1001 : { *(.text .text.*) } .data BLOCK(0x100) : { *(.data) } .rodata : ALIGN(64) SUBALIGN(16) { *(.rodata) }
      . = ALIGN(0x1000) + 4; .table ALIGN(8) : { *(.table.*) } .bss : { *(.bss COMMON) } }`,
  },
  'empty sections': {
    script: `SECTIONS { ${TEXT} .none : ALIGN(256) { *(.none) } .room : { . += 9; } .marks : { mark = .; } ${REST} }`,
  },
  NOLOAD: { script: `SECTIONS { ${TEXT} .data 0x5000 (NOLOAD) : { *(.data) } .rodata : { *(.rodata .table.*) } }` },
  ONLY_IF_RO: {
    script: `SECTIONS { ${TEXT} .no : ONLY_IF_RO { *(.data) } .yes : ONLY_IF_RO { *(.rodata) } .also : ONLY_IF_RW { *(.data) } }`,
  },
  AT: {
    script: `SECTIONS { ${TEXT} .data 0x2000 : AT(ADDR(.text) + SIZEOF(.text)) { *(.data) } .rodata : { *(.rodata .table.*) }
      .bss 0x3000 : { *(.bss COMMON) } after = LOADADDR(.rodata); }`,
  },
  'regions and AT>': {
    args: 'a.o b.o --print-memory-usage',
    script: `${MEMORY} REGION_ALIAS("flash", rom) SECTIONS { .text : { *(.text .text.*) } > flash .data : { *(.data) } > ram AT> rom
      .rodata : ALIGN_WITH_INPUT { *(.rodata) } > ram .bss : { *(.bss COMMON) } > ram .table : { *(.table.*) } > rom }`,
  },
  'load addresses after AT>': {
    script: `${MEMORY} SECTIONS { .none : { *(.none) } > ram AT> rom .data : { *(.data) } > ram AT> rom .text : { *(.text .text.*) } > rom
      .rodata : { *(.rodata .table.*) } > ram empty = LOADADDR(.none); }`,
  },
  'regions by their attributes': { script: `${MEMORY} SECTIONS { .data : { *(.data) } .text : { *(.text) } }` },
  'regions from expressions': {
    script: `size = 2K; MEMORY { boot : o = 0x8000, l = size  main : o = ORIGIN(boot) + LENGTH(boot), l = DEFINED(size) ? 8K : 1 }
      SECTIONS { .text : { *(.text) } > boot .all : { *(.text.* .data .rodata .table.* .bss COMMON) } > main }`,
  },
  orphans: {
    script: 'SECTIONS { . = 0x1000; .text : { *(.text) } end_of_text = .; . = 0x4000; .data : { *(.data) } }',
  },
  'orphan code after orphan constants': {
    args: 'last.o table.o a.o b.o',
    script: 'SECTIONS { .text 0x1000 : { *(.text) } .data : { *(.data) } }',
  },
  'sorted and unsorted patterns in one rule': inText('*(.text SORT(.text.*)) *(SORT(.table.*) .rodata)'),
  'orphans beside sections without input': {
    args: 'last.o table.o a.o b.o',
    script: `${MEMORY} SECTIONS { .text : { *(.text) } > rom .rodata : { *(.none) } > ram .bss : { *(.bss .table.*) } > ram }`,
  },
  'orphans with nothing to follow': {
    script: 'SECTIONS { . = 0x1000; . = ALIGN(0x4000); .data : { *(.data) } }',
  },
  'an orphan note': {
    args: 'left.o right.o',
    script: `SECTIONS { . = 0x400000 + SIZEOF_HEADERS; .rodata : { *(.rodata*) } .text : { *(.text*) } }`,
  },
  'the address of an empty section': {
    script: `SECTIONS { .none 0x3000 : { *(.none) } mark = .; .text : { *(.text .text.*) } ${REST} }`,
  },
  'orphans in regions': {
    script: `${MEMORY} SECTIONS { .text : { *(.text) } > rom .data : { *(.data) } > ram AT> rom }`,
  },
  'no SECTIONS': { script: 'x = 1;' },
  OVERLAY: {
    script: `SECTIONS { ${TEXT} OVERLAY 0x3000 : NOCROSSREFS AT(0x4000) { .one { *(.rodata) } .t-w.o { *(.table.*) . += 2; } = 0x77 }
      after = .; .data 0x5000 : AT(0x5000) { *(.data) LONG(__load_start_one) LONG(__load_stop_one) LONG(__load_start_two) } ${NO_STUBS} }`,
  },
  'OVERLAY in regions': {
    script: `${MEMORY} SECTIONS { .text : { *(.text .text.*) } > rom OVERLAY : { .one { *(.table.*) } .two { *(.rodata) } } > ram AT> rom
      .data : { *(.data) } > ram AT> rom ${NO_STUBS} }`,
  },
  NOCROSSREFS: { script: `NOCROSSREFS(.text .rodata) NOCROSSREFS_TO(.text .bss) ${PLAIN}` },
  PHDRS: {
    script: `PHDRS { headers PT_PHDR PHDRS; code PT_LOAD FILEHDR PHDRS; data PT_LOAD AT(0x900000) FLAGS(6); part 0x60000001; }
      SECTIONS { . = 0x400000 + SIZEOF_HEADERS; .text : { *(.text .text.*) } :code .rodata : { *(.rodata) } :code :part
      .table : { *(.table.*) } :code . = 0x600000; .data : { *(.data) } :data .bss : { *(.bss COMMON) } }`,
  },
  'PHDRS after an empty section': {
    script: `PHDRS { code PT_LOAD; data PT_LOAD; } SECTIONS { ${TEXT} :code .none : { *(.none) } :data . = 0x8000; ${REST} }`,
  },
  COPY: {
    script: `SECTIONS { ${TEXT} .rodata 0x3000 (COPY) : { *(.rodata .table.*) } .heap (COPY) : { . += 64; } .data : { *(.data) } .bss : { *(.bss COMMON) } }`,
  },
  ENTRY: { script: `SECTIONS { ENTRY(b_code) ${TEXT} ${REST} }` },
  'the symbol start': { script: `${PLAIN} start = b_alpha;` },
  '-e and --defsym': { args: 'a.o b.o -e there --defsym there=b_code+2', script: `ENTRY(_start) ${PLAIN}` },
  '-Ttext': { args: 'a.o b.o -Ttext=7c00', script: `SECTIONS { .text : { *(.text .text.*) } ${REST} }` },
  INCLUDE: {
    script: 'SEARCH_DIR(parts) INCLUDE top.ld SECTIONS { .text 0x1000 : { INCLUDE rules.ld } INCLUDE rest.ld }',
    files: { 'top.ld': 'x = 1;', 'parts/rules.ld': '*(.text .text.*)', 'rest.ld': REST },
  },
  'INPUT and STARTUP': { args: '', script: `INPUT(a.o , last.o) STARTUP(b.o) ${PLAIN}` },
  'GROUP and libraries': { args: '', script: `SEARCH_DIR(lib) INPUT(a.o b.o caller.o) GROUP(-lone libtwo.a) ${PLAIN}` },
  'EXTERN and archive members': {
    args: 'a.o b.o caller.o -Llib --start-group -lone -ltwo --end-group',
    script: `EXTERN(spare) SECTIONS { .one 0x800 : { *libone.a:last.o(.text) *libtwo.a:(.text) :caller.o(.text) } ${TEXT} ${REST} }`,
  },
  'an implicit script': { args: 'a.o more.ld', script: PLAIN, files: { 'more.ld': 'INPUT(b.o) extra = b_code + 1;' } },
  'commands without effect': {
    script: `FLOAT NOFLOAT FORCE_COMMON_ALLOCATION OUTPUT(ignored) ${PLAIN}
      VERSION { V1 { global: _start; extern "C" { b_code; }; }; V2 { a_*; } V1; }`,
  },
  'OUTPUT_FORMAT, OUTPUT_ARCH and TARGET': {
    script: `OUTPUT_FORMAT(@FORMAT) OUTPUT_ARCH(@ARCH) TARGET(@FORMAT) ${PLAIN}`,
  },
  'merged sections': {
    args: 'left.o right.o',
    script: `SECTIONS { ${TEXT} .rodata : { *(.rodata*) } .eh_frame : { *(.eh_frame) } .note.gnu.property : { *(.note.gnu.*) } }`,
  },
  '--gc-sections and unwind tables': {
    args: 'left.o right.o --gc-sections -e left',
    script: `SECTIONS { ${TEXT} .rodata : { *(.rodata*) } .eh_frame : { KEEP(*(.eh_frame)) } /DISCARD/ : { *(.note.*) } }`,
  },
  '--gc-sections': { args: 'a.o b.o spare.o --gc-sections', script: `ENTRY(_start) ${PLAIN}` },
  '--gc-sections and KEEP': {
    args: 'a.o b.o spare.o last.o --gc-sections -u spare',
    script: `ENTRY(b_code) SECTIONS { ${TEXT} ${REST} .late : { KEEP(*(.text.alpha)) } }`,
  },
};

export const REFUSALS = {
  'a full region': ['MEMORY { rom (rwx) : o = 0, l = 16 }', /region 'rom' overflowed by \d+ bytes/],
  'a section without a region': [
    `MEMORY { rom : o = 0, l = 4K } ${PLAIN}`,
    /no memory region is specified for section '.data'/,
  ],
  'an overlap': [`SECTIONS { ${TEXT} .early 0x1004 : { *(.data) } ${REST} }`, /overlap of \d+ bytes at 0x1004/],
  'overlapping load addresses': [
    `SECTIONS { ${TEXT} .copy 0x8000 : AT(0x1004) { *(.data) } }`,
    /stored copy of section '.copy'/,
  ],
  'a failed assertion': [`${PLAIN} ASSERT(SIZEOF(.text) < 4, "too much code")`, /too much code/],
  'a cross reference': [`NOCROSSREFS(.text .data) ${PLAIN}`, /prohibited cross reference/],
  'a reference to a discarded section': [`SECTIONS { ${TEXT} /DISCARD/ : { *(.data) } }`, /discard/i],
  'moving backwards': [inText('*(.text) . = 1;').script, /cannot move backwards/],
  'an address from a later section': [
    `SECTIONS { .text ADDR(.data) + 0x100 : { *(.text) } .data 0x10 : { *(.data) } }`,
    /non-constant/,
  ],
  'an undefined symbol': [`${PLAIN} x = nothing;`, /undefined symbol 'nothing'/],
  'division by zero': [`${PLAIN} x = 1 / 0;`, /division by zero/],
  'a missing semicolon': [`x = 1 ${PLAIN}`, /test.ld:1:7: error: expected ';'/],
  'a missing file': ['SECTIONS { .text : { nothing.o(.text) } }', /cannot find 'nothing.o'/],
  'an unknown segment': [`PHDRS { code PT_LOAD; } SECTIONS { ${TEXT} :cod }`, /no segment 'cod'/],
};
