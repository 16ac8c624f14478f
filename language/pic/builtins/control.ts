import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { ExitRequest } from '../../errors';
import { integer, optional, repeated, text } from '../../parameters';
import { parsePic } from '../parser';
import { builtinsOf, Topic } from './topics';

const builtin = builtinsOf(Topic.control);

export const CONTROL_COMMANDS = [
  builtin({
    name: 'break',
    summary: 'Leaves the innermost loop.',
    parameters: {},
    example: 'for i 0:100\n  if ( $i == 2 ) then\n    break\n  endif\nend\necho $i',
    run(_, session) {
      if (session.loopDepth > 0) session.jump = 'break';
    },
  }),
  builtin({
    name: 'breakall',
    summary: 'Leaves every loop of the running script.',
    parameters: {},
    example: 'for row 0:5\n  for column 0:5\n    breakall\n  end\nend\necho $row $column',
    run(_, session) {
      if (session.loopDepth > 0) session.jump = 'breakall';
    },
  }),
  builtin({
    name: 'return',
    summary: 'Leaves the running script or file.',
    parameters: { words: repeated(text('What the caller finds in `$retval` and `$retstr`.')) },
    example: 'defscript greeting\n  return hello $1\nendscript\ngreeting Vega\necho $retval',
    run({ words }, session) {
      session.variables.setReturned([words.join(' ')]);
      session.jump = 'return';
      return words.join(' ');
    },
  }),
  builtin({
    name: 'stop',
    summary: 'Ends all running loops, scripts and files, without an error.',
    parameters: {},
    example: 'echo first\nstop\necho never',
    run(_, session) {
      session.jump = 'stop';
    },
  }),
  builtin({
    name: 'exitpiapp',
    summary: 'Ends the program, once background commands have finished.',
    parameters: {
      status: optional(integer('The exit status; 0 by default.', { min: 0, max: 255 }), 0),
    },
    example: 'echo done\nexitpiapp',
    run({ status }) {
      throw new ExitRequest(status);
    },
  }),
  builtin({
    name: 'exec',
    summary: 'Runs a file of commands.',
    parameters: {
      file: text('The script; `.pic` may be left out.', 'path'),
      arguments: repeated(text('Its `$1`, `$2` and so on.')),
    },
    example: "echo2file greet.pic 'echo hello $1'\nexec greet Vega",
    run({ file, arguments: given }, session) {
      const path = session.pathOf(file);
      const isFile = existsSync(path) && statSync(path).isFile();
      const name = isFile || basename(file).includes('.') ? file : `${file}.pic`;
      const { statements } = parsePic(session.readText(name), session.aliases);
      session.runner.call({ statements, file: session.pathOf(name), firstLine: 1 }, [
        name,
        ...given,
      ]);
    },
  }),
  builtin({
    name: 'clearscript',
    summary: 'Forgets a script made by `defscript`.',
    parameters: { name: text('The script.') },
    example: 'defscript hello\n  echo hello\nendscript\nclearscript hello',
    run({ name }, session) {
      if (!session.scripts.delete(name)) session.warn(`there is no script "${name}" to forget`);
    },
  }),
  builtin({
    name: 'alias',
    summary: 'Makes a word at the start of a line stand for other words.',
    details: 'The replacement is made once, and before `$` is replaced.',
    parameters: {
      name: text('The new word.'),
      command: text('What it stands for.'),
      words: repeated(text('More words of the replacement.')),
    },
    example: 'alias note echo NOTE:\nnote the fit converged',
    run({ name, command, words }, { aliases }) {
      aliases.set(name, [command, ...words].join(' '));
    },
  }),
];
