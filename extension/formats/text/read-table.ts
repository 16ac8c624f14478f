/** Reads the rows of a file whose layout is known. */
import { cellAt, type Column } from '../../objects/column';
import { Table } from '../../objects/table';
import { collectorFor, type Collector } from './column-collector';
import { ColumnSurvey, type ColumnKind } from './column-survey';
import { DATE_UNITS } from './dates';
import type { Layout } from './layout';
import { BLANKS, type TextOptions } from './options';
import type { RecordReader } from './records';
import { splitLine } from './sample';
import { quoted, type TextFile } from './text-file';

/** The types are first tried on so many rows, so that the whole file is seldom read twice. */
const TRIAL_ROWS = 1000;

const SUMMARY_LABEL = /^(?:(?:grand )?totals?|sum|mean|average):?$/i;

interface Pass {
  readonly lastLine: number;
  readonly surveys: readonly ColumnSurvey[];
  readonly collectors: readonly Collector[];
  /** The kinds that the cells turned out to need. */
  readonly kinds: readonly ColumnKind[];
}

export function cellCountFault(records: RecordReader, expected: number): string {
  const cells = records.count === 1 ? '1 cell' : `${records.count} cells`;
  return `${quoted(records.rawText())} has ${cells}, not ${expected}`;
}

/** A row can begin with the comment mark by chance, as a colour or a rank does. */
function looksLikeRow(records: RecordReader, { syntax, names }: Layout): boolean {
  const text = records.rawText().trimStart();
  if (syntax.separator === BLANKS || /^\s/.test(text.slice(syntax.comment.length))) return false;
  return splitLine(text, syntax).length === names.length;
}

function forEachRow(
  file: TextFile,
  layout: Layout,
  options: TextOptions,
  take: (records: RecordReader) => void,
): void {
  const records = file.records(layout.syntax, layout.firstRowLine - 1);
  const width = layout.names.length;
  let hasToldOfComment = false;
  let hasToldOfBadRow = false;
  for (let rows = 0; rows < options.rows && records.next();) {
    if (records.count === 0) {
      if (hasToldOfComment || !looksLikeRow(records, layout)) continue;
      const skipped = `${quoted(records.rawText())} and lines like it are skipped as comments`;
      file.notice(records.line, `${skipped}; if they are rows, use -comment none`);
      hasToldOfComment = true;
    } else if (records.count >= layout.used.end && records.isEmptyFrom(width)) {
      records.padTo(width);
      take(records);
      rows++;
    } else if (!options.skipsBadRows) {
      const fix = 'mend the line, or use -badrows skip or another separator';
      throw file.damaged(records.line, `${cellCountFault(records, width)}; ${fix}`);
    } else if (!hasToldOfBadRow) {
      file.notice(
        records.line,
        `${cellCountFault(records, width)}; it and rows like it are skipped`,
      );
      hasToldOfBadRow = true;
    }
  }
}

function readPass(
  file: TextFile,
  layout: Layout,
  options: TextOptions,
  kinds: readonly ColumnKind[],
): Pass {
  const surveys = layout.names.map((name) => new ColumnSurvey(name, layout.decimalMark, options));
  const collectors = surveys.map((survey, index) =>
    collectorFor(survey, kinds[index], options.missing),
  );
  let lastLine = 0;
  forEachRow(file, layout, options, (records) => {
    lastLine = records.line;
    for (let index = 0; index < collectors.length; index++) collectors[index].add(records, index);
  });
  const quotesMeanText = surveys.some((survey) => survey.bareValues > 0);
  return {
    lastLine,
    surveys,
    collectors,
    kinds: surveys.map((survey) => survey.kind(quotesMeanText)),
  };
}

/** People add up their columns at the foot of a sheet. */
function noticeSummaryRow(file: TextFile, labels: Column | undefined, line: number): void {
  if (labels?.info.type !== 'string' || labels.rowCount < 2) return;
  const rows = labels.rowCount - 1;
  const label = String(cellAt(labels, rows));
  if (!SUMMARY_LABEL.test(label)) return;
  file.notice(
    line,
    `the row ${quoted(label)} is read like the others; to leave it out, use -rows ${rows}`,
  );
}

export function readTable(file: TextFile, layout: Layout, options: TextOptions): Table {
  const trialOptions = { ...options, rows: Math.min(options.rows, TRIAL_ROWS) };
  const trial = readPass(
    file,
    layout,
    trialOptions,
    layout.names.map(() => 'float64'),
  );
  const whole = readPass(file, layout, options, trial.kinds);
  const { kinds, surveys } = whole;
  const wasRight = kinds.every((kind, index) => kind === trial.kinds[index]);
  const { collectors } = wasRight ? whole : readPass(file, layout, options, kinds);

  const columns = surveys.flatMap((survey, index): Column[] => {
    if (survey.isEmpty && (index < layout.used.first || index >= layout.used.end)) return [];
    const { firstWord, name } = survey;
    if (firstWord && options.strictlyNumeric.includes(name)) {
      throw file.damaged(firstWord.line, `${quoted(firstWord.text)} is no number`);
    }
    const remark = survey.remark(kinds[index]);
    if (remark) file.notice(remark.line, remark.message);
    const holdsDates = kinds[index] === 'dmy' || kinds[index] === 'mdy';
    const unit =
      holdsDates && options.dates !== 'text' ? DATE_UNITS[options.dates] : layout.units[index];
    return [collectors[index].finish({ name, unit: unit || undefined })];
  });
  noticeSummaryRow(file, columns[0], whole.lastLine);
  return new Table(columns);
}
