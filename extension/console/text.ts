/** Text for a terminal. */

const STYLES = { prompt: '1;36', error: '31', note: '2' };

export type Style = keyof typeof STYLES;

export function styled(style: Style, text: string): string {
  return `\x1b[${STYLES[style]}m${text}\x1b[0m`;
}

/** Keeps text from a file from sending escape sequences to the terminal. Its lines and tabs stay. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, ' ');
}
