import { UserError } from '../../../language/errors';
import { requireFormat, type ExportRequest } from '../../displays/export';
import { PageFile } from '../../displays/export/page-file';
import type { Subject } from '../../displays/export/subject';
import type { CommandContext } from '../context';

const DEFAULT_NAME = 'w2ps.ps';

/** The files that take further pages. None stays open from one run of a script into the next. */
export class PageFiles {
  private readonly open = new Map<string, PageFile>();
  private chosen?: string;

  constructor(private readonly context: CommandContext) {
    context.windows.onBeginRun(() => this.closeAll());
    context.windows.onEndRun(() => this.closeAll());
  }

  /** Where `w2ps` adds its pages. */
  get current(): string {
    return this.chosen ?? this.context.resolveFile(DEFAULT_NAME);
  }

  choose(file: string): void {
    if (file !== this.current) this.close(this.current);
    this.chosen = file;
  }

  isOpen(file: string): boolean {
    return this.open.has(file);
  }

  /** The first page replaces any file of that name. */
  add(subject: Subject, file: string, request: ExportRequest): void {
    const format = request.format ?? requireFormat(file);
    if (format !== 'pdf' && format !== 'ps') {
      throw new UserError(`cannot add a page to ${file}: only .pdf and .ps files have pages`);
    }
    const pages = this.open.get(file) ?? new PageFile(file, format);
    const willBeClosed = this.context.windows.runningScript !== undefined;
    pages.add(subject, request, this.context, willBeClosed);
    this.open.set(file, pages);
  }

  close(file: string): void {
    this.open.get(file)?.finish();
    this.forget(file);
  }

  /** For a file that something else has replaced. */
  forget(file: string): void {
    this.open.delete(file);
    // Keeping the name would let a later page overwrite the finished file.
    if (file === this.chosen) this.chosen = undefined;
  }

  /** A file that cannot be written does not keep the others from being finished. */
  closeAll(): void {
    const faults: unknown[] = [];
    for (const pages of this.open.values()) {
      try {
        pages.finish();
      } catch (error) {
        faults.push(error);
      }
    }
    this.open.clear();
    this.chosen = undefined;
    if (faults.length > 0) throw faults[0];
  }
}
