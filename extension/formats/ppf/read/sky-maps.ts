/** SphereHEALPix and SphereThetaPhi. */
import type { HeaderEntry } from '../../../objects/data-object';
import { SkyMap, type Pixelization } from '../../../objects/sky-map';
import { SkyGeometry } from '../../../objects/sky/geometry';
import { FRAME_KEY, FRAMES, HEALPIX_FLAG, THETA_PHI_FLAG } from '../layout';
import { unitOf } from './arrays';
import { arrayOfBlock, readBlock, type Block } from './blocks';
import { requireVersion, type ItemReader } from './item-reader';
import { readInfo } from './variables';

const FRAME_IS_ROTATED = 1;
/** Before version 3, the flag has the opposite sense. */
const OLD_NESTED = 1;

interface Body {
  readonly frame?: string;
  readonly block: Block;
  readonly info: readonly HeaderEntry[];
}

function readFrame(reader: ItemReader, leaveOut: (part: string) => void): string | undefined {
  return reader.object(() => {
    const [version, flags, frame] = reader.fields('uint64', 3);
    reader.string();
    if (version < 2) return undefined;
    if (!(flags & FRAME_IS_ROTATED)) return FRAMES.get(frame);
    reader.skipObject();
    leaveOut('the rotation of its frame');
    return undefined;
  });
}

function readOldBody(reader: ItemReader): Body {
  const info = readInfo(reader, reader.string().endsWith('HasInfo'));
  reader.scalar('int32');
  reader.scalar('int32');
  reader.scalar('float64');
  const block = readBlock(reader);
  reader.skipRest(); // The starts and lengths of the rings follow from nside.
  return { block, info };
}

function readBody(reader: ItemReader, hasInfo: number): Body {
  return { block: readBlock(reader), info: readInfo(reader, hasInfo) };
}

function mapOf(
  reader: ItemReader,
  pixelization: Pixelization,
  { frame, block, info }: Body,
): SkyMap {
  const { pixelCount } = new SkyGeometry(pixelization);
  if (block.count !== pixelCount) {
    throw reader.damaged(`a sky map has ${block.count} pixels, not ${pixelCount}`);
  }
  const map = new SkyMap(pixelization, arrayOfBlock(reader, block));
  map.pixels.unit = unitOf(block, info);
  const addsFrame = frame !== undefined && !info.some(({ key }) => key === FRAME_KEY);
  map.header = addsFrame ? [...info, { key: FRAME_KEY, value: frame }] : info;
  return map;
}

export function readHealpix(reader: ItemReader, leaveOut: (part: string) => void): SkyMap {
  const [version, nside, flags] = reader.fields('uint64', 3);
  requireVersion(version, 1, 3);
  const frame = readFrame(reader, leaveOut);
  const isRing = version < 3 ? flags !== OLD_NESTED : flags & HEALPIX_FLAG.ring;
  const body = version < 3 ? readOldBody(reader) : readBody(reader, flags & HEALPIX_FLAG.hasInfo);
  return mapOf(
    reader,
    { scheme: 'healpix', nside, ordering: isRing ? 'ring' : 'nested' },
    { ...body, frame },
  );
}

export function readThetaPhi(reader: ItemReader, leaveOut: (part: string) => void): SkyMap {
  const [version, flags, slices] = reader.fields('uint64', 3);
  requireVersion(version, 2, 2);
  const frame = readFrame(reader, leaveOut);
  const body = readBody(reader, flags & THETA_PHI_FLAG.hasInfo);
  const variant = flags & THETA_PHI_FLAG.inThrees ? { inThrees: true } : {};
  return mapOf(reader, { scheme: 'theta-phi', slices, ...variant }, { ...body, frame });
}
