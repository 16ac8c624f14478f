import type { Monitor } from '../../compute/monitor';
import { emptyBook, writeBook, type Book } from './books';
import { sheetFor, type SheetRequest } from './sheet';
import { reportMissingCharacters, sceneOf, type Subject } from './subject';

/** A file of fewer bytes is written again for every page. */
const SMALL_FILE = 2 ** 20;
/** A larger one waits until its pages have grown by this factor, or the time would be quadratic. */
const GROWTH_BETWEEN_WRITES = 1.25;

/** A PDF or PostScript file that grows by pages. On disk it is always a whole, valid file. */
export class PageFile {
  private book: Book;
  private pages = 0;
  private written = { pages: 0, bytes: 0 };

  constructor(
    private readonly file: string,
    format: 'pdf' | 'ps',
  ) {
    this.book = emptyBook(format);
  }

  /** With `mayWait`, the page may not reach the disk before `finish`. */
  add(subject: Subject, request: SheetRequest, monitor: Monitor, mayWait: boolean): void {
    const scene = sceneOf(subject, sheetFor(this.file, subject.size, request, false), monitor);
    reportMissingCharacters(scene, monitor);
    const book = this.book.withPage(scene);
    const pages = this.pages + 1;
    monitor.safePoint();
    const isDue =
      this.written.bytes < SMALL_FILE || pages >= this.written.pages * GROWTH_BETWEEN_WRITES;
    if (isDue || !mayWait) this.write(book, pages);
    this.book = book;
    this.pages = pages;
  }

  finish(): void {
    if (this.written.pages < this.pages) this.write(this.book, this.pages);
  }

  private write(book: Book, pages: number): void {
    this.written = { pages, bytes: writeBook(book, this.file) };
  }
}
