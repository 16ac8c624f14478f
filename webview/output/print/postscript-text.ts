/** Spells text and bytes for PostScript, in short lines of plain ASCII. */
import { zlibSync } from 'fflate';

/** No line may pass 255 characters, and a byte takes up to four. */
export const LONGEST_STRING = 50;

const LONGEST_COMMENT = 200;
const GROUP_BYTES = 4;
const GROUP_DIGITS = 5;
const BASE = 85;
const FIRST_DIGIT = '!'.charCodeAt(0);
const LINES = /.{1,100}/g;
const PLAIN_CHARACTER = /^[ -$&'*-[\]-~]$/;

/** Whatever could end the string or start a comment is written in octal. */
export function stringOf(bytes: readonly number[]): string {
  const spelt = bytes.map((byte) => {
    const character = String.fromCharCode(byte);
    return PLAIN_CHARACTER.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `(${spelt.join('')})`;
}

/** Converters disagree about escapes in a header comment, so it gets only characters that need none. */
export function commentText(text: string): string {
  const plain = Array.from(text, (character) =>
    PLAIN_CHARACTER.test(character) ? character : '_',
  );
  return `(${plain.slice(0, LONGEST_COMMENT).join('')})`;
}

export function inLines(digits: string): string {
  // The blank keeps a line that starts with a percent sign from passing for a comment.
  return (digits.match(LINES) ?? []).join('\n ');
}

function ascii85(bytes: Uint8Array): string {
  const groups = Math.ceil(bytes.length / GROUP_BYTES);
  const padded = new Uint8Array(groups * GROUP_BYTES);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  const digits = new Uint8Array(groups * GROUP_DIGITS);
  for (let group = 0; group < groups; group++) {
    let value = view.getUint32(group * GROUP_BYTES);
    for (let place = GROUP_DIGITS - 1; place >= 0; place--) {
      digits[group * GROUP_DIGITS + place] = FIRST_DIGIT + (value % BASE);
      value = Math.floor(value / BASE);
    }
  }
  return new TextDecoder().decode(digits.subarray(0, bytes.length + groups));
}

/** Compressed data, for an operator of the prolog that reads what follows it. */
export function packed(bytes: Uint8Array): string {
  return ` ${inLines(ascii85(zlibSync(bytes)))}~>`;
}
