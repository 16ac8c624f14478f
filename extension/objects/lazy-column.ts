import { CHUNK_ROWS, rowsInChunk, type Chunk, type Column, type ColumnInfo } from './column';

/** How much of all lazy columns together stays in memory. */
const CACHE_BYTES = 512 * 2 ** 20;
const STRING_OVERHEAD_BYTES = 24;

interface CachedChunk {
  readonly chunk: Chunk;
  readonly bytes: number;
  readonly evict: () => void;
}

/** In order of last use, oldest first. */
const cache = new Set<CachedChunk>();
let cachedBytes = 0;

function sizeOf({ values, offsets, missing }: Chunk): number {
  const valueBytes = ArrayBuffer.isView(values)
    ? values.byteLength
    : values.reduce((sum, text) => sum + text.length + STRING_OVERHEAD_BYTES, 0);
  return valueBytes + (offsets?.byteLength ?? 0) + (missing?.byteLength ?? 0);
}

function release(cached: CachedChunk): void {
  cache.delete(cached);
  cachedBytes -= cached.bytes;
  cached.evict();
}

function admit(cached: CachedChunk): void {
  cachedBytes += cached.bytes;
  for (const oldest of cache) {
    if (cachedBytes <= CACHE_BYTES) break;
    release(oldest);
  }
  cache.add(cached);
}

/** A column whose chunks are read from a file, or computed, on first use and kept in a bounded cache. */
export class LazyColumn implements Column {
  private readonly loaded = new Map<number, CachedChunk>();

  constructor(
    readonly info: ColumnInfo,
    readonly rowCount: number,
    private readonly load: (firstRow: number, rows: number) => Chunk,
  ) {}

  chunk(index: number): Chunk {
    const cached = this.loaded.get(index);
    if (cached) {
      cache.delete(cached);
      cache.add(cached);
      return cached.chunk;
    }
    const chunk = this.load(index * CHUNK_ROWS, rowsInChunk(this.rowCount, index));
    const fresh = { chunk, bytes: sizeOf(chunk), evict: () => this.loaded.delete(index) };
    this.loaded.set(index, fresh);
    admit(fresh);
    return chunk;
  }
}
