// The benchmark's inputs: Z80 and STM8 code that SDCC's tools and ours both take, the same on every run.
import fs from 'node:fs';
import path from 'node:path';

const ROUTINE_LINES = 25;
const ROUTINES_PER_AREA = 1000;
const ROUTINES_PER_MODULE = 12;
const IMPORTS_PER_MODULE = 20;
const MODULES_PER_AREA = 100;

class Dice {
  state = 6811;

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  oneOf(choices) {
    return choices[this.below(choices.length)];
  }
}

const register = (dice) => dice.oneOf('abcdehl');
const pair = (dice) => dice.oneOf(['bc', 'de', 'hl']);

/** Three in seven refer to a symbol, as in compiled code. */
const Z80 = [
  (dice) => `ld\t${register(dice)},${register(dice)}`,
  (dice) => `ld\t${register(dice)},#0x${dice.below(256).toString(16)}`,
  (dice) => `ld\t${register(dice)},${dice.below(64)}(ix)`,
  () => 'ld\t(hl),a',
  (dice) => `inc\t${register(dice)}`,
  (dice) => `add\thl,${pair(dice)}`,
  (dice) => `${dice.oneOf(['push', 'pop'])}\t${pair(dice)}`,
  (dice) => `bit\t${dice.below(8)},${register(dice)}`,
  (dice) => `and\ta,#(FLAGS<<${dice.below(4)})|1`,
  (dice, names) => `ld\t${pair(dice)},#${dice.oneOf(names)}+${dice.below(9)}`,
  (dice, names) => `call\t${dice.oneOf(names)}`,
  (dice, names) => `call\t${dice.oneOf(names)}`,
  () => 'jr\tnz,1$',
  () => 'jr\tc,2$',
];

/** The STM8 picks a short or a long address by the operand's value. */
const STM8 = [
  (dice) => `ld\ta,#0x${dice.below(256).toString(16)}`,
  (dice) => `ld\t(${dice.below(64)},sp),a`,
  () => 'ld\ta,FLAGS',
  () => 'incw\tx',
  (dice) => `${dice.oneOf(['push', 'pop'])}\ta`,
  (dice) => `and\ta,#(FLAGS<<${dice.below(4)})|1`,
  (dice, names) => `ldw\tx,#${dice.oneOf(names)}+${dice.below(9)}`,
  (dice, names) => `call\t${dice.oneOf(names)}`,
  () => 'jrne\t1$',
  () => 'jrc\t2$',
];

const STATEMENTS = { z80: Z80, stm8: STM8 };

function routine(dice, name, names, cpu = 'z80') {
  const body = Array.from({ length: ROUTINE_LINES - 5 }, () => {
    const comment = dice.below(3) === 0 ? '\t\t; a remark of the usual length' : '';
    return `\t${dice.oneOf(STATEMENTS[cpu])(dice, names)}${comment}\n`;
  });
  return `; ${name}: what it does\n${name}::\n1$:\n${body.join('')}2$:\tret\n\n`;
}

/** One source. Its areas lie over one another, so that any length fits in 64 KiB. */
export function writeSource(file, lines, cpu) {
  const dice = new Dice();
  const names = Array.from({ length: lines / ROUTINE_LINES }, (_, index) => `routine_${index}`);
  const parts = names.map((name, index) => {
    const area = index % ROUTINES_PER_AREA === 0 ? `\t.area\tBANK${index / ROUTINES_PER_AREA}_ (ABS)\n\t.org\t0\n` : '';
    return area + routine(dice, name, names, cpu);
  });
  fs.writeFileSync(file, `FLAGS\t=\t3\n${parts.join('')}`);
}

/** Modules of about 320 lines that call each other, and `project.lk`. Gives the modules' names and the areas' bases. */
export function writeProject(folder, count) {
  const dice = new Dice();
  const modules = Array.from({ length: count }, (_, index) => `m${index}`);
  const routinesOf = (module) =>
    Array.from({ length: ROUTINES_PER_MODULE }, (_, index) => `${module}_routine_${index}`);
  const everything = modules.flatMap(routinesOf);
  fs.mkdirSync(folder, { recursive: true });
  for (const [index, module] of modules.entries()) {
    const imports = Array.from({ length: IMPORTS_PER_MODULE }, () => dice.oneOf(everything));
    const own = routinesOf(module);
    const text = [
      `\t.module\t${module}\nFLAGS\t=\t3\n`,
      ...imports.map((name) => `\t.globl\t${name}\n`),
      `\t.area\tCODE${Math.floor(index / MODULES_PER_AREA)}\n`,
      ...own.map((name) => routine(dice, name, [...own, ...imports])),
    ];
    fs.writeFileSync(path.join(folder, `${module}.asm`), text.join(''));
  }
  const bases = Array.from(
    { length: count / MODULES_PER_AREA },
    (_, area) => `CODE${area}=0x${(area * 0x10000 + 0x100).toString(16)}`,
  );
  const commands = [
    '-mi out.ihx',
    ...bases.map((base) => `-b ${base}`),
    ...modules.map((module) => `${module}.rel`),
    '-e',
  ];
  fs.writeFileSync(path.join(folder, 'project.lk'), `${commands.join('\n')}\n`);
  return { modules, bases };
}
