import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { declarer } from '../../../language/declare';
import { Stopped } from '../../../language/errors';
import { integer } from '../../../language/parameters';
import { TARTAN } from '../../support/command-line';
import { temporaryFolder } from '../../support/folders';
import { hasProgram } from '../../support/outside';
import { picHarness } from './harness';

/** `push N` adds a digit to the application variable `${digits}`. */
function withPush() {
  const harness = picHarness();
  const { application, define } = harness;
  application.set('digits', '');
  const push = declarer(
    'pic',
    'Test',
  )({
    name: 'push',
    summary: '',
    example: '',
    parameters: { digit: integer('') },
    run: ({ digit }) => void application.set('digits', `${application.get('digits')}${digit}`),
  });
  define(push);
  return harness;
}

describe('application commands in the background', () => {
  test('they wait, with their words already replaced, until a result could be seen', () => {
    const source = 'n = 1\npush $n &\nn = 2\npush $n &\nthrlist\npush 3\necho ${digits}\nthrlist';
    expect(withPush().run(source).split('\n')).toEqual([
      '1  waiting    push 1',
      '2  waiting    push 2',
      '123',
      '1  finished   push 1',
      '2  finished   push 2',
    ]);
  });

  test('a cancelled one never runs, and the end of the script runs the others', () => {
    const { run, application } = withPush();
    expect(run('push 1 &\npush 2 &\ncancelthr 1\ncleanthrlist\nthrlist')).toBe(
      '2  waiting    push 2',
    );
    expect(application.get('digits')).toBe('2');
  });

  test('a fault is reported with the line that started the task', () => {
    const { run, fault, output } = withPush();
    expect(fault('push x &\npush 1 &\nwaitthr')).toMatch(/^1: push: digit/);
    expect(run('thrlist')).toBe('1  failed     push x\n2  cancelled  push 1');
    expect(fault('killthr 9')).toContain('no task has the id 9');
    expect(run('push y &\npush 2 &\npush 3\necho ${digits}', { keepGoing: true })).toBe('23');
    expect(output.stderr).toMatch(/^test.pic:1: push: digit/);
  });

  test('built-in commands run at once, and a quoted & is text', () => {
    expect(withPush().run("echo a &\necho '&'\necho b&\nthrlist")).toBe('a\n&\nb&');
  });
});

describe.skipIf(process.platform === 'win32')('system commands', () => {
  test('output, status and working directory', () => {
    const { run, output } = picHarness(temporaryFolder({ 'here.txt': 'é' }));
    expect(run("shell cat here.txt\nshell 'echo no >&2; exit 3'\necho $status")).toBe('é3');
    expect(output.stderr).toBe('no\n');
  });

  test('one in the background runs beside the script', () => {
    const source = [
      "shell 'until test -f go; do sleep 0.01; done; echo second' &",
      'thrlist',
      'echo2file go',
      'waitthr 1',
      'thrlist',
    ].join('\n');
    expect(picHarness(temporaryFolder()).run(source)).toMatch(/^1 +running.*\nsecond\n1 +finished/);
  });

  test('a whole script waits for its processes', () => {
    const { run } = picHarness(temporaryFolder());
    expect(run("shell 'sleep 0.05; echo late' &", { arguments: [] })).toBe('late');
  });

  describe.skipIf(!hasProgram('ps'))('ending early', () => {
    const SLOW = "shell 'echo $$ > new; mv new pid; sleep 60'";
    const PATIENCE = { timeout: 20_000 };

    /** An orphan that has ended may stay listed, in state Z, until it is reaped. */
    function isRunning(folder: string) {
      const pid = fs.readFileSync(`${folder}/pid`, 'utf8').trim();
      return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid]).stdout.toString());
    }

    test.each(['cancelthr 1', 'for i 0:inf\nend'])(
      '%j, or Stop, ends the process',
      async (ending) => {
        const folder = temporaryFolder();
        const { run, state } = picHarness(folder);
        run(`${SLOW} &`);
        await expect.poll(() => isRunning(folder), PATIENCE).toBe(true);
        state.safePointsLeft = 50;
        if (ending.startsWith('for')) expect(() => run(ending)).toThrow(Stopped);
        else run(ending);
        expect(run('thrlist')).toMatch(/^1 +cancelled/);
        await expect.poll(() => isRunning(folder), PATIENCE).toBe(false);
      },
    );

    test('a process does not outlive the program', async () => {
      const folder = temporaryFolder({ 'slow.pic': SLOW });
      const program = spawn(process.execPath, [TARTAN, 'run', 'slow.pic'], { cwd: folder });
      await expect.poll(() => isRunning(folder), PATIENCE).toBe(true);
      program.kill('SIGINT');
      await expect.poll(() => isRunning(folder), PATIENCE).toBe(false);
    });
  });

  test('a shell that cannot start is an error', () => {
    expect(picHarness().fault('shell true')).toMatch(/^1: shell: cannot start/);
  });
});
