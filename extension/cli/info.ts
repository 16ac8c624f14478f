import { alignColumns, formatRounded } from '../../language/text-layout';
import { readFile } from '../formats';
import { describeType } from '../objects/column';
import { reportEntry, type ColumnReport, type ObjectReport, type ValueReport } from './file-report';
import { READ_FLAGS, readOptionsOf } from './read-flags';
import { printable } from './terminal';
import { declareVerb } from './verb';

function rangeAndMean({ count = 0, sum = 0, min, max }: Partial<ValueReport>): string[] {
  if (typeof min !== 'number' || typeof max !== 'number') return [];
  return [min, max, sum / count].map((value) => formatRounded(value));
}

function columnLines(columns: Readonly<Record<string, ColumnReport>>): string[] {
  const rows = Object.entries(columns).map(([name, column]) => [
    name,
    describeType(column),
    column.unit ?? '',
    String(column.count ?? ''),
    ...rangeAndMean(column),
  ]);
  return alignColumns([['column', 'type', 'unit', 'values', 'min', 'max', 'mean'], ...rows], 3);
}

function detailLines(report: ObjectReport): string[] {
  if (report.columns) return columnLines(report.columns);
  const [min, max, mean] = rangeAndMean(report);
  return mean === undefined
    ? []
    : [`min ${min}, max ${max}, mean ${mean}, sum ${formatRounded(report.sum ?? 0)}`];
}

function reportLines(report: ObjectReport, index: number): string[] {
  const title = report.title && report.title !== report.name ? `"${report.title}"` : '';
  const heading = [`[${index}]`, report.name, title].filter(Boolean).join(' ');
  return [`${heading}  ${report.description}`, ...detailLines(report).map((line) => `    ${line}`)];
}

export const infoVerb = declareVerb(
  {
    name: 'info',
    operands: 'FILE',
    summary: 'List what a data file holds.',
    flags: {
      json: { description: 'Print an array with one entry for each object.' },
      ...READ_FLAGS,
    },
  },
  (call, terminal) => {
    const entries = readFile(call.operands[0], readOptionsOf(call), terminal);
    const reports = entries.map((entry) => reportEntry(entry, terminal));
    if (call.flags.json !== undefined) terminal.print(JSON.stringify(reports, undefined, 2));
    else terminal.print(reports.flatMap(reportLines).map(printable).join('\n') || 'No objects.');
  },
);
