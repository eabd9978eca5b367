import { expect, it } from 'vitest';
import { nearestName } from '../src/diagnostics/suggest';

it.each([
  ['ldda', ['adda', 'ldaa'], 'ldaa'],
  ['ldda', ['adda', 'staa'], 'adda'],
  ['strat', ['strap', 'start'], 'start'],
  ['x', ['y'], undefined],
  ['serial', ['timer'], undefined],
])('takes %s among %j for %s', (name, candidates, near) => {
  expect(nearestName(name, candidates)).toBe(near);
});
