import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../../extension/compute/monitor';
import { Axis } from '../../../extension/objects/axis';
import { Group } from '../../../extension/objects/group';
import { Histogram } from '../../../extension/objects/histogram';
import { Control } from '../../../extension/objects/steering';
import { plotSession, tableOf } from './figures';

function histogram(...values) {
  const made = new Histogram([Axis.regular(4, 0, 4, 'x')]);
  for (const value of values) made.fill([value]);
  return made;
}

describe('browsing', () => {
  it('raises a shown item with its zoom, and reopens a closed one', () => {
    const { windows, show, pad } = plotSession({ a: histogram(1), b: histogram(2) });
    const first = show('a');
    first.apply({ kind: 'zoom', pad: 0, x: [1, 2] });
    const raised = first.raiseCount;
    show('b');
    expect(show('a')).toBe(first);
    expect(first.raiseCount).toBeGreaterThan(raised);
    expect(pad().x).toMatchObject({ min: 1, max: 2 });
    windows.close(first.id);
    expect(show('a').id).not.toBe(first.id);
    expect(windows.all()).toHaveLength(2);
  });

  it('reuses the window when another item has taken the path', () => {
    const { store, show, layer } = plotSession({ a: histogram(0) });
    const window = show('a');
    store.addAt('a', histogram(3));
    expect(show('a')).toBe(window);
    expect([...layer().values]).toEqual([0, 0, 0, 1]);
  });

  it('says what to do with an object that has no picture, and opens nothing', () => {
    const { windows, show } = plotSession({ t: tableOf({ pt: [1] }), c: new Control(0, 1, 0.5) });
    expect(() => show('t')).toThrow('n/plot t.pt');
    expect(() => show('c')).toThrow('value 0.5');
    expect(windows.all()).toEqual([]);
  });

  it('shows a group as an overlay or a grid', () => {
    const [a, b] = [histogram(1), histogram(2)];
    const members = [a, b].map((object) => ({ object, errorBars: 'none' }));
    const groups = { over: new Group('overlay', members), grid: new Group('multiplot', members) };
    const { show, figure } = plotSession({ a, b, ...groups });
    expect(figure(show('over')).pads.map(({ layers }) => layers.length)).toEqual([2]);
    expect(figure(show('grid')).pads.map(({ column }) => column)).toEqual([0, 1]);
  });

  it('leaves a running script its current window', () => {
    const { windows, pic, show } = plotSession({ a: histogram(1), b: histogram(2) });
    windows.beginRun('long.pic');
    pic('disp a');
    show('b');
    expect(windows.current!.title).toBe('a');
  });
});

describe('a window', () => {
  it('changes its stamp with the object, the view and the title, and not otherwise', () => {
    const a = histogram(1);
    const { store, show } = plotSession({ a });
    const window = show('a');
    const item = store.require('a');
    const changes = [
      () => a.fill([2]),
      () => window.apply({ kind: 'scale', pad: 0, axis: 'y', scale: 'log' }),
      () => store.update(item, { title: 'other' }),
      () => store.update(item, { object: histogram(0, 0) }),
    ];
    for (const change of changes) {
      const before = window.stamp();
      window.figure(UNMONITORED, 'screen');
      expect(window.stamp()).toBe(before);
      change();
      expect(window.stamp()).not.toBe(before);
    }
  });

  it('keeps the last contents of a deleted object', () => {
    const { store, show, layer } = plotSession({ a: histogram(1) });
    show('a');
    store.remove(store.require('a'));
    expect([...layer().values]).toEqual([0, 1, 0, 0]);
  });

  it("resets the zoom to the script's limits, keeping the scale", () => {
    const { windows, pic, pad } = plotSession({ a: histogram(1) });
    pic('disp a xylimits=0,3,0,9');
    windows.current!.apply({ kind: 'zoom', pad: 0, x: [2, 1] });
    windows.current!.apply({ kind: 'scale', pad: 0, axis: 'y', scale: 'log' });
    windows.current!.apply({ kind: 'zoom', pad: 7, x: [0, 1] });
    expect(pad().x).toMatchObject({ min: 1, max: 2 });
    windows.current!.apply({ kind: 'reset-zoom', pad: 0 });
    expect(pad()).toMatchObject({
      x: { min: 0, max: 3 },
      y: { scale: 'log', min: undefined, max: 9 },
    });
  });
});

describe('running a script again', () => {
  function run({ windows }, file, work) {
    windows.beginRun(file);
    work();
    windows.endRun();
    return windows.all().map(({ id }) => id);
  }

  it('reuses its own windows, and closes those it no longer needs', () => {
    const test = plotSession({ a: histogram(1) });
    const twoPlots = () => test.pic('disp a same\ndisp a win');
    expect(run(test, 'one.pic', twoPlots)).toEqual([1, 2]);
    expect(run(test, 'one.pic', twoPlots)).toEqual([1, 2]);
    expect(test.figure(test.windows.byId(1)).pads[0].layers).toHaveLength(1);
    expect(run(test, 'other.pic', twoPlots)).toEqual([1, 2, 3, 4]);
    expect(run(test, 'one.pic', () => test.pic('disp a'))).toEqual([1, 3, 4]);
  });

  it('starts its overlays afresh, and keeps its tabs through close_all_windows', () => {
    const test = plotSession({ a: histogram(1), b: histogram(2) });
    const showing = (id) => () => test.hsx(`hs::close_all_windows; hs::overlay o add ${id} show`);
    expect(run(test, 'one.hsx', showing(1))).toEqual([1]);
    expect(run(test, 'one.hsx', showing(2))).toEqual([1]);
    expect(test.pad().layers.map(({ name }) => name)).toEqual(['b']);
  });
});
