/** The choices between a short and a long form, which the second pass makes and the third keeps to. */
import type { Assembly } from './assembly';
import { NAMED, NO_CHOICES, OPEN } from './memo';

/** As many as `Memo.choices` holds. */
const FULL = 1 << 29;

/** See `Context.settle`. */
export function settle({ phase, choices, state, memo }: Assembly, assumed: boolean, chosen: boolean): boolean {
  if (phase === 'sizing') choices[state.choices] = chosen;
  const outcome = phase === 'first' ? assumed : (choices[state.choices++] ?? assumed);
  if (memo.dependence > NAMED || memo.choices >= FULL) memo.depend(OPEN);
  else {
    memo.depend(NAMED);
    memo.choices = 2 * memo.choices + Number(outcome);
    if (outcome !== chosen) memo.patchable = false;
  }
  return outcome;
}

/** Makes the choices of a known statement again, or says that the second pass made others at this line. */
export function repeatChoices({ phase, choices, state }: Assembly, made: number): boolean {
  if (made === NO_CHOICES || phase === 'first') return true;
  let index = state.choices;
  for (let bit = 30 - Math.clz32(made); bit >= 0; bit--, index++) {
    const choice = ((made >> bit) & 1) === 1;
    if (phase === 'sizing') choices[index] = choice;
    else if (choices[index] !== choice) return false;
  }
  state.choices = index;
  return true;
}
