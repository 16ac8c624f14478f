/** What Tab does with the things that could be typed next. */
import type { Choices } from '../engine/protocol';
import { printable } from './text';

const MOST_LISTED = 120;
const GAP = 2;

/** The start that all the choices share. */
export function commonStart({ choices }: Choices): string {
  let common = choices.at(0)?.text ?? '';
  for (const { text } of choices) while (!text.startsWith(common)) common = common.slice(0, -1);
  return common;
}

/** The choices in as many columns as fit, to be read downwards. */
export function listChoices({ choices }: Choices, width: number): string {
  const all = [...new Set(choices.map(({ label }) => printable(label)))];
  const labels = all.slice(0, MOST_LISTED);
  const pitch = Math.max(...labels.map(({ length }) => length)) + GAP;
  const rows = Math.ceil(labels.length / Math.max(1, Math.floor(width / pitch)));
  const lines = Array.from({ length: rows }, (_, row) =>
    labels
      .filter((_label, index) => index % rows === row)
      .map((label) => label.padEnd(pitch))
      .join('')
      .trimEnd(),
  );
  if (all.length > labels.length) lines.push(`and ${all.length - labels.length} more`);
  return `${lines.join('\n')}\n`;
}
