import { describe, expect, it } from 'vitest';
import { worldCoordinatesOf } from '../../../../extension/displays/sky/wcs';
import { imageOf, plotSession } from '../figures';

function imageIn(code: string, changes = {}) {
  const image = imageOf(80, 80, (x, y) => x + y);
  const keywords = {
    ...{ CTYPE1: `RA---${code}`, CTYPE2: `DEC--${code}`, CRPIX1: 40.5, CRPIX2: 20 },
    ...{ CRVAL1: 250.4, CRVAL2: 36.5, CDELT1: -0.5, CDELT2: 0.4, ...changes },
  };
  image.header = Object.entries(keywords).map(([key, value]) => ({ key, value }));
  return image;
}

describe('world coordinates', () => {
  // The expected places are those that astropy's all_pix2world gives.
  it.each([
    ['TAN', {}, 278.679344173, 52.652875113],
    ['SIN', {}, 283.191648736, 53.975606972],
    ['CAR', {}, 280.40942855, 54.064203872],
    ['AIT', {}, 281.849295922, 53.814889635],
    ['ZEA', {}, 281.81240089, 53.597861236],
    ['ARC', {}, 281.406853867, 53.482445678],
    ['STG', {}, 280.6487727, 53.261290038],
    ['AIR', {}, 281.206234519, 53.424608516],
    ['MER', {}, 280.185579698, 53.667760325],
    ['SFL', {}, 282.244918875, 53.690865355],
    ['MOL', {}, 283.335157176, 51.42329396],
    ['TAN', { CROTA2: 30 }, 260.94107099, 61.150880338],
    ['AIT', { CRVAL2: -50 }, 270.619072999, -26.965604039],
    ['CAR', { CRVAL2: 0 }, 268.65, 20.4],
    ['CAR', { LONPOLE: 30, LATPOLE: -90 }, 223.829663066, 22.143684303],
    ['SIN', { PC1_1: 0.8, PC1_2: 0.6, PC2_1: -0.6, PC2_2: 0.8 }, 248.886235782, 62.452927168],
    ['TAN', { CD1_1: -0.01, CD1_2: 0.002, CD2_1: 0.003, CD2_2: 0.01 }, 250.983949482, 36.899064654],
    ['TAN-SIP', { A_2_0: 0.001, B_1_1: -0.002 }, 278.423752964, 54.087051506],
    [
      'TAN',
      { CTYPE1: 'DEC--TAN', CTYPE2: 'RA---TAN', CRVAL1: 36.5, CRVAL2: 250.4 },
      280.492765961,
      50.152880935,
    ],
  ])('%s with %j', (code, changes, longitude, latitude) => {
    expect(worldCoordinatesOf(imageIn(code, changes))!.toSky(3, 70)).toEqual([
      expect.closeTo(longitude, 7),
      expect.closeTo(latitude, 7),
    ]);
  });

  it('are absent in a projection that is not known', () => {
    expect(worldCoordinatesOf(imageIn('ZPN'))).toBeUndefined();
  });

  it.each(['xylimits=3,9,70,75', "'exchxy xylimits=70,75,3,9'"])(
    'reach the pad for its visible part, with %s',
    (attributes) => {
      const { pic, pad } = plotSession({ image: imageIn('TAN') });
      pic(`disp image ${attributes}`);
      const { names, longitudes, latitudes } = pad().world;
      expect([names, longitudes[0], latitudes[0]]).toEqual([
        ['RA', 'Dec'],
        expect.closeTo(278.679344, 5),
        expect.closeTo(52.652875, 5),
      ]);
    },
  );
});
