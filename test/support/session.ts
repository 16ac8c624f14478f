import { Stopped } from '../../language/errors';
import { Session } from '../../extension/engine/session';
import { temporaryFolder } from './folders';

/**
 * A real session in an empty folder, for use inside a test. `hsx` gives a script's result and
 * `pic` what it printed; both throw what the script throws.
 */
export function testSession(files: Record<string, string | Uint8Array> = {}) {
  const folder = temporaryFolder(files);
  const output = { stdout: '', stderr: '' };
  let safePointsLeft = Infinity;
  const session = new Session(
    {
      write: (stream, text) => (output[stream] += text),
      readLine: () => undefined,
      progress: () => undefined,
      safePoint() {
        if (--safePointsLeft >= 0) return;
        safePointsLeft = Infinity;
        throw new Stopped();
      },
    },
    folder,
  );

  function printedBy(work: () => void) {
    const before = output.stdout.length;
    work();
    return output.stdout.slice(before).replace(/ +$/gm, '').trimEnd();
  }

  // All the calls of a test count as one run, so that a uid which is taken stays taken.
  const hsx = (source: string) => session.tcl.run({ source, file: 'test.hsx' });
  const pic = (source: string) => printedBy(() => session.pic.run({ source, file: 'test.pic' }));
  return {
    session,
    store: session.store,
    folder,
    output,
    hsx,
    pic,
    /** The result of a Tcl script as a flat list of numbers. */
    numbers: (source: string) => (hsx(source).match(/[^\s{}]+/g) ?? []).map(toNumber),
    /** Presses Stop at the given safe point from now. */
    stopAfter: (safePoints: number) => (safePointsLeft = safePoints),
  };
}

function toNumber(word: string) {
  return Number(word.replace(/Inf$/, 'Infinity'));
}
