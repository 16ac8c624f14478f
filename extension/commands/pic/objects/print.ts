import { integer, optional } from '../../../../language/parameters';
import { alignColumns, formatRounded } from '../../../../language/text-layout';
import { AXIS_NAMES } from '../../../compute/histograms/layout';
import { momentsOf } from '../../../compute/histograms/moments';
import type { Monitor } from '../../../compute/monitor';
import { sumOf } from '../../../compute/statistics/moments';
import { summarizeArray, summarizeColumn, type ValueSummary } from '../../../compute/value-summary';
import { describeType, type Column } from '../../../objects/column';
import type { HeaderEntry } from '../../../objects/data-object';
import type { Histogram } from '../../../objects/histogram';
import type { Profile } from '../../../objects/profile';
import { nounFor, sizeOf, type StoredObject } from '../../../objects/stored-object';
import type { Table } from '../../../objects/table';
import { isComplex } from '../../../objects/value-types';
import { picCommands } from '../../declare';
import { itemByName } from '../../parameters';

function rangeAndMean({ count, min, max, sum }: ValueSummary): string[] {
  return count === 0 ? [] : [min, max, sum / count].map((value) => formatRounded(value));
}

function tableLines(table: Table, monitor: Monitor): string[] {
  function row(column: Column): string[] {
    const { name, type, unit = '' } = column.info;
    const figures = isComplex(type) ? [] : rangeAndMean(summarizeColumn(column, monitor));
    return [name, describeType(column.info), unit, ...figures];
  }
  return alignColumns(
    [['column', 'type', 'unit', 'min', 'max', 'mean'], ...table.columns.map(row)],
    3,
  );
}

function axisLines(binned: Histogram | Profile): string[] {
  return binned.axes.map(({ bins, low, high, label }, along) => {
    const range = `${bins} bins from ${formatRounded(low)} to ${formatRounded(high)}`;
    const line = `${AXIS_NAMES[along]}${label && ` (${label})`}: ${range}`;
    if (binned.kind === 'profile') return line;
    const { sum, mean, variance } = momentsOf(binned, along);
    return sum === 0
      ? line
      : `${line}, mean ${formatRounded(mean)}, sigma ${formatRounded(Math.sqrt(variance))}`;
  });
}

function weightLine(binned: Histogram | Profile): string {
  const outside =
    binned.dimension === 1
      ? { underflow: binned.outside[0], overflow: binned.outside[2] }
      : { outside: sumOf(binned.outside) };
  const figures = {
    'in range': sumOf(binned.kind === 'histogram' ? binned.contents : binned.weights),
    ...outside,
    ...(binned.invalidEntries > 0 && { NaN: binned.invalidEntries }),
    ...(binned.infiniteEntries > 0 && { infinite: binned.infiniteEntries }),
  };
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${formatRounded(value)}`)
    .join(', ');
}

function binLines(binned: Histogram | Profile): string[] {
  const values = binned.kind === 'histogram' ? binned.contents : binned.means;
  const rows = Array.from(values, (value, bin) => {
    const centers = binned.indicesOf(bin).map((index, along) => binned.axes[along].center(index));
    return [...centers, value, binned.errorAt(bin)].map((figure) => formatRounded(figure));
  });
  return alignColumns([[...AXIS_NAMES.slice(0, binned.dimension), 'value', 'error'], ...rows], 0);
}

function headerLines(header: readonly HeaderEntry[]): string[] {
  return alignColumns(
    header.map(({ key, value, comment }) => [key, String(value ?? ''), comment ?? '']),
  );
}

function detailLines(object: StoredObject, level: number, monitor: Monitor): string[] {
  switch (object.kind) {
    case 'table':
      return tableLines(object, monitor);
    case 'histogram':
    case 'profile':
      return [...axisLines(object), weightLine(object), ...(level > 1 ? binLines(object) : [])];
    case 'sky-map':
      return detailLines(object.pixels, level, monitor);
    case 'array': {
      const [min, max, mean] = isComplex(object.type)
        ? []
        : rangeAndMean(summarizeArray(object, monitor));
      return mean === undefined ? [] : [`min ${min}, max ${max}, mean ${mean}`];
    }
    default:
      return [];
  }
}

export const print = picCommands('Objects')({
  name: 'print',
  summary: 'Describes an object.',
  parameters: {
    object: itemByName('The object.'),
    level: optional(
      integer("1 adds the object's header; 2 also lists a histogram's bins.", { min: 0 }),
      0,
    ),
  },
  example: 'newh1d mass 60 120 30\nprint mass',
  run({ object: { name, title, object }, level }, context) {
    const heading = title === name ? name : `${name} "${title}"`;
    context.print(`${heading}: ${[nounFor(object), sizeOf(object)].filter(Boolean).join(', ')}`);
    const lines = [
      ...detailLines(object, level, context),
      ...(level > 0 ? headerLines(object.header) : []),
    ];
    for (const line of lines) context.print(`  ${line}`);
  },
});
