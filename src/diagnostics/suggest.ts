import type * as Levenshtein from 'fastest-levenshtein';

/** Comparing two names takes the product of their lengths, and nobody types one this long. */
const LONGEST_NAME = 256;

const sortedLetters = (text: string): string => [...text].sort().join('');

/** The candidate that `name` is most likely a misspelling of, if one is close enough to suggest. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const { distance } = require('fastest-levenshtein') as typeof Levenshtein;
  const wanted = name.toLowerCase();
  const limit = Math.min(3, Math.max(1, Math.floor(wanted.length / 3)));
  let best: string | undefined;
  let bestRank = limit + 0.5;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const folded = candidate.toLowerCase();
    let cost = distance(wanted, folded);
    // Two swapped letters are one slip of the fingers, and the likeliest one.
    if (cost === 2 && sortedLetters(wanted) === sortedLetters(folded)) cost = 0.5;
    // People seldom get the first letter wrong, so that settles a tie.
    const rank = folded[0] === wanted[0] ? cost : cost + 0.25;
    if (rank < bestRank && cost < wanted.length) {
      best = candidate;
      bestRank = rank;
    }
  }
  return best;
}
