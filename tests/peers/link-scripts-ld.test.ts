// Every construct of the script language links the same x86 objects with GNU ld and with us.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { project } from '../support/project';
import { C_SOURCES, CASES, REFUSALS, SOURCES } from './link-scripts-cases';

const MACHINES = [
  { bits: 32, emulation: 'elf_i386', format: 'elf32-i386', architecture: 'i386' },
  { bits: 64, emulation: 'elf_x86_64', format: 'elf64-x86-64', architecture: 'i386:x86-64' },
];

describe.each(MACHINES)('$emulation', ({ bits, emulation, format, architecture }) => {
  let objects = '';
  beforeAll(() => {
    objects = fs.mkdtempSync(path.join(os.tmpdir(), 'asxxxx-objects-'));
    for (const [name, input] of Object.entries(SOURCES))
      execFileSync('as', [`--${bits}`, '-o', `${name}.o`], { cwd: objects, input });
    const flags = `-m${bits} -O2 -fno-pic -ffunction-sections -fcf-protection -c -xc -`.split(' ');
    for (const [name, input] of Object.entries(C_SOURCES))
      execFileSync('gcc', [...flags, '-o', `${name}.o`], { cwd: objects, input });
    execFileSync('sh', ['-ec', 'mkdir lib; ar rcD lib/libone.a ping.o spare.o last.o; ar rcD lib/libtwo.a pong.o'], {
      cwd: objects,
    });
  });
  afterAll(() => fs.rmSync(objects, { recursive: true }));

  function linkBoth({ script, args = 'a.o b.o', files = {} }) {
    const folder = project({
      'test.ld': script.replaceAll('@FORMAT', format).replace('@ARCH', architecture),
      ...files,
    });
    fs.cpSync(objects, folder.folder, { recursive: true });
    const run = (linker, output) => folder.sh(`${linker} -m ${emulation} -T test.ld ${args} -o ${output}`);
    return { folder, theirs: run('ld', 'theirs'), ours: run('asxxxx link', 'ours') };
  }

  /** The loaded bytes at their load addresses, the entry point, and the global symbols. */
  const describeImage = (folder, name) =>
    folder.sh(`
      objcopy -O verilog ${name} ${name}.txt
      tr -d '\\r' < ${name}.txt
      readelf -h ${name} | grep Entry
      nm -g --defined-only ${name} | cut -d ' ' -f 1,3`).stdout;

  /** Each one's type, run and load address, size in the file and flags. */
  const segmentsOf = (folder, name) =>
    folder.sh(`readelf -lW ${name} | awk '$2 ~ /^0x/ { $2 = $6 = $NF = ""; print }'`).stdout;

  it.each(Object.entries(CASES))('%s', (_name, example) => {
    const { folder, theirs, ours } = linkBoth(example);
    expect(theirs.status, theirs.stderr).toBe(0);
    expect(ours.status, ours.stderr).toBe(0);
    const expected = describeImage(folder, 'theirs');
    expect(expected).toMatch(/^@[0-9A-F]+\n[0-9A-F]{2} /);
    expect(describeImage(folder, 'ours')).toBe(expected);
    expect(ours.stdout).toBe(theirs.stdout);
    if (example.script.includes('PHDRS')) expect(segmentsOf(folder, 'ours')).toBe(segmentsOf(folder, 'theirs'));
  });

  it('merges nothing under --oformat binary', () => {
    const { script, args } = CASES['merged sections'];
    const { folder } = linkBoth({ script, args: `${args} --oformat binary` });
    expect(folder.sh(`asxxxx link -T test.ld ${args} --oformat binary --fill 0 -o ours`).status).toBe(0);
    expect(folder.bytes('ours')).toEqual(folder.bytes('theirs'));
  });

  it("links with ld's own default script", () => {
    const script = execFileSync('ld', ['-m', emulation, '--verbose'], { encoding: 'utf8' }).split(/^=+$/m)[1];
    const { folder, ours } = linkBoth({ script, args: 'a.o b.o hooks.o -z norelro' });
    expect(ours).toMatchObject({ status: 0, stderr: '' });
    expect(describeImage(folder, 'ours')).toBe(describeImage(folder, 'theirs'));
  });

  it.each(Object.entries(REFUSALS))('both refuse %s', (_name, [script, message]) => {
    const { folder, theirs, ours } = linkBoth({ script });
    expect(theirs.status).toBe(1);
    expect(ours.status).toBe(1);
    expect(ours.stderr).toMatch(message);
    expect(folder.exists('ours')).toBe(false);
  });
});
