import { expect, test } from 'vitest';
import { assemble } from '../src';

const FOLDERS = ['', 'src/', 'src/inner/', 'given/'];

/** The folders in the order in which `src/inner/nested.inc` finds a file, by taking each winner away. */
function searchOrder(dialect, name) {
  const order = [];
  for (;;) {
    const left = FOLDERS.filter((folder) => !order.includes(folder));
    const files = {
      'src/inner/nested.inc': `.include "${name}"\n`,
      ...Object.fromEntries(left.map((folder) => [folder + name, `.db 0x5${FOLDERS.indexOf(folder)}\n`])),
    };
    const options = { cpu: 'z80', dialect, fileName: 'src/main.asm', files, includeFolders: ['given'] };
    const found = /^T .* 5(\d)$/m.exec(assemble('.include "src/inner/nested.inc"\n', options).object ?? '');
    if (found === null) return order;
    order.push(FOLDERS[found[1]]);
  }
}

test.each([
  ['2.0', 'x.inc', ['', 'src/inner/', 'given/']],
  ['5.44', 'x.inc', ['src/inner/', '', 'given/']],
  ['5.50', 'x.inc', ['src/inner/', '', 'given/']],
  ['5.44', 'lib/x.inc', ['', 'src/inner/', 'given/']],
  ['sdcc', 'x.inc', ['', 'src/', 'given/', 'src/inner/']],
])('%s seeks %s in %j', (dialect, name, order) => {
  expect(searchOrder(dialect, name)).toEqual(order);
});
