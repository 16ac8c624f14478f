import { UTF8 } from '../io/encodings';
import { channelNamed } from '../io/channel-table';
import { checkFinished, findProgram, runPipeline, startInBackground } from '../io/pipeline';
import { parsePipeline } from '../io/pipeline-syntax';
import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { toText, type Value } from '../values/value';
import { Misuse, type Declaration } from './builtin';
import { optionReader } from './options';

const EXEC_OPTIONS = {
  '-ignorestderr': 'Pass on what the program writes to standard error, instead of failing.',
  '-keepnewline': 'Keep the line end at the end of the output.',
  '--': 'Ends the options.',
};
const readExecOptions = optionReader(EXEC_OPTIONS, { exact: true });

function exec(tcl: Runtime, args: Value[]): Value {
  const options = readExecOptions(args);
  if (args.length === 0) throw new Misuse();
  const words = args.map(toText);
  if (words.at(-1) === '&') return startInBackground(tcl, parsePipeline(words.slice(0, -1)));
  const pipeline = parsePipeline(words);
  if (options.has('-ignorestderr')) pipeline.errors ??= { kind: 'channel', target: 'stderr' };
  const finished = runPipeline(tcl, pipeline);
  const text = UTF8.decode(finished.output).replace(/\r\n?/g, '\n');
  checkFinished(finished, text);
  return options.has('-keepnewline') ? text : text.replace(/\n$/, '');
}

export const PROGRAM_COMMANDS: readonly Declaration[] = [
  {
    usage: 'exec ?-option ...? arg ?arg ...?',
    summary:
      'Runs another program, with pipes and redirections as in a shell, and gives its output.',
    example: 'catch {exec hostname} name; puts $name',
    options: EXEC_OPTIONS,
    run: exec,
  },
  {
    usage: 'auto_execok name',
    summary: 'Gives the path of a program, or nothing if it cannot be found.',
    example: 'auto_execok gcc',
    run: (tcl, [name]) => {
      const file = findProgram(tcl, toText(name));
      return listOf(file === undefined ? [] : [file]);
    },
  },
  {
    usage: 'pid ?channelId?',
    summary: 'Gives the id of this process; for a channel it gives nothing.',
    example: 'pid',
    run: (tcl, [name]) => {
      if (name === undefined) return process.pid;
      channelNamed(tcl, name);
      return '';
    },
  },
];
