// `npm run bench`: makes the inputs, checks our output against SDCC's, and prints the table of docs/speed.md.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { paired, peakMemory, rebuildTime, time } from './measure.mjs';
import { writeProject, writeSource } from './workload.mjs';

const BIN = fileURLToPath(new URL('../bin/', import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'asxxxx-bench-'));
const at = (...names) => path.join(folder, ...names);
const ours = (cwd, command, ...args) => ({ cwd, argv: [BIN + command, ...args] });
const theirs = (cwd, ...argv) => ({ cwd, argv });

let missed = 0;

function row(work, against, { ours: first, theirs: second, ratio }, limit, unit = 'ms') {
  const over = limit !== undefined && ratio > limit;
  missed += over ? 1 : 0;
  const figures = [`${Math.round(first)} ${unit}`, `${Math.round(second)} ${unit}`, ratio.toFixed(2)];
  console.log(`| ${[work, against, ...figures, `${limit ?? ''}${over ? ' (missed)' : ''}`].join(' | ')} |`);
}

const quotient = (first, second) => ({ ours: first, theirs: second, ratio: first / second });

/** Runs both commands, which write the same files, and demands the same bytes. */
function checkEqual(first, second, ...outputs) {
  const [left, right] = [first, second].map((command) => {
    for (const output of outputs) fs.rmSync(path.join(command.cwd, output), { force: true });
    time(command);
    return outputs.map((output) => fs.readFileSync(path.join(command.cwd, output)));
  });
  const different = outputs.find((_, index) => !left[index].equals(right[index]));
  if (different) throw new Error(`our ${different} differs from SDCC's`);
}

function assembly(lines, flags = '-o', cpu = 'z80') {
  const name = `${cpu}-${lines}`;
  if (!fs.existsSync(at(`${name}.asm`))) writeSource(at(`${name}.asm`), lines, cpu);
  return {
    name,
    ours: ours(folder, `sdas${cpu}`, flags, `${name}.asm`),
    theirs: theirs(folder, `sdas${cpu}`, flags, `${name}.asm`),
  };
}

function projectOf(count) {
  const cwd = at(`modules${count}`);
  const { modules, bases } = writeProject(cwd, count);
  const options = ['--cpu', 'z80', '--dialect', 'sdcc', ...bases.flatMap((base) => ['-b', base]), '-o', 'out.ihx'];
  const build = ours(cwd, 'asxxxx', 'build', ...options, ...modules.map((module) => `${module}.asm`));
  return {
    build,
    makeObjects: () => time({ cwd, argv: [...build.argv, '--objects'] }),
    link: ours(cwd, 'sdldz80', '-nf', 'project.lk'),
    theirLink: theirs(cwd, 'sdldz80', '-nf', 'project.lk'),
    theirBuild: theirs(cwd, 'sh', '-ec', 'ls *.asm | xargs -P 2 -n 1 sdasz80 -o; sdldz80 -nf project.lk'),
  };
}

function compareAssembly(lines, flags, runs, limit, cpu = 'z80') {
  const work = assembly(lines, flags, cpu);
  checkEqual(work.ours, work.theirs, `${work.name}.rel`, ...(flags.includes('l') ? [`${work.name}.lst`] : []));
  row(
    `\`sdas${cpu} ${flags}\`, ${lines.toLocaleString('en')} lines`,
    `SDCC's \`sdas${cpu}\``,
    paired(work.ours, work.theirs, runs),
    limit,
  );
}

function compareGrowth(work, larger, usual) {
  row(`${work}: time`, 'A tenth of it', paired(larger, usual, 3), 11);
  row(`${work}: memory`, 'A tenth of it', quotient(peakMemory(larger), peakMemory(usual)), 11, 'MB');
}

async function main() {
  console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}\n`);
  console.log('| Work | Against | Ours | That | Ratio | At most |\n|---|---|---|---|---|---|');
  fs.writeFileSync(at('one.asm'), '\tnop\n');
  row(
    '`as6811 -o`, one line',
    '`node -e 0`',
    paired(ours(folder, 'as6811', '-o', 'one'), theirs(folder, 'node', '-e', '0'), 41),
    1.35,
  );
  compareAssembly(300, '-o', 21);
  compareAssembly(100_000, '-o', 11, 1.5);
  compareAssembly(100_000, '-lo', 11, 1.5);
  compareAssembly(100_000, '-o', 11, undefined, 'stm8');
  compareAssembly(400_000, '-o', 3, 0.5);

  const [small, medium, large] = [200, 2000, 20_000].map(projectOf);
  checkEqual(small.build, small.theirBuild, 'out.ihx');
  const build = paired(small.build, small.theirBuild, 11);
  row('`asxxxx build`, 200 modules', '`sdasz80` two at a time, then `sdldz80`', build, 0.5);
  row(
    '`--watch`, one of 200 changed',
    'Our full build',
    quotient(await rebuildTime(small.build, 'm7.asm', 11), build.ours),
    0.25,
  );
  medium.makeObjects();
  checkEqual(medium.link, medium.theirLink, 'out.ihx', 'out.map');
  row('`sdldz80`, 2,000 modules', "SDCC's `sdldz80`", paired(medium.link, medium.theirLink, 3), 0.5);

  const million = assembly(1_000_000).ours;
  compareGrowth('1,000,000 lines', million, assembly(100_000).ours);
  row('1,000,000 lines: memory', 'The limit', quotient(peakMemory(million), 600), 1, 'MB');
  compareGrowth('Building 2,000 modules', medium.build, small.build);
  large.makeObjects();
  compareGrowth('Linking 20,000 modules', large.link, medium.link);
}

try {
  const version = spawnSync('sdasz80', { encoding: 'utf8' });
  if (!`${version.stdout}${version.stderr}`.includes('SDCC mods'))
    throw new Error("SDCC's own sdasz80 must be on PATH");
  await main();
  process.exitCode = missed > 0 ? 1 : 0;
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
