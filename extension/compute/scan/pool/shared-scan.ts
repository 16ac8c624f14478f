import type { RowSlice } from '../../../../language/c/javascript/row-loop';
import { CodeError } from '../../../../language/c/problems';
import type { Kernel, Part, Plan } from '../kernel';
import type { Slices } from '../slices';
import { sharedCopy } from './messages';
import { awaitReplies, collectReplies, type PoolWorker } from './pool';

/** Enough that a worker is not idle while the engine scans a chunk of its own. */
const MAX_BACKLOG = 4;
/** Parts that may wait for an earlier one, for each thread. */
const WINDOW_PER_THREAD = 8;
/** After this long the engine scans an awaited chunk itself. */
const PATIENCE_MILLISECONDS = 5;

interface Task {
  readonly slice: RowSlice;
  /** No worker has it any more. If it has no part either, the engine scans it in its turn. */
  isSettled: boolean;
  part?: Part;
}

let jobCount = 0;

/** Values that are not in shared memory would be copied, with all the buffer around them. */
function isShared({ chunks }: RowSlice): boolean {
  return chunks.every(
    ({ values }) => ArrayBuffer.isView(values) && values.buffer instanceof SharedArrayBuffer,
  );
}

/** One scan, which the engine shares with those workers that are ready. Parts come in row order. */
export class SharedScan {
  private readonly job = jobCount++;
  private readonly briefed = new Set<PoolWorker>();
  private readonly tasks: Task[] = [];
  private readonly rooms: ArrayBufferLike[] = [];
  private loaded = 0;
  private lentRoom?: ArrayBufferLike;

  constructor(
    private readonly work: { readonly plan: Plan; readonly vectorizes: boolean },
    private readonly slices: Slices,
    private readonly kernel: Kernel,
    private readonly workers: readonly PoolWorker[],
  ) {}

  /** The part of the next slice. It is valid until the next call. */
  next(): readonly [Part, RowSlice] {
    if (this.lentRoom) this.rooms.push(this.lentRoom);
    do this.handOut();
    while (this.workAhead());
    const task = this.tasks.shift() ?? { slice: this.slices.load(this.loaded++), isSettled: true };
    if (!task.isSettled) awaitReplies(() => task.isSettled, PATIENCE_MILLISECONDS);
    this.lentRoom = task.part?.keys.buffer;
    return [task.part ?? this.kernel(task.slice), task.slice];
  }

  end(): void {
    for (const worker of this.briefed) worker.send({ kind: 'end', job: this.job });
  }

  private get mayLoad(): boolean {
    return (
      this.loaded < this.slices.count &&
      this.tasks.length < WINDOW_PER_THREAD * (this.workers.length + 1)
    );
  }

  private loadTask(): Task {
    const task = { slice: this.slices.load(this.loaded++), isSettled: false };
    this.tasks.push(task);
    return task;
  }

  private handOut(): void {
    collectReplies();
    for (const worker of this.workers) {
      while (worker.isReady && worker.backlog < MAX_BACKLOG && this.mayLoad) {
        const task = this.loadTask();
        if (isShared(task.slice)) this.send(worker, task);
        else task.isSettled = true;
      }
    }
  }

  private send(worker: PoolWorker, task: Task): void {
    const { job } = this;
    if (!this.briefed.has(worker)) worker.send({ kind: 'begin', job, ...this.work });
    this.briefed.add(worker);
    worker.send({ kind: 'scan', job, slice: task.slice, room: this.rooms.pop() }, ({ part }) => {
      task.part = part;
      task.isSettled = true;
    });
  }

  /** While the part that is due is still with a worker, scans a later chunk. Says whether it did. */
  private workAhead(): boolean {
    if (this.tasks.length === 0 || this.tasks[0].isSettled || !this.mayLoad) return false;
    const task = this.loadTask();
    task.isSettled = true;
    try {
      task.part = sharedCopy(this.kernel(task.slice), this.rooms.pop());
    } catch (error) {
      // The fault is raised again when the turn of its chunk comes.
      if (!(error instanceof CodeError)) throw error;
    }
    return true;
  }
}
