import type { Monitor } from '../../../compute/monitor';
import type { HeaderEntry } from '../../../objects/data-object';
import { LazyColumn } from '../../../objects/lazy-column';
import type { SkyMap } from '../../../objects/sky-map';
import { Table } from '../../../objects/table';
import { THETA_PHI } from '../own-keywords';
import { UNSEEN } from '../sky-maps';
import type { HduPlan } from './hdu-plan';
import { copyOf } from './stored-bytes';
import { planTable } from './table-plan';

function pixelizationKeywords({ pixelization, pixels }: SkyMap): HeaderEntry[] {
  if (pixelization.scheme === 'theta-phi') {
    return [
      { key: 'PIXTYPE', value: THETA_PHI.pixelType },
      { key: THETA_PHI.slicesKey, value: pixelization.slices },
    ];
  }
  return [
    { key: 'PIXTYPE', value: 'HEALPIX' },
    { key: 'ORDERING', value: pixelization.ordering.toUpperCase() },
    { key: 'NSIDE', value: pixelization.nside },
    { key: 'FIRSTPIX', value: 0 },
    { key: 'LASTPIX', value: pixels.size - 1 },
    { key: 'INDXSCHM', value: 'IMPLICIT' },
  ];
}

/** One pixel a row. HEALPix programs expect their own mark where Tartan has NaN. */
export function planSkyMap(map: SkyMap, monitor: Monitor): HduPlan {
  const { pixels } = map;
  const { type, unit, size } = pixels;
  const marksUnseen =
    map.pixelization.scheme === 'healpix' && (type === 'float32' || type === 'float64');
  const name = (map.headerValue('TFIELDS') === 1 && map.headerValue('TTYPE1')) || 'SIGNAL';
  const column = new LazyColumn({ name: String(name), type, unit }, size, (start, rows) => {
    const values = copyOf(pixels.read(start, rows), type);
    for (let row = 0; marksUnseen && row < rows; row++) {
      if (Number.isNaN(values[row])) values[row] = UNSEEN;
    }
    return { rows, values };
  });
  return planTable(new Table([column]), monitor, pixelizationKeywords(map));
}
