// `asxxxx link` as a command, and the example that uses it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { assemble } from '../src';
import { readArguments } from '../src/cli/link/arguments';
import { LINK_COMMAND } from '../src/cli/link/options';
import { elfObject, parseExecutable } from './support/elf';
import { project, ROOT } from './support/project';

const objectOf = (source) => assemble(`${source.replaceAll('|', '\n')}\n`, { cpu: '6811' }).object;
const FILES = {
  'main.rel': objectOf('.globl helper|.area CODE|start:: jsr helper|.ds 1|.area TAIL|.db 9'),
  'lib/helper.rel': objectOf('.area CODE|helper:: rts'),
  'lib/tools.lib': 'helper.rel\n',
  'rom.ld': 'MEMORY { rom (rx) : ORIGIN = 0xE000, LENGTH = 8K }',
};
const LINK = 'asxxxx link main.rel -Llib -ltools';

describe('options', () => {
  const read = (line) => readArguments(LINK_COMMAND, line.split(' '));

  it("takes GNU's spellings", () => {
    const expected = { output: 'x', Map: 'm', entry: 'go', defsym: ['a=b'], libraryPath: ['d'], gcSections: true };
    expect(read('-o x -Map m -e go --defsym a=b -L d --gc-sections').options).toEqual(expected);
    expect(read('-ox -Map=m --entry=go -defsym=a=b -Ld -gc-sections').options).toEqual(expected);
    expect(read('-Ttext=7c00 -b DATA=16').options.sectionStart).toEqual(['.text=0x7c00', 'DATA=16']);
  });

  it('keeps the inputs in order', () => {
    expect(read('a -Ts -( -lx b -) -T t -- -c').inputs).toEqual([
      { type: 'file', name: 'a' },
      { type: 'script', name: 's' },
      {
        type: 'group',
        inputs: [
          { type: 'library', name: 'x' },
          { type: 'file', name: 'b' },
        ],
      },
      { type: 'script', name: 't' },
      { type: 'file', name: '-c' },
    ]);
  });

  it.each([
    ['', 'no files to link'],
    ['main.rel -o', "option '-o' needs a value"],
    ['main.rel --gc-section', "did you mean '--gc-sections'?"],
    ['main.rel -r', "unknown option '-r'"],
    ['main.rel --oformat coff', "unknown output format 'coff'"],
    ['main.rel --fill 256', '--fill takes a byte'],
  ])('refuses %j', (args, message) => {
    expect(project(FILES).sh(`asxxxx link ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('outputs', () => {
  it('picks the format by the option, the extension or the script', () => {
    const folder = project({ ...FILES, 'named.ld': 'OUTPUT(image) OUTPUT_FORMAT(binary)' });
    const result = folder.sh(`
      for name in a.hex a.s19 a.bin a.elf; do ${LINK} -T rom.ld -o $name; done
      ${LINK} -T rom.ld named.ld --fill 0
      ${LINK} -T rom.ld named.ld --oformat ihex -o b.bin`);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(folder.bytes('a.bin').toString('hex')).toBe('bde004ff3909');
    expect(folder.bytes('image').toString('hex')).toBe('bde004003909');
    expect(folder.text('a.hex')).toMatch(/^:03E00000BDE004/);
    expect(folder.text('b.bin')).toBe(folder.text('a.hex'));
    expect(folder.text('a.s19')).toMatch(/^S106E000BDE004[\s\S]*S903E000/);
    expect(parseExecutable(folder.bytes('a.elf'))).toMatchObject({ machine: 70, entry: 0xe000 });
  });

  it('gives the image of aslink without a script', () => {
    const folder = project(FILES);
    folder.sh(`${LINK} -b CODE=0xC000 -o new.ihx; aslink -i -b CODE=0xC000 main.rel lib/helper.rel`);
    expect(folder.text('new.ihx')).toBe(folder.text('main.ihx'));
  });

  it('prints and writes the reports', () => {
    const folder = project(FILES);
    const { stdout } =
      folder.sh(`${LINK} -T rom.ld --defsym top=start+2 --gc-sections --print-gc-sections --why helper \
      --print-memory-usage -Map=a.map --map-json a.json --map-html a.html`);
    expect(stdout).toContain("removing unused section 'TAIL' in file 'main.rel'");
    expect(stdout).toContain("was pulled in for 'helper', which main.rel uses");
    expect(stdout).toContain('             rom:           5 B         8 KB      0.06%\n');
    expect(folder.text('a.map')).toMatch(/E002 +top/);
    expect(JSON.parse(folder.text('a.json')).regions[0].name).toBe('rom');
    expect(folder.text('a.html')).toContain('helper');
  });

  it.each([
    ['a full region', '-T small.ld', 'overflowed by 2 bytes'],
    ['an overlap', '-b CODE=0x100 -b TAIL=0x101', 'overlap of 1 byte'],
    ['a damaged script', '-T broken.ld', 'broken.ld:1:'],
    ['a missing script', '-T none.ld', "cannot find the script 'none.ld'"],
    ['an unreadable input', '/dev/zero', 'it is a device'],
    ['a missing library', '-lnone', 'cannot find -lnone'],
    ['a missing entry', '-e nowhere', "cannot find the entry symbol 'nowhere'"],
    ['a warning under --strict', '--strict version.ld', 'VERSION has no effect'],
  ])('leaves no image after %s', (_name, args, message) => {
    const scripts = {
      'small.ld': 'MEMORY { rom (rx) : o = 0, l = 4 }',
      'broken.ld': 'SECTIONS {',
      'version.ld': 'VERSION { }',
    };
    const folder = project({ ...FILES, ...scripts, 'out.s19': 'stale' });
    expect(folder.sh(`${LINK} ${args} -o out.s19`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(folder.exists('out.s19')).toBe(false);
  });

  it('never removes or replaces an input', () => {
    const folder = project(FILES);
    for (const args of ['-o main.rel', '-T none.ld -o main.rel', '-T rom.ld -Map rom.ld']) {
      expect(folder.sh(`${LINK} ${args}`)).toMatchObject({ status: 1, stderr: expect.stringContaining('is an input') });
    }
    expect([folder.text('main.rel'), folder.text('rom.ld')]).toEqual([FILES['main.rel'], FILES['rom.ld']]);
  });
});

describe('ELF inputs without a script', () => {
  const object = elfObject({
    sections: [
      { name: '.data', flags: 3, bytes: Buffer.from([1]) },
      { name: '.text', flags: 6, bytes: Buffer.from([0x90, 0xc3]) },
      { name: '.rodata', flags: 2, bytes: Buffer.from([2]) },
    ],
    symbols: [
      { name: 'main', section: 2, value: 1 },
      { name: 'Main', section: 1 },
    ],
  });
  function layOut(config) {
    const folder = project({ 'a.o': object, ...(config && { config }) });
    const { stderr } = folder.sh('asxxxx link a.o');
    if (stderr !== '') return stderr;
    const { entry, segments } = parseExecutable(folder.bytes('a.out'));
    return [entry, ...segments.filter(({ type }) => type === 1).map(({ address }) => address)];
  }

  it('gives each kind of section its own pages', () =>
    expect(layOut()).toEqual([0x401000, 0x401000, 0x402000, 0x403000]));

  it('places the others around those in config', () => {
    expect(layOut('main\r\n.data 0x401000\r\n')).toEqual([0x402001, 0x401000, 0x402000, 0x403000]);
    expect(layOut('0x1234\n')[0]).toBe(0x1234);
  });

  it.each([
    ['.text 0x1001', 'config:1:7: error: the address 0x1001 is not a multiple of 0x1000'],
    ['main\n.text', "config:2:1: error: expected a section's name and its address"],
    ['.text 0x1000\n.data 0x1000', 'overlap of 1 byte'],
  ])('refuses the config %j', (config, message) => expect(layOut(config)).toContain(message));
});

/** Runs the few 68HC11 instructions of the example's start-up code, until it jumps. */
function runStartUp(memory) {
  const word = (address) => memory.readUInt16BE(address);
  const cpu = { pc: word(0xfffe), a: 0, x: 0, y: 0, sp: 0, equal: false };
  const byte = () => memory[cpu.pc++];
  const immediate = () => byte() * 256 + byte();
  const branch = (taken) => {
    const distance = memory.readInt8(cpu.pc++);
    return { pc: cpu.pc + (taken ? distance : 0) };
  };
  const store = (value) => void memory.writeUInt8(value, cpu.x + byte());
  const instructions = new Map([
    [0x8e, () => ({ sp: immediate() })],
    [0xce, () => ({ x: immediate() })],
    [0x18ce, () => ({ y: immediate() })],
    [0x8c, () => ({ equal: cpu.x === immediate() })],
    [0x18a6, () => ({ a: memory[cpu.y + byte()] })],
    [0xa7, () => store(cpu.a)],
    [0x6f, () => store(0)],
    [0x08, () => ({ x: cpu.x + 1 })],
    [0x1808, () => ({ y: cpu.y + 1 })],
    [0x27, () => branch(cpu.equal)],
    [0x20, () => branch(true)],
  ]);
  for (let steps = 0; steps < 1000 && memory[cpu.pc] !== 0x7e; steps++) {
    Object.assign(cpu, instructions.get(memory[cpu.pc] === 0x18 ? immediate() : byte())());
  }
  return cpu;
}

it('builds examples/rom-to-ram, which sets up its RAM at reset', () => {
  const example = path.join(ROOT, 'examples/rom-to-ram');
  const read = (name) => fs.readFileSync(path.join(example, name), 'utf8');
  const folder = project(Object.fromEntries(['start.asm', 'main.asm', 'rom.ld'].map((name) => [name, read(name)])));
  const [linking, ...assembling] = read('Makefile')
    .replaceAll('$(BIN)', '')
    .match(/(?<=^\t)(?!rm).*/gm);
  const commands = [
    ...['start', 'main'].flatMap((stem) =>
      assembling.map((line) => line.replace('$*', stem).replace('$<', `${stem}.asm`)),
    ),
    linking.replace('$(OBJECTS)', 'build/start.rel build/main.rel').replace('$@', 'build/lights.s19'),
  ];
  const { status, stdout, stderr } = folder.sh(commands.join('\n'));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/ram: +8 B/);
  expect(read('README.md')).toContain(stdout);
  expect(folder.text('build/start.rst')).toMatch(/D000 8E 01 FF/);

  const memory = Buffer.alloc(0x10000, 0x55);
  for (const [, address, data] of folder.text('build/lights.s19').matchAll(/^S1..(....)(\w*)\w\w$/gm)) {
    expect(Number.parseInt(address, 16)).toBeGreaterThanOrEqual(0xd000);
    memory.write(data, Number.parseInt(address, 16), 'hex');
  }
  expect(runStartUp(memory).sp).toBe(0x1ff);
  expect(memory.toString('hex', 0, 9)).toBe('81422418004e200055');
});

describe('what would go wrong in silence', () => {
  it('reports the area that a misspelt rule leaves out, on request', () => {
    const { sh, exists } = project({ ...FILES, 'typo.ld': 'SECTIONS { .text 0x100 : { *(CODE) *(TIAL) } }' });
    const run = (mode) => sh(`${LINK} -T typo.ld --orphan-handling=${mode} -o ${mode}.bin`);
    expect(run('place')).toMatchObject({ status: 0, stderr: '' });
    expect(run('warn').stderr).toMatch(/warning: no rule .* area 'TAIL' of main.rel\n.*a rule has 'TIAL'/);
    expect(run('error').status).toBe(1);
    expect(['warn.bin', 'error.bin'].map(exists)).toEqual([true, false]);
  });

  it('says which party to an overlap is an orphan', () => {
    const { sh } = project({ ...FILES, 'typo.ld': 'SECTIONS { .a 0 : { *(CODE) } .b 5 : { *(NONE) LONG(0) } }' });
    expect(sh(`${LINK} -T typo.ld`).stderr).toMatch(/overlap.*no rule of the script takes 'TAIL'/s);
  });

  it('warns of an address that ld would read as hexadecimal', () => {
    const { sh } = project(FILES);
    expect(sh(`${LINK} --section-start=CODE=8000`).stderr).toMatch(/warning: .*write CODE=0x8000/s);
    expect(sh(`${LINK} --section-start=CODE=0x8000 -b TAIL=100`).stderr).toBe('');
  });
});
