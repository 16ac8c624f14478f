import { describe, expect, it } from 'vitest';
import { singlePad } from '../../../../extension/displays/description';
import { parameterRows } from '../../../../extension/displays/fits/parameter-rows';
import { Axis } from '../../../../extension/objects/axis';
import { Histogram } from '../../../../extension/objects/histogram';
import { plotSession } from '../figures';

const parameter = (name, value, error) => ({ name, value, error, isFixed: error === 0 });
const flat = ([x], [level]) => x.map(() => level);

/** Bins of width 2 that hold 16, 0 and 4, under a flat density of 4.5. */
function fitted(changes = {}, settings = {}, dimension = 1, dataStyle = {}) {
  const histogram = new Histogram(Array(dimension).fill(Axis.regular(3, 0, 6)));
  histogram.contents.set([16, 0, 4]);
  const test = plotSession({ h: histogram });
  const data = {
    kind: dimension === 1 ? 'histogram' : 'tartan',
    item: test.store.require('h'),
    style: dataStyle,
  };
  const result = { parameters: [parameter('level', 4.5, 0.5)], covariance: [[0.25]] };
  const fit = {
    kind: 'fit',
    name: 'flat',
    style: {},
    data,
    limits: [[0, 6]],
    isDensity: true,
    total: flat,
    components: [],
    result,
  };
  test.windows.open(singlePad([data, { ...fit, ...changes }], settings));
  return test;
}

describe('a fit over its data', () => {
  it('scales a density to the bins, with a band from the covariance', () => {
    const { title, layers, boxes } = fitted({ style: { errors: true } }).pad();
    const [, curve, band] = layers;
    expect([curve.y[0], band.low[0], band.high[0]]).toEqual([
      9,
      expect.closeTo(8),
      expect.closeTo(10),
    ]);
    expect([title, boxes]).toMatchObject(['h', [{ rows: [['level', '4.50 ± 0.50']], layer: 1 }]]);
  });

  it('has a strip of pulls for the fitted range, which zooms with the pad', () => {
    const { pad, windows } = fitted({ style: { residuals: 'pulls' }, limits: [[0, 4]] });
    expect(pad(1)).toMatchObject({ strip: 0.25, y: { label: 'Pull' } });
    expect([...pad(1).layers[0].values]).toEqual([7 / 4, -3, NaN]);
    windows.current.apply({ kind: 'zoom', pad: 1, x: [1, 2], y: [-1, 1] });
    expect(pad(0)).toMatchObject({ x: { min: 1, max: 2 }, y: { min: 0, max: undefined } });
  });

  it('has a strip of residuals with the errors of the data', () => {
    const [{ y, yErrors }] = fitted({ style: { residuals: 'residuals' } }).pad(1).layers;
    expect([[...y], [...yErrors.above]]).toEqual([
      [7, -9, -5],
      [4, 0, 2],
    ]);
  });

  it("does not let a component's tail stretch a log axis", () => {
    const tail = ([x]) => x.map((place) => 8 * Math.exp(-9 * place));
    const components = [
      { name: 'flat', values: flat },
      { name: 'tail', values: tail },
    ];
    const { name, y } = fitted({ components }, { y: { scale: 'log' } }).layer(3);
    expect([name, y[0], y.at(-1)]).toEqual(['tail', 16, NaN]);
  });

  it('follows the factor and the offset of the bins, which leave the pulls alone', () => {
    const scaled = (style) => fitted({ style }, {}, 1, { valueScale: 10, valueOffset: 1 });
    const [, curve, band] = scaled({ errors: true }).pad().layers;
    expect([curve.y[0], band.high[0]]).toEqual([91, expect.closeTo(101)]);
    const [{ y, yErrors }] = scaled({ residuals: 'residuals' }).pad(1).layers;
    expect([y[0], yErrors.above[0]]).toEqual([70, 40]);
    expect(scaled({ residuals: 'pulls' }).pad(1).layers[0].values[0]).toBe(7 / 4);
  });

  it('starts the axis of counts at 0, unless it is logarithmic or has a limit', () => {
    const least = (y) => fitted({ style: { errors: true } }, { y }).pad().y.min;
    expect([{}, { scale: 'log' }, { min: -5 }].map(least)).toEqual([0, undefined, -5]);
  });

  it('is contours in two dimensions', () => {
    const changes = {
      limits: [
        [0, 6],
        [0, 6],
      ],
      total: ([x]) => x,
      style: { levels: [8] },
    };
    const [{ lines }] = fitted(changes, {}, 2).layer(1).levels;
    expect(lines[0][0]).toBeCloseTo(2);
  });

  it.each([
    [91.18762, 0.00213, '91.1876 ± 0.0021'],
    [-0.0234, 0.01, '−0.023 ± 0.010'],
    [12345, 996, '12300 ± 1000'],
    [3.14159e-12, 2e-14, '(3.142 ± 0.020)e-12'],
    [2, 0, '2 (fixed)'],
    [2, Infinity, '2 ± ?'],
  ])('writes %d with the error %d', (value, error, text) => {
    expect(parameterRows({ parameters: [parameter('p', value, error)] })).toEqual([['p', text]]);
  });

  it('draws closed error contours around the best values', () => {
    const { windows, pad } = plotSession();
    const contours = [{ name: '1σ', x: Float64Array.of(0, 2, 1), y: Float64Array.of(0, 0, 3) }];
    const [x, y] = [
      { name: 'mean', value: 1 },
      { name: 'width', value: 2 },
    ];
    windows.open(singlePad([{ kind: 'error-contours', name: 'fit', style: {}, x, y, contours }]));
    expect(pad()).toMatchObject({
      x: { label: 'mean' },
      layers: [{ y: Float64Array.of(2) }, { name: '1σ', x: Float64Array.of(0, 2, 1, 0) }],
    });
  });
});
