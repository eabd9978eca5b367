import { NEWLINE } from '../../source/characters';
import { CONTROL_Z, decodeLines, looksBinary } from '../../source/decode';
import { failure } from '../exit';
import { fs } from '../node';
import { isTerminal, pause, print, STDIN, STDOUT } from '../terminal';

const PROMPT = 'ASlink >> ';
const CHUNK_SIZE = 65_536;

/** What one read gives: on a terminal, a line. It is empty at the end, and if there is no standard input. */
function readChunk(): Uint8Array {
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (;;) {
    try {
      return buffer.subarray(0, fs.readSync(STDIN, buffer));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return buffer.subarray(0, 0);
      pause();
    }
  }
}

/** The lines of standard input. It reads no further than is asked for, so `-e` needs no end of file after it. */
export function* inputLines(): Generator<string> {
  const prompts = isTerminal(STDIN);
  let pending: Uint8Array[] = [];
  let wide: boolean | undefined;
  for (let ended = false; !ended; ) {
    if (prompts) print(STDOUT, PROMPT);
    const chunk = readChunk();
    if (wide === undefined && looksBinary(chunk)) throw failure('standard input holds no commands: it is not text');
    // UTF-16 cannot be cut at a byte that looks like a line's end, so it is read whole.
    wide ??= chunk.subarray(0, 4).includes(0);
    pending.push(chunk);
    ended = chunk.length === 0 || (!wide && chunk.includes(CONTROL_Z));
    if (!ended && (wide || chunk.at(-1) !== NEWLINE)) continue;
    yield* decodeLines(Buffer.concat(pending));
    pending = [];
  }
}
