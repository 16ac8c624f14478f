/** What version-1.tartan was saved from. That file stands for users' old files: never make it again. */
import { Axis } from '../../../../extension/objects/axis';
import { DataArray } from '../../../../extension/objects/data-array';
import { OpaqueObject } from '../../../../extension/objects/data-object';
import { Group } from '../../../../extension/objects/group';
import { Histogram } from '../../../../extension/objects/histogram';
import { Profile } from '../../../../extension/objects/profile';
import { SkyMap } from '../../../../extension/objects/sky-map';
import { Control, Indicator, Trigger } from '../../../../extension/objects/steering';
import { Store } from '../../../../extension/objects/store';
import { tableOf } from '../in-memory';

export function storeOfEveryKind() {
  const histogram = new Histogram(
    [Axis.regular(2, 0, 1, 'x'), Axis.logarithmic(2, 1, 100, 'y')],
    'Events',
  );
  for (const point of [
    [0.2, 3],
    [0.7, 50],
    [-1, 3],
    [NaN, 1],
    [Infinity, 500],
  ]) {
    histogram.fill(point, 0.3);
  }
  histogram.errors = {
    positive: Float64Array.of(1, 2, 3, NaN),
    negative: Float64Array.of(4, 3, 2, 1),
  };
  histogram.header = [
    { key: 'BIG', value: 2n ** 63n - 1n, comment: 'exact' },
    { key: 'NAN', value: NaN },
    { key: 'ZERO', value: -0 },
    { key: 'FLAG', value: true },
    { key: 'TEXT', value: '1' },
    { key: 'HISTORY', comment: 'µ' },
  ];
  const profile = Object.assign(new Profile([Axis.variable([0, 1, 5])]), { errorKind: 'spread' });
  for (const value of [1, 4]) profile.fill([2], value, 2);
  const table = tableOf({
    id: ['uint64', [2n ** 64n - 1n, undefined]],
    mass: ['float32', [NaN, -0], { unit: 'GeV' }],
    name: ['string', ['a\0"é', undefined]],
    hits: ['int16', [[1, undefined], []], { vectorLength: 'variable' }],
    wave: [
      'complex64',
      [[{ real: 1, imaginary: -2 }], [{ real: 0, imaginary: 3 }]],
      { vectorLength: 1 },
    ],
  });
  const image = Object.assign(new DataArray('complex128', [1, 2], Float64Array.of(1, 2, 3, NaN)), {
    unit: 'Jy',
  });
  const pixels = new DataArray(
    'int16',
    [12],
    new Int16Array(12).map((_, pixel) => pixel - 3),
  );
  const objects = {
    histogram,
    profile,
    table,
    image,
    sky: new SkyMap({ scheme: 'healpix', nside: 1, ordering: 'nested' }, pixels),
    control: Object.assign(new Control(0, Infinity, 1), { value: 7 }),
    indicator: new Indicator(-1, 1),
    trigger: Object.assign(new Trigger(), { pendingPresses: 2 }),
    group: new Group('overlay', [
      { object: histogram, errorBars: 'stored' },
      { object: profile, errorBars: 'none' },
    ]),
    opaque: new OpaqueObject('empty HDU'),
  };
  const store = new Store();
  Object.entries(objects).forEach(([name, object], uid) =>
    store.add(object, {
      folder: ['/home', '/Run 1/µ', '/'][uid % 3],
      name,
      title: `The ${name}`,
      uid,
    }),
  );
  store.makeFolder('/empty');
  store.currentFolder = '/Run 1';
  return store;
}
