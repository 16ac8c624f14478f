/**
 * Runs other programs. A script waits for them, so the stages of a pipeline run one after another,
 * and pass their data through temporary files.
 */
import { spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Runtime } from '../runtime/runtime';
import { listOf } from '../values/list';
import { TclError, unsupported } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { ChannelTable, channelNamed } from './channel-table';
import { UTF8 } from './encodings';
import type { Pipeline, Redirection } from './pipeline-syntax';
import { expandHome, isAllowed, nativePath, statusOf, systemError, trySystem } from './system';

export interface Finished {
  /** The bytes of output that were not redirected. */
  readonly output: string;
  readonly errorText: string;
  /** The last stage that ended abnormally. */
  readonly failure: { readonly message: string; readonly errorCode: Value } | undefined;
}

/** The files that a pipeline has open. */
class Plumbing {
  private readonly descriptors: number[] = [];
  private folder: string | undefined = undefined;
  /** Work that passes gathered output on to channels, once the programs have ended. */
  readonly deliveries: (() => void)[] = [];

  constructor(private readonly tcl: Runtime) {}

  /** The name of a new temporary file. */
  temporary(bytes = ''): string {
    this.folder ??= fs.mkdtempSync(path.join(os.tmpdir(), 'tartan-exec-'));
    const file = path.join(this.folder, `${fs.readdirSync(this.folder).length}`);
    fs.writeFileSync(file, bytes, 'latin1');
    return file;
  }

  open(file: string, flags: string): number {
    const lead = `couldn't ${flags === 'r' ? 'read' : 'write'} file "${file}"`;
    const descriptor = trySystem(lead, () => fs.openSync(nativePath(this.tcl, file), flags));
    this.descriptors.push(descriptor);
    return descriptor;
  }

  source(from: Redirection | undefined, bytes: string): number {
    if (from?.kind === 'file') return this.open(from.target, 'r');
    if (from?.kind === 'text') return this.open(this.temporary(UTF8.encode(from.target)), 'r');
    if (from?.kind !== 'channel') return this.open(this.temporary(bytes), 'r');
    const channel = channelNamed(this.tcl, from.target);
    return this.open(this.temporary(channel.encoding.encode(toText(channel.read()))), 'r');
  }

  sink(to: Redirection | undefined, fallback: string): number {
    if (!to || to.kind === 'output') return this.open(fallback, 'a');
    if (to.kind !== 'channel') return this.open(to.target, to.kind === 'append' ? 'a' : 'w');
    const channel = channelNamed(this.tcl, to.target).require('writes');
    const file = this.temporary();
    this.deliveries.push(() =>
      channel.write(channel.encoding.decode(fs.readFileSync(file, 'latin1'))),
    );
    return this.open(file, 'a');
  }

  close(): void {
    for (const descriptor of this.descriptors) fs.closeSync(descriptor);
    if (this.folder !== undefined) fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

function surroundings(tcl: Runtime): SpawnOptions {
  const env: Record<string, string> = {};
  for (const [name, { stored }] of tcl.globalFrame.find('env').target.elements ?? []) {
    if (stored !== undefined) env[name] = toText(stored);
  }
  return { cwd: tcl.host.workingDirectory, env, windowsHide: true };
}

function isProgram(file: string): boolean {
  return statusOf(file)?.isFile() === true && isAllowed(file, fs.constants.X_OK);
}

/** The file that running `name` would start. */
export function findProgram(tcl: Runtime, name: string): string | undefined {
  const folders = toText(
    tcl.globalFrame.peek('env(PATH)') ?? tcl.globalFrame.peek('env(Path)') ?? '',
  );
  const places = /[\\/]/.test(name)
    ? [name]
    : folders.split(path.delimiter).map((folder) => `${folder || '.'}/${name}`);
  const endings = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];
  return places
    .flatMap((place) => endings.map((ending) => place + ending))
    .find((file) => isProgram(nativePath(tcl, file)));
}

export function checkPrograms(tcl: Runtime, { stages }: Pipeline): void {
  for (const [name] of stages.map(({ words }) => words)) {
    if (findProgram(tcl, name) !== undefined) continue;
    const exists = name.includes('/') && fs.existsSync(nativePath(tcl, name));
    throw systemError(`couldn't execute "${name}"`, exists ? 'EACCES' : 'ENOENT');
  }
}

function runStage(
  tcl: Runtime,
  [name, ...args]: readonly string[],
  stdio: number[],
): Finished['failure'] {
  const { pid, status, signal } = trySystem(`couldn't execute "${name}"`, () => {
    const ended = spawnSync(expandHome(tcl, name), args, { ...surroundings(tcl), stdio });
    if (ended.error) throw ended.error;
    return ended;
  });
  tcl.host.safePoint();
  if (signal)
    return {
      message: `child killed: ${signal}`,
      errorCode: listOf(['CHILDKILLED', pid, signal, signal]),
    };
  if (!status) return undefined;
  return {
    message: 'child process exited abnormally',
    errorCode: listOf(['CHILDSTATUS', pid, status]),
  };
}

function withPlumbing<Result>(
  tcl: Runtime,
  pipeline: Pipeline,
  work: (plumbing: Plumbing) => Result,
): Result {
  checkPrograms(tcl, pipeline);
  tcl.state(ChannelTable).flushAll();
  const plumbing = new Plumbing(tcl);
  try {
    return trySystem("couldn't start the program", () => work(plumbing));
  } finally {
    plumbing.close();
  }
}

/** `input` is the bytes for the first stage, unless its input is redirected. */
export function runPipeline(tcl: Runtime, pipeline: Pipeline, input = ''): Finished {
  return withPlumbing(tcl, pipeline, (plumbing) => {
    const [outputFile, errorFile] = [plumbing.temporary(), plumbing.temporary()];
    let source = plumbing.source(pipeline.input, input);
    const output = plumbing.sink(pipeline.output, outputFile);
    const errors =
      pipeline.errors?.kind === 'output' ? output : plumbing.sink(pipeline.errors, errorFile);
    let failure: Finished['failure'];
    for (const stage of pipeline.stages) {
      const pipe = stage === pipeline.stages.at(-1) ? undefined : plumbing.temporary();
      const sink = pipe === undefined ? output : plumbing.open(pipe, 'a');
      failure =
        runStage(tcl, stage.words, [source, sink, stage.pipesErrors ? sink : errors]) ?? failure;
      if (pipe !== undefined) source = plumbing.open(pipe, 'r');
    }
    for (const deliver of plumbing.deliveries) deliver();
    return {
      output: fs.readFileSync(outputFile, 'latin1'),
      errorText: fs.readFileSync(errorFile, 'utf8'),
      failure,
    };
  });
}

/** Starts a program without waiting for it, and gives its process id. */
export function startInBackground(tcl: Runtime, pipeline: Pipeline): number {
  if (pipeline.stages.length > 1)
    throw unsupported('exec', 'pipelines in the background; run one with sh -c');
  return withPlumbing(tcl, pipeline, (plumbing) => {
    const sink = (to: Redirection | undefined): number | 'inherit' =>
      !to || to.kind === 'channel' ? 'inherit' : plumbing.sink(to, '');
    const output = sink(pipeline.output);
    const errors = pipeline.errors?.kind === 'output' ? output : sink(pipeline.errors);
    const [name, ...args] = pipeline.stages[0].words;
    const stdio = [plumbing.source(pipeline.input, ''), output, errors];
    const child = spawn(expandHome(tcl, name), args, { ...surroundings(tcl), stdio });
    child.on('error', (error) => tcl.host.write('stderr', `${name}: ${error.message}\n`));
    child.unref();
    return child.pid ?? 0;
  });
}

/** Tcl counts both an exit status and any text on standard error as failure. */
export function checkFinished({ errorText, failure }: Finished, outputText = ''): void {
  if (errorText === '' && !failure) return;
  const cause = errorText === '' ? failure?.message : errorText.replace(/\n$/, '');
  throw new TclError(outputText + cause, failure?.errorCode);
}
