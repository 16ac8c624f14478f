import { expect, test } from 'vitest';
import type { Histogram } from '../../../../extension/objects/histogram';
import { testSession } from '../../../support/session';

function sessionWithVector() {
  const session = testSession();
  session.pic('newvec v 200 sin(x) nodisp');
  return {
    ...session,
    histogram: (name: string) => session.store.require(name).object as Histogram,
  };
}

function integral({ axes, contents }: Histogram) {
  return axes.reduce(
    (sum, axis) => sum * axis.width(0),
    contents.reduce((sum, each) => sum + each),
  );
}

test('a new target holds the weight of the chosen rows, and is drawn', () => {
  const { pic, histogram, session } = sessionWithVector();
  pic('kde1d line v val 2 n<50\nkde2d -kernel triweight plane v n val ! ! ! 0:100');
  expect(integral(histogram('line'))).toBeCloseTo(100, 1);
  expect(integral(histogram('plane'))).toBeCloseTo(100, 1);
  expect(histogram('plane').axes.map(({ label }) => label)).toEqual(['n', 'val']);
  expect(session.windows.all().length).toBeGreaterThan(0);
});

test('an old target takes the estimate in place of its contents', () => {
  const { pic, histogram } = sessionWithVector();
  pic('newh1d h -0.5 0.5 1\nprojh1d h v val\nkde1d -bandwidth 2 -kernel cauchy h v 0');
  expect(histogram('h').contents[0]).toBeCloseTo(200 / (Math.PI * 2 * 0.67448975), 5);
  pic('newh2d g -1 1 1 -1 1 1\nkde2d -xbandwidth 2 -ybandwidth 5 g v 0 5');
  expect(histogram('g').contents[0]).toBeCloseTo((200 * Math.exp(-0.5)) / (20 * Math.PI), 10);
});

test('a sample without spread needs a bandwidth, and leaves no target', () => {
  const { pic, store } = sessionWithVector();
  expect(() => pic('kde1d h v 1')).toThrow('a bandwidth must be given');
  expect(store.find('h')).toBeUndefined();
});
