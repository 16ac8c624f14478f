import { Stopped } from '../../../language/errors';
import { createPicInterpreter } from '../../../language/pic';
import type { Command } from '../../../language/command';
import type { Script } from '../../../language/interpreter';

/** An interpreter with no application behind it but the commands that a test defines. */
export function picHarness(folder = '/no/such/folder') {
  const output = { stdout: '', stderr: '' };
  const application = new Map<string, string>();
  const input: string[] = [];
  const state = { safePointsLeft: Infinity, reseeds: 0 };
  function safePoint() {
    if (--state.safePointsLeft >= 0) return;
    state.safePointsLeft = Infinity;
    throw new Stopped();
  }
  const interpreter = createPicInterpreter({
    workingDirectory: folder,
    write: (stream, text) => (output[stream] += text),
    readLine: () => input.shift(),
    safePoint,
    sleep(milliseconds) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
      safePoint();
    },
    applicationVariable: (name) => application.get(name),
    random: () => 0.25,
    reseedRandom: () => state.reseeds++,
  });

  /** What the script printed, without the spaces at the ends of lines. */
  function run(source: string, script: Partial<Script> = {}) {
    output.stdout = '';
    interpreter.run({ source, file: 'test.pic', ...script });
    return output.stdout.replace(/ +$/gm, '').trimEnd();
  }

  /** `line: message` of the fault that ends the script. */
  function fault(source: string, script: Partial<Script> = {}) {
    try {
      run(source, script);
    } catch (error) {
      return `${error.location?.line}: ${error.message}`;
    }
    return 'no fault';
  }

  function define(command: Command<unknown>) {
    interpreter.define({ info: command, invoke: (words) => command.invoke(words, undefined) });
  }

  return { interpreter, output, application, input, state, run, fault, define };
}
