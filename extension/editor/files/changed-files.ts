import { causeOf } from '../../../language/errors';
import { FileWatcher } from '../../engine/file-watcher';
import { OLD } from '../../objects/paths';
import { Disposable } from '../disposable';
import type { EngineConnection } from '../engine-connection';
import { notify, wasStopped } from '../notifications';
import { Throttle } from '../throttle';
import type { Catalogue } from '../tree/catalogue';

const LISTING_MILLISECONDS = 300;

/** Has the engine read a file again when it changes on disk, whoever opened it. */
export class ChangedFiles extends Disposable {
  private readonly watcher = this.own(new FileWatcher((file) => void this.refresh(file)));
  private readonly listing = this.own(new Throttle(LISTING_MILLISECONDS, () => this.listFiles()));
  /** The user hears of a file's trouble once, until the file can be read again. */
  private readonly troubled = new Set<string>();

  constructor(
    private readonly engine: EngineConnection,
    private readonly catalogue: Catalogue,
  ) {
    super();
    this.own(engine.onEvent(({ type }) => type === 'items' && this.listing.request()));
    this.own(
      engine.onDidReset(() => {
        this.watcher.watch(new Map());
        this.troubled.clear();
      }),
    );
  }

  private listFiles(): void {
    const files = new Map<string, number>();
    for (const { file, fileModified = 0, folder } of this.catalogue.all()) {
      if (file === undefined || folder === OLD) continue;
      files.set(file, Math.min(fileModified, files.get(file) ?? Infinity));
    }
    this.watcher.watch(files);
  }

  private async refresh(file: string): Promise<void> {
    try {
      await this.engine.request('refreshFile', file);
      this.troubled.delete(file);
    } catch (error) {
      if (wasStopped(error)) this.watcher.reportAgain(file);
      if (wasStopped(error) || this.troubled.has(file)) return;
      this.troubled.add(file);
      notify('warning', `Tartan keeps what it had read of a file that changed: ${causeOf(error)}`);
    }
  }
}
