import { expect, test } from 'vitest';
import { bindExpression } from '../../../extension/displays/bindings';
import { Table } from '../../../extension/objects/table';

test.each([
  ['B-Mag', '`B-Mag`', 'B-Mag [mag]'],
  ['`B-Mag`', '`B-Mag`', 'B-Mag [mag]'],
  ['2*`B-Mag`', '2*`B-Mag`', '2*B-Mag'],
])('%s is the expression %s, labelled %s', (text, expression, label) => {
  const table = Table.empty([{ name: 'B-Mag', type: 'float64', unit: 'mag' }]);
  expect(bindExpression(table, text)).toEqual({ expression, label });
});
