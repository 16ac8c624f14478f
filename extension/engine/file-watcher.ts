/**
 * Tells when open files change. It looks at their times, because the system's notifications miss
 * network disks and files that are replaced by renaming.
 */
import fs from 'node:fs/promises';
import { NEVER_READ } from './protocol';

const LOOK_MILLISECONDS = 500;
/** A file that never comes to rest, such as a growing log, is reported after this many looks. */
const MOST_RESTLESS_LOOKS = 20;

/** Times of modification; undefined while the file is missing. */
interface Watch {
  reported: number | undefined;
  seen: number | undefined;
  restlessLooks: number;
  isNew: boolean;
}

export class FileWatcher {
  private watches = new Map<string, Watch>();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly interval = LOOK_MILLISECONDS,
  ) {}

  /** Watches just these files. Each comes with the time that it had when it was read. */
  watch(files: ReadonlyMap<string, number>): void {
    const watchOf = (file: string, time: number): Watch =>
      this.watches.get(file) ?? { reported: time, seen: time, restlessLooks: 0, isNew: true };
    this.watches = new Map([...files].map(([file, time]) => [file, watchOf(file, time)]));
    this.schedule();
  }

  /** For a change that could not be acted on. */
  reportAgain(file: string): void {
    const watch = this.watches.get(file);
    if (watch) watch.reported = NEVER_READ;
  }

  dispose(): void {
    this.watches.clear();
    clearTimeout(this.timer);
  }

  private schedule(): void {
    if (this.watches.size === 0) return;
    this.timer ??= setTimeout(() => void this.lookAtAll(), this.interval).unref();
  }

  private async lookAtAll(): Promise<void> {
    for (const [file, watch] of this.watches) {
      const stats = await fs.stat(file).catch(() => undefined);
      if (this.watches.has(file) && isDue(watch, stats?.mtimeMs)) this.onChange(file);
    }
    this.timer = undefined;
    this.schedule();
  }
}

/** A change counts once the file has stayed the same between two looks, so its writer is done. */
function isDue(watch: Watch, time: number | undefined): boolean {
  // A script may read a file of its own and delete it at once. That is no news.
  if (watch.isNew && time === undefined && watch.reported !== NEVER_READ) {
    watch.reported = undefined;
  }
  watch.isNew = false;
  watch.restlessLooks = time === watch.seen ? 0 : watch.restlessLooks + 1;
  watch.seen = time;
  if (time === watch.reported || watch.restlessLooks % MOST_RESTLESS_LOOKS !== 0) return false;
  watch.reported = time;
  return true;
}
