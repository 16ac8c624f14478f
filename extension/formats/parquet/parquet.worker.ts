/** Reads with hyparquet, in a thread that can be ended if damage sends it astray. */
import { parquetMetadata, parquetSchema, type ColumnMetaData } from 'hyparquet';
import { serve } from '../../compute/blocking-worker';
import { fieldsOf, type Field } from './fields';
import { decodeColumn, type GroupColumn } from './column';

export interface Footer {
  readonly fields: readonly Field[];
  readonly skipped: readonly string[];
  readonly groups: readonly { readonly rows: number; readonly columns: readonly StoredColumn[] }[];
  readonly keywords: readonly { readonly key: string; readonly value?: string }[];
}

interface StoredColumn extends GroupColumn {
  readonly offset: number;
  readonly length: number;
}

function storedColumn(metadata: ColumnMetaData | undefined): StoredColumn {
  if (!metadata) throw new Error('a column is encrypted or not described');
  const {
    codec,
    num_values,
    dictionary_page_offset: dictionary,
    data_page_offset: data,
  } = metadata;
  // Some writers give 0 when there is no dictionary.
  const offset = Number(dictionary && (dictionary < data || !data) ? dictionary : data);
  return { codec, num_values, offset, length: Number(metadata.total_compressed_size) };
}

const service = {
  decodeColumn,
  footer(tail: Uint8Array): Footer {
    const metadata = parquetMetadata(tail.slice().buffer);
    const groups = metadata.row_groups.map(({ num_rows, columns }) => {
      if (!(num_rows >= 0)) throw new Error(`a row group has ${num_rows} rows`);
      if (columns.some(({ file_path }) => file_path)) {
        throw new Error('its columns are in other files');
      }
      return {
        rows: Number(num_rows),
        columns: columns.map(({ meta_data }) => storedColumn(meta_data)),
      };
    });
    return {
      ...fieldsOf(parquetSchema(metadata)),
      groups,
      keywords: metadata.key_value_metadata ?? [],
    };
  },
};

export type ParquetService = typeof service;

serve(service);
