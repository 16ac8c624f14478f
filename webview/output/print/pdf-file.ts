/** The syntax of a PDF file: numbered objects, and the table that finds them. */
import { zlibSync } from 'fflate';
import { hexadecimal } from './characters';

/** The text of an object, and any binary parts. */
export type PdfObject = readonly (string | Uint8Array)[];

/** The comment's bytes tell programs that move files that this one is binary. */
const HEADER = '%PDF-1.4\n%âã\n';
const OFFSET_DIGITS = 10;

const encoder = new TextEncoder();

function bytesOf(part: string | Uint8Array): Uint8Array {
  return typeof part === 'string' ? encoder.encode(part) : part;
}

export function streamObject(entries: string, content: string | Uint8Array): PdfObject {
  const packed = zlibSync(bytesOf(content));
  return [
    '<<',
    `${entries}/Filter/FlateDecode/Length ${packed.length}>>\nstream\n`,
    packed,
    '\nendstream',
  ];
}

/** A stream object with one more entry in its dictionary. */
export function withEntry([opening, ...rest]: PdfObject, entry: string): PdfObject {
  return [opening, entry, ...rest];
}

/** In hexadecimal, where no character can mean anything to the reader. */
export function textString(text: string): string {
  const units = text.split('').map((unit) => hexadecimal(unit.charCodeAt(0), 4));
  return `<FEFF${units.join('')}>`;
}

export class PdfFile {
  private readonly objects: PdfObject[] = [];

  /** Gives the reference to the new object. */
  add(object: PdfObject | string): string {
    return `${this.objects.push(typeof object === 'string' ? [object] : object)} 0 R`;
  }

  /** Adds an object whose parts must refer back to it. */
  addParent(describe: (reference: string) => string): string {
    const index = this.objects.length;
    const reference = this.add([]);
    this.objects[index] = [describe(reference)];
    return reference;
  }

  finish(trailerEntries: string): Uint8Array[] {
    const parts: Uint8Array[] = [];
    let size = 0;
    function append(...added: PdfObject): number {
      const start = size;
      for (const bytes of added.map(bytesOf)) {
        parts.push(bytes);
        size += bytes.length;
      }
      return start;
    }
    append(HEADER);
    const rows = this.objects.map((object, index) => {
      const offset = append(`${index + 1} 0 obj\n`, ...object, '\nendobj\n');
      return `${String(offset).padStart(OFFSET_DIGITS, '0')} 00000 n \n`;
    });
    const count = rows.length + 1;
    const table = append(`xref\n0 ${count}\n0000000000 65535 f \n${rows.join('')}`);
    append(`trailer\n<</Size ${count}${trailerEntries}>>\nstartxref\n${table}\n%%EOF\n`);
    return parts;
  }
}
