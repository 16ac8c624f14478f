import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roundAxis } from '../../../extension/displays/automatic-axis';
import { MemoryColumn } from '../../../extension/objects/memory-column';
import { Table } from '../../../extension/objects/table';
import { plotSession } from './figures';

function histogramOf(cells, info = {}) {
  const column = MemoryColumn.fromCells({ name: 'p t', type: 'float64', ...info }, cells);
  const test = plotSession({ t: new Table([column]) });
  test.showColumn('t', 'p t');
  const { edges, values } = test.layer();
  const total = values.reduce((sum, value) => sum + value, 0);
  return { ...test, edges: [...edges], values: [...values], total };
}

describe("a column's histogram", () => {
  it.each([
    [[-999, 0]],
    [[0, 0.5, 1000]],
    [[2.5, 2.5]],
    [[1e300, 1e300]],
    [[1e-300, 3e-300]],
    [[1.7e9 + 0.25, 1.7e9 + 0.5]],
    [[2 ** 60, 2 ** 60 + 256]],
    [[]],
  ])('holds all of %j in visible bins', (cells) => {
    expect(histogramOf(cells).total).toBe(cells.length);
  });

  it('gives small whole numbers and booleans a bin each', () => {
    expect(histogramOf([-1, 1, 1])).toMatchObject({
      edges: [-2.5, -1.5, -0.5, 0.5, 1.5, 2.5],
      values: [0, 1, 0, 2, 0],
    });
    expect(histogramOf([1, 0, 1], { type: 'boolean' }).values).toEqual([0, 1, 2, 0]);
    expect(histogramOf([0, 0.5, 1]).edges.length).toBeGreaterThan(20);
  });

  it('gives evenly spread integers even bins', () => {
    const { values } = histogramOf(Array.from({ length: 1000 }, (_, index) => index));
    expect(new Set(values).size).toBe(1);
  });

  it('counts every element of a vector column', () => {
    expect(histogramOf([[1.5, 2], [], [3]], { vectorLength: 'variable' }).total).toBe(3);
  });

  it('reports what it could not bin, and labels the axis with the unit', () => {
    const { pad } = histogramOf([1, 3, NaN, Infinity], { unit: 'GeV' });
    expect(pad().x.label).toBe('p t [GeV]');
    expect(Object.fromEntries(pad().boxes[0].rows)).toEqual({
      Entries: '4',
      Mean: '2',
      'Std dev': '1',
      Overflow: '1',
      NaN: '1',
    });
  });

  it('follows the table', () => {
    const { store, layer } = histogramOf([1]);
    store.require('t').object.appendRow([2]);
    expect([...layer().values]).toEqual([0, 1, 1, 0]);
  });

  it('is a bar graph of counts, for text', () => {
    const kind = new MemoryColumn({ name: 'kind', type: 'string' });
    for (const text of ['GT', 'GG', 'GG']) kind.append(text);
    const { showColumn, pad } = plotSession({ t: new Table([kind]) });
    showColumn('t', 'kind');
    expect(pad()).toMatchObject({
      x: { categories: ['GG', 'GT'] },
      layers: [{ values: Float64Array.of(2, 1) }],
    });
  });
});

it('a round axis always holds both extremes', () => {
  const value = fc.double({ min: -1e100, max: 1e100, noNaN: true });
  const holdsBoth = (one, other, bins, isExact) => {
    const [min, max] = [Math.min(one, other), Math.max(one, other)];
    const axis = roundAxis({ count: 2, min, max }, bins, isExact, '');
    return axis.indexOf(min) >= 0 && axis.indexOf(max) < axis.bins;
  };
  const bins = fc.integer({ min: 1, max: 200 });
  fc.assert(fc.property(value, value, bins, fc.boolean(), holdsBoth), { seed: 1, numRuns: 2000 });
});
