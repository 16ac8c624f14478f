import { setTimeout as sleep } from 'node:timers/promises';

export const PATIENCE_MILLISECONDS = 45_000;

/** Waits until `look` gives something truthy, and gives that. */
export async function until<Value>(what: string, look: () => Value | PromiseLike<Value>) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  do {
    const value = await look();
    if (value) return value;
    await sleep(100);
  } while (Date.now() < deadline);
  throw new Error(`gave up waiting for ${what}`);
}
