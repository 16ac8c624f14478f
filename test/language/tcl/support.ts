import { ScriptError, Stopped } from '../../../language/errors';
import { createTclInterpreter } from '../../../language/tcl';

/** An interpreter whose host records output, and stops after `budget` safe points. */
export function testInterpreter({
  folder = '.',
  hotRuns = undefined,
  budget = Infinity,
  input = [],
} = {}) {
  const output = { stdout: '', stderr: '' };
  const host = {
    workingDirectory: folder,
    budget,
    write: (stream, text) => (output[stream] += text),
    readLine: () => input.shift(),
    safePoint() {
      if (--host.budget < 0) throw new Stopped();
    },
    sleep: (milliseconds) =>
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  };
  const tcl = createTclInterpreter(host, hotRuns);
  const run = (source, details = {}) => tcl.run({ source, file: 'test.hsx', ...details });

  /** The error that ends a script, as `file:line: message`. */
  function failure(source, details = {}) {
    try {
      run(source, details);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      return `${error.location.file}:${error.location.line}: ${error.message}`;
    }
    throw new Error('the script did not fail');
  }

  /** How `catch` sees a script end: `=> result` or `!! message`. */
  function outcome(script) {
    const code = tcl.call(['catch', script, 'result_']).integer();
    return `${code === 1 ? '!!' : '=>'} ${tcl.getVariable('result_').text()}`;
  }

  return { tcl, host, output, run, failure, outcome };
}

/** The two ways in which code runs: as a tree, and compiled. */
export const TIERS = [
  ['walked', Infinity],
  ['compiled', 0],
];
