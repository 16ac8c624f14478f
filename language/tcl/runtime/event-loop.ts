import type { Channel } from '../io/channel';
import { ChannelTable } from '../io/channel-table';
import { TclError } from '../values/tcl-error';
import { toItems } from '../values/convert';
import type { Value } from '../values/value';
import { Code, Jump, strayJump } from './completion';
import type { Runtime } from './runtime';

/** How often, in milliseconds, a quiet pipe is looked at. */
const CHANNEL_PAUSE = 5;

interface Scheduled {
  readonly script: Value;
  /** When it is due, on the clock of `performance.now`; absent if it waits for idleness. */
  readonly time: number | undefined;
}

/** The scripts that wait for a time, for idleness or for a channel. */
export class EventLoop {
  /** By id, oldest first. */
  readonly scheduled = new Map<string, Scheduled>();
  /** Set by `interp bgerror`. */
  errorHandler: Value | undefined = undefined;
  private nextNumber = 0;

  constructor(private readonly tcl: Runtime) {}

  schedule(script: Value, delay?: number): string {
    const id = `after#${this.nextNumber++}`;
    this.scheduled.set(id, {
      script,
      time: delay === undefined ? undefined : performance.now() + Math.max(0, delay),
    });
    return id;
  }

  /** Runs one round of what is ready, and tells whether there was anything. */
  runReady(): boolean {
    this.tcl.host.safePoint();
    const now = performance.now();
    const due = [...this.scheduled].filter(([, { time }]) => time !== undefined && time <= now);
    this.runAll(due.sort(([, left], [, right]) => (left.time ?? 0) - (right.time ?? 0)));
    return this.runChannelHandlers() || due.length > 0 || this.runIdle();
  }

  runIdle(): boolean {
    const idle = [...this.scheduled].filter(([, { time }]) => time === undefined);
    this.runAll(idle);
    return idle.length > 0;
  }

  /** Sleeps until a timer is due or a channel may be ready. Gives false if nothing can happen. */
  wait(): boolean {
    const now = performance.now();
    let next = this.watchedChannels().length > 0 ? now + CHANNEL_PAUSE : Infinity;
    for (const { time = Infinity } of this.scheduled.values()) next = Math.min(next, time);
    if (next < Infinity) this.tcl.host.sleep(Math.max(0, Math.ceil(next - now)));
    return next < Infinity;
  }

  private watchedChannels(): Channel[] {
    return [...this.tcl.state(ChannelTable).open.values()].filter(
      ({ handlers }) => handlers.size > 0,
    );
  }

  private runAll(entries: readonly (readonly [string, Scheduled])[]): void {
    for (const [id, { script }] of entries) {
      if (this.scheduled.delete(id)) this.runInBackground(script, '"after" script');
    }
  }

  private runChannelHandlers(): boolean {
    let ranAny = false;
    for (const channel of this.watchedChannels()) {
      for (const [event, script] of [...channel.handlers]) {
        if (!channel.handlers.has(event)) continue;
        if (!channel.takeEvent(event)) continue;
        ranAny = true;
        if (!this.runInBackground(script, '"fileevent" script')) channel.handlers.delete(event);
      }
    }
    return ranAny;
  }

  /** Runs a script at the global level. An error is reported, and does not end the waiting script. */
  private runInBackground(script: Value, context: string): boolean {
    const { tcl } = this;
    return tcl.inFrame(tcl.globalFrame, () => {
      const { thrown, code } = tcl.capture(script);
      if (!thrown || code === Code.return) return true;
      const error = thrown instanceof Jump ? strayJump(thrown) : thrown;
      error.addContext(context);
      this.report(error);
      return false;
    });
  }

  private report(error: TclError): void {
    const { tcl, errorHandler } = this;
    const outcome = tcl.outcomeOf(error);
    try {
      if (errorHandler !== undefined) {
        tcl.invoke([...toItems(errorHandler), outcome.value, outcome.options()]);
      } else if (tcl.findCommand('::bgerror')) tcl.invoke(['::bgerror', outcome.value]);
      else tcl.host.write('stderr', `${error.info}\n`);
    } catch (thrown) {
      const failure = tcl.outcomeOf(thrown).thrown;
      if (!(failure instanceof TclError)) return;
      tcl.host.write(
        'stderr',
        `${error.info}\nThe handler of background errors failed too: ${failure.message}\n`,
      );
    }
  }
}
