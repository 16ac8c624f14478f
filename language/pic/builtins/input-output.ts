import { appendFileSync } from 'node:fs';
import { causeOf, UserError } from '../../errors';
import { finite, repeated, text } from '../../parameters';
import type { Session } from '../session';
import { ShellProcess } from '../shell-process';
import { requireVariableName } from '../variables';
import { builtinsOf, Topic } from './topics';

const builtin = builtinsOf(Topic.inputOutput);

function echoed(words: readonly string[]): string {
  return `${words.map((word) => `${word} `).join('')}\n`;
}

function runInShell(shell: string | true, words: readonly string[], session: Session): void {
  const { tasks, backgroundText, location, host, variables } = session;
  tasks.catchUp();
  const child = new ShellProcess(words.join(' '), shell, host);
  if (backgroundText === undefined) variables.status = child.wait();
  else tasks.watch(backgroundText, location, child);
}

const SHELL_PARAMETERS = {
  command: text('The program, or a whole quoted command line.'),
  words: repeated(text('More of the command line. Quotes are removed before the shell sees it.')),
};

export const INPUT_OUTPUT_COMMANDS = [
  builtin({
    name: 'echo',
    summary: 'Prints its words on one line, each followed by a space.',
    parameters: { words: repeated(text('What to print.')) },
    example: 'set target M13\necho observing $target',
    run: ({ words }, { host }) => host.write('stdout', echoed(words)),
  }),
  builtin({
    name: 'echo2file',
    summary: 'Adds its words to the end of a file, as one line.',
    parameters: {
      file: text('The file; it is made if need be.', 'path'),
      words: repeated(text('What to write.')),
    },
    example: 'echo2file results.txt mass 91.2',
    run({ file, words }, session) {
      const path = session.pathOf(file);
      try {
        appendFileSync(path, echoed(words));
      } catch (error) {
        throw new UserError(`cannot write "${file}": ${causeOf(error)}`);
      }
    },
  }),
  builtin({
    name: 'readstdin',
    summary: 'Reads one line of standard input into a variable.',
    details: 'At the end of the input, the variable is empty and `$status` is 1.',
    parameters: { name: text('The variable.', 'variable') },
    example: 'readstdin answer\necho you said $answer',
    run({ name }, { host, variables }) {
      requireVariableName(name);
      const line = host.readLine();
      variables.set(name, [line ?? '']);
      if (line === undefined) variables.status = 1;
    },
  }),
  builtin({
    name: 'sleep',
    summary: 'Waits for a time, during which background commands run.',
    parameters: { seconds: finite('How long; fractions are allowed.') },
    example: 'sleep 0.01',
    run({ seconds }, { host, tasks }) {
      if (seconds < 0) throw new UserError('the time cannot be negative');
      tasks.catchUp();
      host.sleep(seconds * 1000);
      tasks.poll();
    },
  }),
  builtin({
    name: 'shell',
    summary: 'Runs a command in the system shell, and leaves its exit status in `$status`.',
    details: 'With a final `&`, the script goes on while the command runs.',
    parameters: SHELL_PARAMETERS,
    example: 'shell mkdir plots\necho $status',
    run: ({ command, words }, session) => runInShell(true, [command, ...words], session),
  }),
  builtin({
    name: 'cshell',
    summary: 'Runs a command as `shell` does, but in `csh`, which must be installed.',
    parameters: SHELL_PARAMETERS,
    example:
      "shell 'csh -c exit'\nif ( $status == 0 ) then\n  cshell 'repeat 2 echo from csh'\nendif",
    run: ({ command, words }, session) => runInShell('csh', [command, ...words], session),
  }),
];
