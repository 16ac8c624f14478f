import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { UNMONITORED } from '../../../../extension/compute/monitor';
import { exportFigure } from '../../../../extension/displays/export';
import { temporaryFolder } from '../../../support/folders';
import { axis, figure, pad } from '../../../webview/figures';

const of = (...values) => Float64Array.from(values);

function linesOf(...pads) {
  const file = path.join(temporaryFolder(), 'numbers.csv');
  exportFigure(figure(pads), file, UNMONITORED);
  return fs.readFileSync(file, 'utf8').trimEnd().split('\n');
}

const GRID = { xEdges: of(0, 1, 2), yEdges: of(5, 6, 8), values: of(1, 2, 3, NaN) };
const GRID_LINES = 'x_low,x_high,y_low,y_high,value 0,1,5,6,1 1,2,5,6,2 0,1,6,8,3 1,2,6,8,NaN';

test.each([
  [
    {
      kind: 'histogram',
      edges: of(0, 1, 3),
      values: of(4, 0.1),
      errors: { below: of(2, 0), above: of(3, 1) },
    },
    'x_low,x_high,y,y_error_down,y_error_up 0,1,4,2,3 1,3,0.1,0,1',
  ],
  [{ kind: 'points-3d', x: of(1), y: of(2), z: of(3), colorValues: of(4) }, 'x,y,z,color 1,2,3,4'],
  [{ kind: 'band', x: of(1), low: of(2), high: of(3) }, 'x,y_low,y_high 1,2,3'],
  [{ kind: 'cells', ...GRID }, GRID_LINES],
  [{ kind: 'lego', cells: GRID }, GRID_LINES],
  [{ kind: 'surface', x: of(1, 2), y: of(7), values: of(3, 4) }, 'x,y,z 1,7,3 2,7,4'],
  [
    { kind: 'voxels', xEdges: of(0, 1), yEdges: of(2, 3), zEdges: of(4, 5, 6), values: of(8, 9) },
    'x_low,x_high,y_low,y_high,z_low,z_high,value 0,1,2,3,4,5,8 0,1,2,3,5,6,9',
  ],
  [
    { kind: 'contour', levels: [{ value: 5, lines: [of(0, 1, 2, 3), of(4, 5)] }] },
    'level,line,x,y 5,1,0,1 5,1,2,3 5,2,4,5',
  ],
  [
    { kind: 'rgb', xEdges: of(0, 1), yEdges: of(2, 3), pixels: Uint8Array.of(9, 8, 7, 255) },
    'x_low,x_high,y_low,y_high,red,green,blue,alpha 0,1,2,3,9,8,7,255',
  ],
])('the numbers of layer %#', (layer, lines) => {
  expect(linesOf(pad([layer])).join(' ')).toBe(lines);
});

test('several pads share one table, in which no name is a formula to a spreadsheet', () => {
  const bars = pad([{ kind: 'bars', values: of(-3) }], { x: axis('', { categories: ['@a,"b"'] }) });
  const dots = pad([{ kind: 'points', name: '=1+1', x: of(1), y: of(2) }]);
  expect(linesOf(bars, dots)).toEqual([
    'pad,series,position,label,value,x,y',
    `1,"layer 1",0,"'@a,""b""",-3,,`,
    `2,"'=1+1",,,,1,2`,
  ]);
});

test('a window without numbers is refused', () => {
  expect(() => linesOf(pad([]))).toThrow(/plots no numbers/);
});
