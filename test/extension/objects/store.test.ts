import { expect, test } from 'vitest';
import { Trigger } from '../../../extension/objects/steering';
import { wildcardMatcher } from '../../../extension/objects/paths';
import { pathOf, Store } from '../../../extension/objects/store';

const paths = (items) => items.map(pathOf);

test('a replaced object moves to /old, which keeps one version of each name', () => {
  const store = new Store();
  const [, second, third] = [1, 2, 3].map(() => store.addAt('h', new Trigger()));
  expect(paths(store.items())).toEqual(['/old/h', '/home/h']);
  expect([store.find('/old/h').id, store.find('h').id]).toEqual([second.id, third.id]);
});

test('equal titles get different names', () => {
  const store = new Store();
  const items = [1, 2, 3].map(() =>
    store.add(new Trigger(), { folder: '/A/B', title: 'Mass (GeV)' }),
  );
  expect(paths(items)).toEqual(['/A/B/Mass_GeV', '/A/B/Mass_GeV_2', '/A/B/Mass_GeV_3']);
  expect(store.folders()).toContain('/A');
});

test('a relative path starts in the current folder, or else at the top', () => {
  const store = new Store();
  const top = store.addAt('/run/h', new Trigger());
  expect(store.find('run/h')).toBe(top);
  const near = store.addAt('/home/run/h', new Trigger());
  expect(store.find('run/h')).toBe(near);
  expect(store.find('../run/h')).toBe(top);
});

test('a wrong path gets the nearest right one', () => {
  const store = new Store();
  store.addAt('mass', new Trigger());
  store.addAt('/run/events', new Trigger());
  expect(() => store.require('mas')).toThrow('no object "mas"; did you mean "mass"?');
  expect(() => store.require('events')).toThrow('did you mean "/run/events"?');
  expect(() => store.require('run')).toThrow(
    '"run" is a folder; name one of its objects, such as "run/events"',
  );
});

test('removing a folder removes what lies below it, and permanent folders stay', () => {
  const store = new Store();
  for (const path of ['/a/x', '/a/b/y', '/ab/z', '/home/w']) store.addAt(path, new Trigger());
  store.removeFolder('/a');
  store.removeFolder('/home');
  expect(paths(store.items())).toEqual(['/ab/z']);
  expect([store.hasFolder('/a/b'), store.hasFolder('/home')]).toEqual([false, true]);
});

test.each([
  ['v??', 'va1', true],
  ['v??', 'va', false],
  ['*a*b', 'xaxbxb', true],
  ['a.b', 'axb', false],
  ['*', '', true],
])('pattern %s against %s is %s', (pattern, name, fits) => {
  expect(wildcardMatcher(pattern)(name)).toBe(fits);
});
