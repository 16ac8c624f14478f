/** Where one command of a script ends and the next begins. */
import type { Language } from '../../language/command';
import { isComplete as isCompletePic } from '../../language/pic/parser';
import { isComplete as isCompleteTcl } from '../../language/tcl/parser';

/** Whether the lines leave no block, quote or continuation open. */
export function isComplete(language: Language, lines: readonly string[]): boolean {
  const source = lines.join('\n');
  return language === 'pic' ? isCompletePic(source) : isCompleteTcl(`${source}\n`);
}

/** The position of the first command's last line. A command that never ends is its first line alone. */
export function endOfCommand(language: Language, lines: readonly string[]): number {
  return Math.max(
    0,
    lines.findIndex((_line, last) => isComplete(language, lines.slice(0, last + 1))),
  );
}
