/** A header as a DVList. */
import type { HeaderEntry } from '../../../objects/data-object';
import { plainClassId } from '../layout';
import { byBytes } from './item-writer';
import type { Output } from './output';

const VERSION = 4;
const LONGEST = { name: 64, text: 960, comment: 256 };

function spellValue(value: NonNullable<HeaderEntry['value']>): [letter: string, text: string] {
  if (typeof value === 'boolean') return ['B', String(value)];
  if (typeof value === 'string') return ['S', value];
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return ['I', String(value)];
  return ['F', String(value).replace('Infinity', 'inf').toLowerCase()];
}

/** The strings of each variable, by its name. */
function spellVariables(header: readonly HeaderEntry[], output: Output): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  for (const { key, value, comment = '' } of header) {
    if (value === undefined) continue;
    const [letter, whole] = spellValue(value);
    const name = key.replace(/\s/g, '_').slice(0, LONGEST.name) || '_';
    const text = whole.replaceAll('\n', ' ').slice(0, LONGEST.text);
    const remark = comment.slice(0, LONGEST.comment);
    if (variables.has(name)) {
      output.lose(`the repeats of the header entry ${key}`);
      continue;
    }
    if (name !== key || text !== whole || remark !== comment) {
      output.lose(`the exact text of the header entry ${key}`);
    }
    variables.set(name, [`${letter} ${name} ${text}\n`, ...(remark ? [`# ${remark}`] : [])]);
  }
  return variables;
}

export function writeVariables(header: readonly HeaderEntry[], output: Output): void {
  const { writer } = output;
  const variables = [...spellVariables(header, output)].sort(([first], [second]) =>
    byBytes(first, second),
  );
  const commentary = header
    .flatMap(({ value, comment }) => (value === undefined && comment ? [comment] : []))
    .join('\n');
  writer.object(plainClassId('DVList'), () => {
    writer.array('uint32', [VERSION, variables.length, Buffer.byteLength(commentary), 0]);
    if (commentary) writer.string(commentary);
    writer.string('\n----Variable-List---------------\n');
    for (const line of variables.flatMap(([, lines]) => lines)) writer.string(line);
    writer.string('ZZZZZ--End-of-Variable-List------');
  });
}
