import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT_FOLDER = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');

/** Where bundles are written and where tests look for them. `TARTAN_OUT` chooses another place. */
export const OUTPUT_FOLDER = path.resolve(PROJECT_FOLDER, process.env.TARTAN_OUT ?? 'dist');

/** Large tools that all of a user's checkouts share. */
export const USER_CACHE_FOLDER = path.join(
  process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
  'tartan',
);

export const VSIX_FILE = path.join(PROJECT_FOLDER, 'tartan.vsix');
