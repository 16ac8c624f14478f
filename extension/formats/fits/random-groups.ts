/** Radio interferometry's random groups, as a table: the parameters, then the array as `DATA`. */
import type { Column } from '../../objects/column';
import { LazyColumn } from '../../objects/lazy-column';
import { Table } from '../../objects/table';
import { allocateShared, bytesPerValue, type NumericType } from '../../objects/value-types';
import { offsetsFrom } from './binary-table';
import { columnType, decode, pixelCoding, TYPE_OF_BITPIX } from './coding';
import { MAX_FIELDS } from './fields';
import { product, type Hdu } from './hdu';
import { Rows } from './rows';

/** Parameters of one name are the parts of a sum, which is how a date gets its precision. */
function parameterColumn(groups: Rows, stored: NumericType, name: string, parts: number[]): Column {
  const width = bytesPerValue(stored);
  return new LazyColumn({ name, type: 'float64' }, groups.count, (firstRow, rows) => {
    const values = allocateShared('float64', rows);
    for (const part of parts) {
      const scale = groups.hdu.number(`PSCAL${part}`, 1);
      const zero = groups.hdu.number(`PZERO${part}`, 0);
      const terms = groups.numbers({ offset: (part - 1) * width, width }, stored, firstRow, rows);
      for (let row = 0; row < rows; row++) {
        values[row] = Number(values[row]) + (Number(terms[row]) * scale + zero);
      }
    }
    return { rows, values };
  });
}

function dataColumn(groups: Rows, stored: NumericType, vectorLength: number): Column {
  const coding = pixelCoding(groups.hdu, stored);
  const type = columnType(coding);
  const width = vectorLength * bytesPerValue(stored);
  const span = { offset: groups.rowBytes - width, width };
  const info = { name: 'DATA', type, vectorLength, unit: groups.hdu.text('BUNIT') || undefined };
  return new LazyColumn(info, groups.count, (firstRow, rows) => ({
    rows,
    ...decode(groups.numbers(span, stored, firstRow, rows), coding, type),
    offsets: offsetsFrom(rows, () => vectorLength),
  }));
}

export function readRandomGroups(hdu: Hdu): Table {
  const stored = TYPE_OF_BITPIX[hdu.bitpix()];
  const parameterCount = hdu.count('PCOUNT', 0, MAX_FIELDS);
  const axes = hdu.axes().slice(1);
  const length = axes.length === 0 ? 0 : product(axes);
  const groups = new Rows(
    hdu,
    (parameterCount + length) * bytesPerValue(stored),
    hdu.count('GCOUNT', 1),
  );
  const partsByName = new Map<string, number[]>();
  for (let part = 1; part <= parameterCount; part++) {
    const name = hdu.text(`PTYPE${part}`) || `parameter${part}`;
    partsByName.set(name, [...(partsByName.get(name) ?? []), part]);
  }
  const parameters = [...partsByName].map(([name, parts]) =>
    parameterColumn(groups, stored, name, parts),
  );
  return new Table([...parameters, dataColumn(groups, stored, length)]);
}
