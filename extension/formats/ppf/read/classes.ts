/** Chooses how to read an object: by its class id or, if that is unknown, by its pattern of items. */
import { UserError } from '../../../../language/errors';
import { OpaqueObject } from '../../../objects/data-object';
import type { StoredObject } from '../../../objects/stored-object';
import { FileError } from '../../byte-source';
import {
  handlerId,
  plainClassId,
  STORED_TYPES,
  TAG,
  typedClassId,
  type TypedClass,
} from '../layout';
import { readArray } from './arrays';
import { arrayOfBlock, readBareBlock, readBlock, readSegments, readStandardVector } from './blocks';
import { readHistogram, readHistogram2D, readProfile } from './histograms';
import { Unreadable, type BodyReader, type ItemReader } from './item-reader';
import { readNtuple } from './ntuples';
import { readHealpix, readThetaPhi } from './sky-maps';
import { readVariables } from './variables';

export interface Outcome {
  /** Absent when the object was skipped. */
  readonly object?: StoredObject;
  /** For the user. Each follows the object's name in a sentence. */
  readonly remarks: readonly string[];
}

type ObjectReader = BodyReader<StoredObject>;

function readBareVariables(reader: ItemReader): OpaqueObject {
  const list = new OpaqueObject('list of variables');
  list.header = readVariables(reader);
  return list;
}

function refusal(reason: string): ObjectReader {
  return () => {
    throw new Unreadable(reason);
  };
}

function ofEveryType(name: TypedClass, read: ObjectReader): [bigint, ObjectReader][] {
  return STORED_TYPES.map((type) => [typedClassId(name, type), read]);
}

let readersById: ReadonlyMap<bigint, ObjectReader> | undefined;

/** The ids are hashes, so they are worked out only once a file needs them. */
function readerFor(classId: bigint): ObjectReader | undefined {
  readersById ??= new Map([
    [plainClassId('Histo'), readHistogram],
    [plainClassId('HProf'), readProfile],
    [plainClassId('Histo2D'), readHistogram2D],
    [plainClassId('NTuple'), readNtuple],
    [plainClassId('DVList'), readBareVariables],
    [handlerId('ObjFileIO<TimeStamp>'), refusal('is only a date')],
    [handlerId('ObjFileIO<Units>'), refusal('is only a unit')],
    ...ofEveryType('NDataBlock', readBareBlock),
    ...ofEveryType('TArray', readArray),
    ...ofEveryType('SphereHEALPix', readHealpix),
    ...ofEveryType('SphereThetaPhi', readThetaPhi),
  ]);
  return readersById.get(classId);
}

const PATTERNS: readonly ObjectReader[] = [
  readArray,
  readHistogram,
  readProfile,
  readHistogram2D,
  readNtuple,
  readHealpix,
  readThetaPhi,
  readBareVariables,
  readBareBlock,
  readSegments,
  readStandardVector,
];

function readWith(reader: ItemReader, read: ObjectReader): Outcome {
  const remarks: string[] = [];
  const leaveOut = (part: string): void => void remarks.push(`is read without ${part}`);
  return { object: reader.object(() => read(reader, leaveOut)), remarks };
}

function readByPattern(reader: ItemReader, classId: bigint): Outcome {
  const start = reader.position;
  for (const read of PATTERNS) {
    try {
      return readWith(reader, read);
    } catch (error) {
      if (!(error instanceof UserError || error instanceof Unreadable)) throw error;
      reader.position = start;
    }
  }
  throw new Unreadable(`is of a class that Tartan does not read (id ${classId.toString(16)})`);
}

function readAny(reader: ItemReader): Outcome {
  if (reader.peek() === TAG.reference) {
    return { object: arrayOfBlock(reader, readBlock(reader)), remarks: [] };
  }
  const start = reader.skip(1);
  const classId = reader.rawLong();
  reader.position = start;
  const read = readerFor(classId);
  return read ? readWith(reader, read) : readByPattern(reader, classId);
}

/** Reads the object, or the reference to one, that comes next. */
export function readObject(reader: ItemReader): Outcome {
  const start = reader.position;
  try {
    return readAny(reader);
  } catch (error) {
    if (error instanceof UserError && !(error instanceof FileError)) {
      throw reader.damaged(error.message);
    }
    if (!(error instanceof Unreadable)) throw error;
    reader.position = start;
    if (reader.peek() === TAG.reference) reader.skipItem();
    else reader.skipObject();
    return { remarks: [`is skipped: it ${error.message}`] };
  }
}
