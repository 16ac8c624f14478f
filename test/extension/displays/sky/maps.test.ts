import { describe, expect, it } from 'vitest';
import { PROJECTIONS } from '../../../../extension/displays/sky/projections';
import { skyProjectionOf } from '../../../../extension/displays/sky/sky-projection';
import { DataArray } from '../../../../extension/objects/data-array';
import { SkyMap } from '../../../../extension/objects/sky-map';
import { SkyGeometry } from '../../../../extension/objects/sky/geometry';
import { hasShared, sharedPath } from '../../../support/outside';
import { plotSession, tableOf } from '../figures';

function valueUnder({ xEdges, yEdges, values }, x, y) {
  const [column, row] = [
    xEdges.findLastIndex((edge) => edge <= x),
    yEdges.findLastIndex((edge) => edge <= y),
  ];
  return values[row * (xEdges.length - 1) + column];
}

/** A map that is 1 in the one pixel at which the table's star lies. */
function starSession() {
  const pixelization = { scheme: 'healpix', nside: 8, ordering: 'nested' } as const;
  const pixels = DataArray.zeros('float64', [768]);
  pixels.values()[100] = 1;
  const { theta, phi } = new SkyGeometry(pixelization).anglesOf(100);
  const star = tableOf({ lon: [(phi * 180) / Math.PI], lat: [90 - (theta * 180) / Math.PI] });
  return plotSession({ map: new SkyMap(pixelization, pixels), star });
}

describe('sky plots', () => {
  it.each(Object.keys(PROJECTIONS))('%s leads back to the sky, from any centre', (projection) => {
    for (const skyCenter of [
      [180, 0],
      [10, 40],
      [300, -70],
      [0, 90],
    ]) {
      const sky = skyProjectionOf({ projection, skyCenter });
      const place = [skyCenter[0] + 25, skyCenter[1] - 12];
      expect(sky.toSky(...sky.toPlane(...place))).toEqual(
        place.map((angle) => expect.closeTo(angle, 7)),
      );
      expect(sky.toPlane(...skyCenter)).toEqual([expect.closeTo(0), expect.closeTo(0)]);
    }
  });

  it.each([
    ['', 'longlat2mollX(lon,lat) longlat2mollY(lat)', ''],
    ['proj=hammer skycenter=0,0', 'lon lat', 'proj=hammer skycenter=0,0'],
    ['proj=lambert', 'lon lat', 'proj=lambert'],
  ])("a map drawn with '%s' lines up with points at %s", (ofMap, expressions, ofPoints) => {
    const { pic, pad } = starSession();
    pic(
      `newwin 1 1 200 120\ndisp map 'next ${ofMap}'\nplot2d star ${expressions} 1 'same ${ofPoints}'`,
    );
    const { layers, axes, equalScales } = pad();
    const [cells, { x, y }, graticule] = layers;
    expect([
      valueUnder(cells, x[0], y[0]),
      valueUnder(cells, x[0], -y[0]),
      cells.values[0],
    ]).toEqual([1, 0, NaN]);
    expect([graticule.kind, axes.frame, equalScales]).toEqual(['graticule', 'none', true]);
  });

  it('mollgrid labels its lines where the C functions put those angles', () => {
    const { pic, pad } = starSession();
    pic('mollgrid 3 5\nplot2d star longlat2mollX(90,0) longlat2mollY(45) 1 same');
    const [{ lines }, { x, y }, ...others] = pad().layers;
    expect(lines.map(({ label }) => label)).toEqual([
      '−45°',
      '0°',
      '45°',
      undefined,
      '90°',
      '180°',
      '270°',
    ]);
    expect([lines[4].labelAt[0], lines[2].labelAt[1]]).toEqual([
      expect.closeTo(x[0]),
      expect.closeTo(y[0]),
    ]);
    expect(others).toEqual([]);
  });

  it('projects a 2-D histogram whose longitudes start at -180', () => {
    const { pic, layer } = starSession();
    pic(
      'newwin 1 1 200 120\nnewh2d h -180 180 4 -90 90 2\nprojh2d h star -100 30 7 1 nodisp\ndisp h proj=car',
    );
    expect([valueUnder(layer(), 1, 0.5), valueUnder(layer(), -1, 0.5)]).toEqual([7, 0]);
  });

  it.skipIf(!hasShared)('shows the Galactic plane of the synchrotron map along the equator', () => {
    const { pic, layer } = plotSession();
    pic(`readfits ${sharedPath('data', 'sky', 'syncmap.fits')}\nnewwin 1 1 300 200\ndisp syncmap`);
    expect(valueUnder(layer(), -2.7, 0)).toBeGreaterThan(8 * valueUnder(layer(), 0, 1));
  });
});
