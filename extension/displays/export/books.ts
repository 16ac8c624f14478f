import { writeAtomically } from '../../formats/byte-sink';
import { loadLazyBundle } from '../../compute/bundles';
import type * as PrintBundle from './print.lazy';

export type Book = PrintBundle.Book;
export type BookFormat = keyof typeof PrintBundle.EMPTY_BOOKS;

export function emptyBook(format: BookFormat): Book {
  return (loadLazyBundle('print') as typeof PrintBundle).EMPTY_BOOKS[format];
}

/** Gives the size of the file. */
export function writeBook(book: Book, file: string): number {
  const bytes = Buffer.concat(book.bind());
  writeAtomically(file, (sink) => sink.write(bytes));
  return bytes.length;
}
