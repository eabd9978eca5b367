/** `--watch`: builds again whenever a file that the last build read, or sought, changes. */
import type * as Threads from 'node:worker_threads';
import { Disk } from '../disk';
import { reportStop, SUCCESS } from '../exit';
import type { LinkArguments } from '../link/arguments';
import { withoutStaleImage } from '../link/deliver';
import { print, STDOUT } from '../terminal';
import type { Project } from './project';
import { Snapshot } from './snapshot';
import { Watcher } from './watcher';

function buildAndReport(project: Project, command: string): void {
  const start = Date.now();
  let status: number;
  try {
    status = project.build();
  } catch (thrown) {
    status = reportStop(command, thrown);
  }
  const work = `${project.assembled} of ${project.sources.length} modules assembled, ${Date.now() - start} ms`;
  print(STDOUT, `${status === SUCCESS ? 'Built' : 'Build failed'} (${work}). Watching for changes.\n`);
}

export function watch(project: Project, command: string): void {
  const round = (): void => {
    buildAndReport(project, command);
    watcher.follow(project.snapshots);
  };
  const watcher = new Watcher(round);
  round();
}

/** A thread that ends by naming the CPU's files is started again. */
function runInThread(threads: typeof Threads, command: string, cpuFiles?: readonly string[]): void {
  const [, launcher, ...argv] = process.argv;
  let next: readonly string[] | undefined;
  new threads.Worker(launcher, { argv, workerData: cpuFiles })
    .on('message', (files) => {
      next = files;
    })
    .on('error', (thrown) => reportStop(command, thrown))
    .on('exit', (status) => {
      if (next === undefined) process.exitCode = status;
      else runInThread(threads, command, next);
    });
}

/**
 * Node cannot forget a module, so with a user's CPU the command runs in a thread that ends when the CPU changes.
 * @param open loads the CPU
 */
export function watchWithOwnCpu(open: () => Project, module: string, command: string, call: LinkArguments): void {
  const threads: typeof Threads = require('node:worker_threads');
  if (threads.isMainThread) {
    runInThread(threads, command);
    return;
  }
  const earlierFiles: readonly string[] | undefined = threads.workerData;
  const disk = new Disk();
  const cpu = new Snapshot(disk, true);
  for (const path of earlierFiles ?? [module]) cpu.read(path);
  const ours = new Set(Object.keys(require.cache));
  let project: Project | undefined;
  try {
    project = earlierFiles ? withoutStaleImage(disk, call, open) : open();
  } catch (thrown) {
    if (earlierFiles === undefined) throw thrown;
    reportStop(command, thrown);
    print(STDOUT, 'Build failed (the CPU did not load). Watching for changes.\n');
  }
  for (const path of Object.keys(require.cache)) if (!ours.has(path)) cpu.read(path);
  new Watcher(() => {
    threads.parentPort?.postMessage([...cpu.states.keys()]);
    process.exit();
  }).follow([cpu]);
  if (project) watch(project, command);
}
