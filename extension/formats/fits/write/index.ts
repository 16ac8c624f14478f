import { UserError } from '../../../../language/errors';
import type { Monitor } from '../../../compute/monitor';
import type { HeaderEntry } from '../../../objects/data-object';
import { nounFor, type StoredObject } from '../../../objects/stored-object';
import type { ByteSink } from '../../byte-sink';
import type { FileEntry } from '../../format';
import { binnedAsTable } from '../binned';
import { paddedToBlocks, product } from '../hdu';
import { ENTRY_KEYS } from '../own-keywords';
import { EMPTY_HDU } from '../read';
import { headerText } from './card-text';
import { optionalKeyword, type HduPlan } from './hdu-plan';
import { EMPTY_PLAN, planImage } from './image-plan';
import { keptKeywords } from './kept-keywords';
import { planSkyMap } from './sky-map-plan';
import { planTable } from './table-plan';

function planFor(object: StoredObject, name: string, monitor: Monitor): HduPlan {
  switch (object.kind) {
    case 'opaque':
      return EMPTY_PLAN;
    case 'array':
      return planImage(object);
    case 'table':
      return planTable(object, monitor);
    case 'sky-map':
      return planSkyMap(object, monitor);
    case 'histogram':
    case 'profile': {
      const { table, keywords } = binnedAsTable(object);
      return planTable(table, monitor, keywords);
    }
    default:
      throw new UserError(
        `FITS cannot hold the ${nounFor(object)} "${name}"; save it in a .tartan file`,
      );
  }
}

function mandatoryKeywords(
  { contents, bitpix, axes, heapBytes }: HduPlan,
  isPrimary: boolean,
): HeaderEntry[] {
  const size = [
    { key: 'BITPIX', value: bitpix },
    { key: 'NAXIS', value: axes.length },
    ...axes.map((value, axis) => ({ key: `NAXIS${axis + 1}`, value })),
  ];
  if (isPrimary) return [{ key: 'SIMPLE', value: true }, ...size, { key: 'EXTEND', value: true }];
  return [
    { key: 'XTENSION', value: 'fields' in contents ? 'BINTABLE' : 'IMAGE' },
    ...size,
    { key: 'PCOUNT', value: heapBytes },
    { key: 'GCOUNT', value: 1 },
  ];
}

class FitsWriter {
  private readonly versionsByName = new Map<string, Set<number>>();

  constructor(
    private readonly sink: ByteSink,
    private readonly monitor: Monitor,
  ) {}

  writeEntry(entry: FileEntry): void {
    // The table behind a sky map has all the columns, of which the map is only one.
    const object =
      entry.storedAs?.kind === 'table' && entry.object.revision === 0
        ? entry.storedAs
        : entry.object;
    const plan = planFor(object, entry.name, this.monitor);
    if ('fields' in plan.contents) this.ensurePrimary();
    const own = [...plan.keywords, ...this.nameKeywords(entry)];
    this.writeHdu(plan, [...own, ...keptKeywords(object, plan.contents, own)]);
  }

  ensurePrimary(): void {
    if (this.sink.size === 0) this.writeHdu(EMPTY_PLAN, []);
  }

  /** HDUs of one name must differ in their version. */
  private nameKeywords({ name, title, folder, uid, object }: FileEntry): HeaderEntry[] {
    const taken = this.versionsByName.get(name.toUpperCase()) ?? new Set();
    const given = object.headerValue('EXTVER');
    let version = Number.isInteger(given) ? Number(given) : 1;
    if (taken.has(version)) version = taken.size + 1;
    while (taken.has(version)) version++;
    this.versionsByName.set(name.toUpperCase(), taken.add(version));
    const needsVersion = given !== undefined || (name !== '' && version !== 1);
    return [
      ...optionalKeyword('EXTNAME', name),
      ...optionalKeyword('EXTVER', needsVersion ? version : undefined),
      ...optionalKeyword(ENTRY_KEYS.title, title === name ? undefined : title),
      ...optionalKeyword(ENTRY_KEYS.folder, folder),
      ...optionalKeyword(ENTRY_KEYS.uid, uid || undefined),
    ];
  }

  private writeHdu(plan: HduPlan, keywords: readonly HeaderEntry[]): void {
    const { sink } = this;
    sink.write(headerText([...mandatoryKeywords(plan, sink.size === 0), ...keywords]));
    const start = sink.size;
    const dataBytes = (product(plan.axes) * Math.abs(plan.bitpix)) / 8 + plan.heapBytes;
    for (const piece of plan.data()) {
      this.monitor.progress(`Writing ${sink.path}`, (sink.size - start) / (dataBytes || 1));
      sink.write(piece);
    }
    sink.write(new Uint8Array(paddedToBlocks(sink.size) - sink.size));
  }
}

export function writeFits(entries: readonly FileEntry[], sink: ByteSink, monitor: Monitor): void {
  const writer = new FitsWriter(sink, monitor);
  for (const entry of entries) {
    const { object, name } = entry;
    if (object.kind !== 'opaque' || object.description === EMPTY_HDU) writer.writeEntry(entry);
    else {
      monitor.notice(
        `${sink.path}: "${name}" (${object.description}) is left out, as its data were not read`,
      );
    }
  }
  writer.ensurePrimary();
}
