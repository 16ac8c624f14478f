import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { DataArray } from '../../../extension/objects/data-array';
import { imageOf, plotSession } from './figures';

function drawn(command, image) {
  const test = plotSession({ m: image });
  test.pic(command);
  return test;
}

/** A noisy sky at 100, with one bright star. */
const SKY = imageOf(100, 100, (x, y) => {
  const noise = ((x * 37 + y * 101) % 11) - 5;
  return 100 + noise + 9000 * Math.exp(-((x - 50) ** 2 + (y - 50) ** 2) / 4);
});

describe('an image', () => {
  it('has its first row at the bottom, and pixels centred on their index', () => {
    const { layer, pad } = drawn(
      'disp m',
      imageOf(3, 2, (x, y) => x + 10 * y),
    );
    expect([...layer().values]).toEqual([0, 1, 2, 10, 11, 12]);
    expect([...layer().yEdges]).toEqual([-0.5, 0.5, 1.5]);
    expect(pad()).toMatchObject({ equalScales: true, color: { min: 0, max: 12 } });
  });

  it('lets a star saturate, unless lut= says otherwise', () => {
    expect(drawn('disp m', SKY).pad().color.max).toBeLessThan(2000);
    expect(drawn('disp m lut=log,90,9000', SKY).pad().color).toMatchObject({
      scale: 'log',
      min: 90,
      max: 9000,
    });
  });

  it('shows the first plane of a cube, and a part of complex values', () => {
    const cube = new DataArray('int16', [2, 2, 2], Int16Array.of(1, 2, 3, 4, 5, 6, 7, 8));
    expect([...drawn('disp m', cube).layer().values]).toEqual([1, 2, 3, 4]);
    const complex = new DataArray('complex64', [2, 2], Float32Array.of(3, 4, 0, 1, 1, 0, 0, 0));
    expect([...drawn('disp m', complex).layer().values]).toEqual([5, 1, 1, 0]);
    expect([...drawn('disp m cdimag', complex).layer().values]).toEqual([4, 1, 0, 0]);
  });

  it('is averaged to the screen, read by rows, and sharp when zoomed', () => {
    const side = 3000;
    let longestRead = 0;
    const image = new DataArray('float32', [side, side], (start, count) => {
      longestRead = Math.max(longestRead, count);
      return new Float32Array(count).map((_, index) => (start + index) % side);
    });
    const window = drawn('disp m', image).windows.current!;
    const layer = () => window.figure(UNMONITORED, 'screen').pads[0].layers[0];
    window.apply({ kind: 'resize', size: { width: 300, height: 300 }, pixelRatio: 1 });
    const whole = layer();
    expect([whole.values.length, whole.values[1]]).toEqual([300 * 300, 14.5]);
    window.apply({ kind: 'zoom', pad: 0, x: [100, 102], y: [7, 8] });
    expect([...layer().values.subarray(0, 5)]).toEqual([99, 100, 101, 102, 103]);
    expect(longestRead).toBe(side);
  });
});

describe('contours', () => {
  const levelsOf = (command, image) => drawn(command, image).layer().levels;
  const valuesOf = (command, image) => levelsOf(command, image).map(({ value }) => value);
  const RAMP = imageOf(11, 3, (x) => x);

  it('end at the border instead of running along it', () => {
    const [{ lines }] = levelsOf('contour m lev=2.25', RAMP);
    expect(lines).toHaveLength(1);
    expect([...lines[0]].toSorted()).toEqual([0, 1, 2, 2.25, 2.25, 2.25]);
  });

  it('close around a peak, and ignore a NaN', () => {
    const cone = imageOf(21, 21, (x, y) =>
      x === 10 && y === 10 ? NaN : -Math.hypot(x - 10, y - 10),
    );
    const [{ lines }] = levelsOf('contour m lev=-6.5', cone);
    expect(lines).toHaveLength(1);
    const [line] = lines;
    expect(line.slice(0, 2)).toEqual(line.slice(-2));
    for (let at = 0; at < line.length; at += 2) {
      expect(Math.hypot(line[at] - 10, line[at + 1] - 10)).toBeCloseTo(6.5, 1);
    }
  });

  it('have round levels, as many as asked for', () => {
    expect(valuesOf('contour m', RAMP)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(valuesOf('contour m ncont=4', RAMP)).toEqual([2, 4, 6, 8]);
    expect(valuesOf('contour m lstep=3,0.1,0.1', RAMP)).toEqual([0.1, 0.2, 0.3]);
    expect(
      valuesOf(
        'contour m',
        imageOf(3, 3, () => 7),
      ),
    ).toEqual([]);
    expect(
      valuesOf(
        'contour m',
        imageOf(3, 3, () => NaN),
      ),
    ).toEqual([]);
  });

  it('span a skewed image from just above its noise', () => {
    const levels = valuesOf('contour m', SKY);
    expect(levels[0]).toBeGreaterThan(105);
    expect(levels[0]).toBeLessThan(150);
    expect(levels.at(-1)).toBeGreaterThan(1000);
    expect(levels).toEqual([...new Set(levels)].sort((one, other) => one - other));
  });

  it('lie over an image without a legend', () => {
    const { pad } = drawn('disp m\ncontour m same', SKY);
    expect(pad()).toMatchObject({
      title: 'm',
      legend: false,
      layers: [{ kind: 'cells' }, { kind: 'contour' }],
    });
  });
});
