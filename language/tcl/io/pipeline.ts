/** The programs that `exec` or `open |...` has started, as a device that scripts read and write. */
import fs from 'node:fs';
import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText } from '../values/value';
import { ChannelTable, channelNamed } from './channel-table';
import type { Device } from './devices';
import { UTF8 } from './encodings';
import { findProgram } from './find-program';
import type { Pipeline, Redirection, Stage } from './pipeline-syntax';
import { Watch, type Ending, type Launch } from './process-watcher';
import { nativePath, systemError, trySystem } from './system';

/** How many short waits a killed pipeline is given, lest Tartan exit before the order arrives. */
const KILL_PATIENCE = 50;

function environment({ globalFrame }: Runtime): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const [name, { stored }] of globalFrame.find('env').target.elements ?? []) {
    if (stored !== undefined) variables[name] = toText(stored);
  }
  return variables;
}

function launchOf(
  tcl: Runtime,
  { words: [name, ...args] }: Stage,
  mergesErrors: boolean,
): Launch['stages'][number] {
  const file = findProgram(tcl, name);
  if (file === undefined) {
    const exists = name.includes('/') && fs.existsSync(nativePath(tcl, name));
    throw systemError(`couldn't execute "${name}"`, exists ? 'EACCES' : 'ENOENT');
  }
  const words = [name.includes('/') ? nativePath(tcl, file) : name, ...args];
  // Only a shell can give both streams one pipe, which keeps their lines in order.
  const usesShell = mergesErrors && process.platform !== 'win32';
  return {
    words: usesShell ? ['/bin/sh', '-c', 'exec "$0" "$@" 2>&1', ...words] : words,
    mergesErrors,
  };
}

function failureOf({ pid, status, signal }: Ending): TclError | undefined {
  if (signal) {
    return new TclError(`child killed: ${signal}`, listOf(['CHILDKILLED', pid, signal, signal]));
  }
  return status
    ? new TclError('child process exited abnormally', listOf(['CHILDSTATUS', pid, status]))
    : undefined;
}

export class RunningPipeline implements Device {
  pids: number[] | undefined = undefined;
  private readonly watch: Watch;
  private endings: readonly Ending[] | undefined = undefined;
  /** The bytes that were not redirected, and have not been read. */
  private readonly gathered = { output: '', errors: '' };
  private holdsOutput = false;

  /** In the background, what is not sent to a file goes where Tartan's own output goes. */
  constructor(
    private readonly tcl: Runtime,
    private readonly pipeline: Pipeline,
    inBackground = false,
  ) {
    const { stages, input, output, errors } = pipeline;
    const merges = (stage: Stage): boolean =>
      stage.pipesErrors || (stage === stages.at(-1) && errors?.kind === 'output');
    const launches = stages.map((stage) => launchOf(tcl, stage, merges(stage)));
    tcl.state(ChannelTable).flushAll();
    const streams: Launch['streams'][number][] = [];
    try {
      streams.push(this.openFile(input, 'r') ?? 'pipe');
      for (const to of [output, errors]) {
        streams.push(this.openFile(to, 'w') ?? (inBackground ? 'inherit' : 'pipe'));
      }
      const options = { cwd: tcl.host.workingDirectory, env: environment(tcl), windowsHide: true };
      this.watch = new Watch({ stages: launches, options, streams });
      this.waitUntil(() => this.pids !== undefined);
    } finally {
      for (const stream of streams) if (typeof stream === 'number') fs.closeSync(stream);
    }
    if (input) this.supply(input);
  }

  isReady(): boolean {
    while (this.gathered.output === '' && this.takeReport(false));
    return this.gathered.output !== '' || this.endings !== undefined;
  }

  read(): string {
    this.waitUntil(() => this.isReady());
    const { output } = this.gathered;
    this.gathered.output = '';
    if (this.holdsOutput) this.watch.send({ kind: 'more' });
    this.holdsOutput = false;
    return output;
  }

  write(bytes: string): void {
    this.watch.send({ kind: 'write', bytes });
    this.isReady();
  }

  endWriting(): void {
    this.watch.send({ kind: 'endInput' });
  }

  /** Waits for the end. Tcl counts an exit status, or any text on standard error, as failure. */
  close(outputText = ''): void {
    this.endWriting();
    if (!this.pipeline.output) this.watch.send({ kind: 'dropOutput' });
    this.waitUntil(() => this.endings !== undefined);
    const failure = this.endings?.map(failureOf).findLast(Boolean);
    const errorText = UTF8.decode(this.gathered.errors);
    if (errorText === '' && !failure) return;
    const cause = errorText === '' ? failure?.message : errorText.replace(/\n$/, '');
    throw new TclError(outputText + cause, failure?.errorCode);
  }

  private openFile(redirection: Redirection | undefined, flags: 'r' | 'w'): number | undefined {
    if (redirection?.kind !== 'file' && redirection?.kind !== 'append') return undefined;
    const { kind, target } = redirection;
    const lead = `couldn't ${flags === 'r' ? 'read' : 'write'} file "${target}"`;
    return trySystem(lead, () =>
      fs.openSync(nativePath(this.tcl, target), kind === 'append' ? 'a' : flags),
    );
  }

  private supply(input: Redirection): void {
    if (input.kind === 'text') this.write(UTF8.encode(input.target));
    if (input.kind === 'channel') {
      const channel = channelNamed(this.tcl, input.target);
      this.write(channel.encoding.encode(toText(channel.read())));
    }
    this.endWriting();
  }

  private deliver(stream: 'output' | 'errors', bytes: string): void {
    const to = this.pipeline[stream];
    if (to?.kind !== 'channel') {
      this.gathered[stream] += bytes;
      this.holdsOutput ||= stream === 'output';
      return;
    }
    channelNamed(this.tcl, to.target).writeBytes(bytes);
    if (stream === 'output') this.watch.send({ kind: 'more' });
  }

  private takeReport(waits: boolean): boolean {
    const report = this.watch.receive(waits);
    if (report?.kind === 'started') this.pids = report.pids;
    else if (report?.kind === 'ended') this.endings = report.endings;
    else if (report?.kind === 'failed') {
      throw systemError(`couldn't execute "${this.pipeline.stages[0].words[0]}"`, report.code);
    } else if (report) this.deliver(report.kind, report.bytes);
    return report !== undefined;
  }

  /** The programs do not outlive a Stop, or a failure, that ends the wait. */
  private waitUntil(isDone: () => boolean): void {
    try {
      while (!isDone()) {
        this.tcl.host.safePoint();
        this.takeReport(true);
      }
    } catch (error) {
      this.watch.send({ kind: 'kill' });
      for (
        let waits = 0;
        waits < KILL_PATIENCE && this.watch.receive(true)?.kind !== 'ended';
        waits++
      );
      this.endings = [];
      throw error;
    }
  }
}
