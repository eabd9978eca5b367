import { bytesOf, textOf } from '../source/decode';
import type { FileContent } from '../source/files';

const SAMPLE_SIZE = 512;

/** Whether a file starts as a `.rel` object does, to explain one that was given in another's place. */
export const looksLikeObject = (content: FileContent): boolean =>
  /^(;.*[\r\n]+)*[XDQ][HL][234]?[\r\n]+H \w+ areas/.test(textOf(bytesOf(content).subarray(0, SAMPLE_SIZE)));
