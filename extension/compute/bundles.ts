import { createRequire } from 'node:module';
import path from 'node:path';

/** Set by the build: the folder that holds the bundles and their assets. */
declare const BUNDLE_FOLDER: string;

export function bundlePath(file: string): string {
  return path.join(BUNDLE_FOLDER, file);
}

/**
 * Loads the bundle made of `NAME.lazy.ts`, which keeps a heavy library out of start-up.
 * A bundle has its own copy of every class, so only plain data should cross into it and back.
 */
export function loadLazyBundle(name: string): unknown {
  const file = bundlePath(`${name}.lazy.js`);
  return createRequire(file)(file);
}
