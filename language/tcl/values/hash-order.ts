/**
 * The order in which tclsh lists the keys of an array. Tcl promises none, but scripts number their
 * histograms and print their tables in this one, and should do the same here.
 */

const FIRST_BUCKETS = 4;
const GROWTH = 4;
/** The table grows when it holds this many keys for each bucket. */
const FULL_LOAD = 3;
const NONE = -1;

function hashOf(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    if (code > 0x7f) return Buffer.from(key).reduce((sum, byte) => (9 * sum + byte) | 0, 0);
    hash = (9 * hash + code) | 0;
  }
  return hash;
}

/** `keys` are in the order in which they were added. */
export function inHashOrder(keys: readonly string[]): string[] {
  const hashes = keys.map(hashOf);
  const following = new Int32Array(keys.length);
  let heads = new Int32Array(FIRST_BUCKETS).fill(NONE);
  const insert = (entry: number): void => {
    const bucket = hashes[entry] & (heads.length - 1);
    following[entry] = heads[bucket];
    heads[bucket] = entry;
  };
  const entries = (): number[] => {
    const found: number[] = [];
    for (const head of heads) {
      for (let entry = head; entry !== NONE; entry = following[entry]) found.push(entry);
    }
    return found;
  };
  for (let entry = 0; entry < keys.length; entry++) {
    insert(entry);
    if (entry + 1 < FULL_LOAD * heads.length) continue;
    const held = entries();
    heads = new Int32Array(GROWTH * heads.length).fill(NONE);
    held.forEach(insert);
  }
  return entries().map((entry) => keys[entry]);
}
