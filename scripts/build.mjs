// Bundles the commands, the CPUs and the library into dist/, and gives each command bundle a V8 code cache.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeCodeCaches } from './code-caches.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const commands = fs
  .readdirSync('src/cli/entries')

  .map((file) => [path.parse(file).name, `src/cli/entries/${file}`]);
const cpus = fs.readdirSync('targets').map((name) => [`cpus/${name}`, `targets/${name}/index.ts`]);
const cached = [...commands, ...cpus].filter(([, source]) => fs.existsSync(source));
const plain = [
  ['launch', 'src/cli/launch.ts'],
  ['index', 'src/index.ts'],
  ['target', 'src/target.ts'],
];

// V8 matches a cache to its source by length alone, so no cache may outlive its bundle.
for (const name of fs.existsSync('dist') ? fs.readdirSync('dist') : []) {
  if (name !== 'types') fs.rmSync(`dist/${name}`, { recursive: true });
}

const common = {
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  minifySyntax: true,
  logLevel: 'warning',
};
await build({ ...common, entryPoints: Object.fromEntries(plain) });
await build({
  ...common,
  entryPoints: Object.fromEntries(cached),
  // Less text to read at every start. Stack traces and profiles need the names.
  minify: !process.env.ASXXXX_DEBUG,
  banner: { js: '(function (module, require, __dirname) {' },
  footer: { js: '})' },
});

// The launcher reads these as Latin-1, and esbuild does not escape what stands in tagged templates and regular expressions.
for (const [name] of cached) {
  if (!isAscii(fs.readFileSync(`dist/${name}.js`))) throw new Error(`dist/${name}.js has text that is not ASCII`);
}

writeCodeCaches(cached.map(([name]) => name));
