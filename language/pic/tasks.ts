/**
 * Commands that end in `&`. A system command runs at once, in its own process. An application
 * command needs the store, which has one owner: it waits in line until its results could be seen.
 */
import { Stopped, UserError, type SourceLocation } from '../errors';
import { locate } from './faults';
import type { ShellProcess } from './shell-process';

export interface Task {
  readonly id: number;
  readonly text: string;
  readonly location: SourceLocation;
  state: 'waiting' | 'running' | 'finished' | 'failed' | 'cancelled';
}

/** Older tasks that have ended are forgotten. */
const LONGEST_LIST = 1000;

function hasEnded({ state }: Task): boolean {
  return state !== 'waiting' && state !== 'running';
}

export class Tasks {
  private readonly tasks = new Map<number, Task>();
  private readonly waiting = new Map<Task, () => void>();
  private readonly processes = new Map<Task, ShellProcess>();
  private lastId = 0;
  private isWorking = false;

  /** `recover` gets the fault of a task, and throws it again unless the script is to go on. */
  constructor(private readonly recover: (error: unknown) => void) {}

  /** The faults of `work` carry their own line. */
  enqueue(text: string, location: SourceLocation, work: () => void): void {
    this.waiting.set(this.add(text, location, 'waiting'), work);
  }

  watch(text: string, location: SourceLocation, process: ShellProcess): void {
    this.processes.set(this.add(text, location, 'running'), process);
  }

  list(): Task[] {
    this.poll();
    return [...this.tasks.values()];
  }

  /** Runs the commands that wait, in their order. */
  catchUp(): void {
    // A task may call the interpreter, and those behind it must not overtake it then.
    if (this.isWorking || this.waiting.size === 0) return;
    this.isWorking = true;
    try {
      for (const [task, work] of this.waiting) {
        this.waiting.delete(task);
        this.perform(task, work);
      }
    } finally {
      this.isWorking = false;
    }
  }

  /** Passes on what the processes have written. */
  poll(): void {
    for (const [task, process] of this.processes) this.follow(task, process, () => process.poll());
  }

  /** Waits for one task, or for all. */
  wait(id?: number): void {
    const only = id === undefined ? undefined : this.require(id);
    this.catchUp();
    for (const [task, process] of this.processes) {
      if (!only || task === only) this.follow(task, process, () => process.wait());
    }
  }

  /** False when the task had already ended. */
  cancel(id: number): boolean {
    const task = this.require(id);
    this.poll();
    if (hasEnded(task)) return false;
    this.end(task);
    return true;
  }

  cancelWaiting(): void {
    for (const task of this.waiting.keys()) this.end(task);
  }

  cancelAll(): void {
    this.cancelWaiting();
    for (const task of this.processes.keys()) this.end(task);
  }

  forgetEnded(): void {
    for (const task of this.list()) if (hasEnded(task)) this.tasks.delete(task.id);
  }

  private add(text: string, location: SourceLocation, state: Task['state']): Task {
    const task = { id: ++this.lastId, text, location, state };
    this.tasks.set(task.id, task);
    const old = this.tasks.get(task.id - LONGEST_LIST);
    if (old && hasEnded(old)) this.tasks.delete(old.id);
    return task;
  }

  private require(id: number): Task {
    const task = this.tasks.get(id);
    if (!task) throw new UserError(`no task has the id ${id}; "thrlist" shows them`);
    return task;
  }

  private end(task: Task): void {
    this.processes.get(task)?.kill();
    this.processes.delete(task);
    this.waiting.delete(task);
    task.state = 'cancelled';
  }

  private perform(task: Task, work: () => void): void {
    task.state = 'running';
    try {
      work();
      task.state = 'finished';
    } catch (error) {
      task.state = error instanceof Stopped ? 'cancelled' : 'failed';
      this.recover(error);
    }
  }

  private follow(task: Task, process: ShellProcess, advance: () => void): void {
    try {
      advance();
    } catch (error) {
      this.recover(locate(error, task.location));
    } finally {
      if (process.status !== undefined) {
        this.processes.delete(task);
        task.state = process.status === 0 ? 'finished' : 'failed';
      }
    }
  }
}
