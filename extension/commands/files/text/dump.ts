/** The lines of `hs::ascii_dump`. */
import { formatDouble } from '../../../../language/tcl/values/numbers';
import { asHistogram } from '../../../compute/histograms/as-histogram';
import { axisName } from '../../../compute/histograms/layout';
import { cellWritersFor } from '../../../formats/text/cell-writers';
import { chunkCount } from '../../../objects/column';
import type { Histogram } from '../../../objects/histogram';
import { categoryOfFolder } from '../../../objects/paths';
import type { Profile } from '../../../objects/profile';
import type { Item } from '../../../objects/store';
import { nounFor } from '../../../objects/stored-object';
import type { Table } from '../../../objects/table';
import { binAtListPosition } from '../../hs/bin-order';

const DECIMALS = 6;
/** Below this, six decimals would keep fewer than three digits. */
const SMALLEST_FIXED = 1e-4;

type Dumpable = Item<Histogram | Profile | Table>;

function comment(text: string): string {
  return `# ${text.replace(/[\r\n]+/g, ' ')}\n`;
}

function spellBinValue(value: number): string {
  if (!Number.isFinite(value)) return formatDouble(value);
  return value !== 0 && Math.abs(value) < SMALLEST_FIXED
    ? value.toExponential(DECIMALS)
    : value.toFixed(DECIMALS);
}

function* histogramLines(histogram: Histogram): Generator<string> {
  const { axes, contents, errors } = histogram;
  for (const [along, { label, bins, low, high }] of axes.entries()) {
    yield comment(`${axisName(along)} axis: "${label}", ${bins} bins from ${low} to ${high}`);
  }
  const columns = Object.entries({
    content: contents,
    error_up: errors?.positive,
    error_down: errors?.negative,
  }).flatMap(([name, values]) => (values ? [{ name, values }] : []));
  yield comment(
    [...axes.map((_, along) => `${axisName(along)}_low`), ...columns.map(({ name }) => name)].join(
      ' ',
    ),
  );
  for (let position = 0; position < histogram.binCount; position++) {
    const bin = binAtListPosition(axes, position);
    const edges = histogram.indicesOf(bin).map((index, along) => axes[along].edges[index]);
    yield `${[...edges, ...columns.map(({ values }) => values[bin])].map(spellBinValue).join(' ')}\n`;
  }
}

function* tableLines({ columns, rowCount }: Table): Generator<string> {
  const writers = columns.flatMap(({ info }, column) => {
    const isReal = info.type === 'float32' || info.type === 'float64';
    return cellWritersFor(info).map((writer) => ({ ...writer, column, isReal }));
  });
  yield comment(
    writers.map(({ name }) => (/[\s"]/.test(name) ? JSON.stringify(name) : name)).join(' '),
  );
  for (let index = 0; index < chunkCount(rowCount); index++) {
    const chunks = columns.map((column) => column.chunk(index));
    for (let row = 0; row < chunks[0].rows; row++) {
      const cells = writers.map(({ cell, column, isReal }) => {
        const text = cell(chunks[column], row);
        return isReal && Number.isFinite(Number(text)) ? formatDouble(Number(text)) : text;
      });
      yield `${cells.join(' ')}\n`;
    }
  }
}

export function* dumpLines(items: readonly Dumpable[]): Generator<string> {
  for (const { object, title, uid, folder } of items) {
    yield comment(`${nounFor(object)}: ${title}`);
    yield comment(`uid: ${uid}`);
    yield comment(`category: ${categoryOfFolder(folder)}`);
    yield* object.kind === 'table' ? tableLines(object) : histogramLines(asHistogram(object));
    yield '\n';
  }
}
