import { UTF8 } from '../io/encodings';
import { channelNamed } from '../io/channel-table';
import { findProgram } from '../io/find-program';
import { RunningPipeline } from '../io/pipeline';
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
  const inBackground = words.at(-1) === '&';
  const pipeline = parsePipeline(inBackground ? words.slice(0, -1) : words);
  if (options.has('-ignorestderr')) pipeline.errors ??= { kind: 'channel', target: 'stderr' };
  const running = new RunningPipeline(tcl, pipeline, inBackground);
  running.endWriting();
  if (inBackground) return listOf(running.pids ?? []);
  let bytes = '';
  for (let more = running.read(); more !== ''; more = running.read()) bytes += more;
  const text = UTF8.decode(bytes).replace(/\r\n?/g, '\n');
  running.close(text);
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
    summary: 'Gives the id of this process, or the ids of the programs behind a channel.',
    example: 'pid',
    run: (tcl, [name]) => {
      if (name === undefined) return process.pid;
      const { device } = channelNamed(tcl, name);
      return listOf(device instanceof RunningPipeline ? [...(device.pids ?? [])] : []);
    },
  },
];
