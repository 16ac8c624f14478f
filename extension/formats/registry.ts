import { fitsFormat } from './fits';
import type { Format } from './format';
import { histoscopeFormat } from './histoscope';
import { parquetFormat } from './parquet';
import { ppfFormat } from './ppf';
import { rootFormat } from './root';
import { sqliteFormat } from './sqlite';
import { tartanFormat } from './tartan';
import { textFormat } from './text';

/**
 * In the order in which they are asked to recognise a file. A `.tartan` file is a SQLite database
 * too, so it comes before that. Text has no signature, so it is last.
 */
export const FORMATS: readonly Format[] = [
  fitsFormat,
  histoscopeFormat,
  ppfFormat,
  rootFormat,
  parquetFormat,
  tartanFormat,
  sqliteFormat,
  textFormat,
];
