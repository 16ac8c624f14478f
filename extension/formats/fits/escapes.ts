/** FITS holds printable ASCII only, and drops trailing blanks. Escapes carry all other text. */

/** True in the HDUs that Tartan writes. Only there is `\u00e9` an escape rather than six letters. */
export const ESCAPES_KEY = 'UESCAPES';

const UNFIT = /[^ -~]| $|\\(?=u[0-9a-f]{4})/g;
const ESCAPE = /\\u([0-9a-f]{4})/g;

export function escapeText(text: string): string {
  return text.replace(UNFIT, (unfit) => `\\u${unfit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function unescapeText(text: string): string {
  if (!text.includes('\\u')) return text;
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
