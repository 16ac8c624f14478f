/** Temporary files, such as the unpacked copy of a gzipped file. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { threadId } from 'node:worker_threads';

let folder: string | undefined;
let fileCount = 0;

const unused = new FinalizationRegistry<string>((file) => fs.rm(file, () => undefined));

function folderPrefix(thread: number): string {
  return `tartan-${process.pid}-${thread}-`;
}

/** A path for a new file, which is deleted once `owner` is unreachable or the thread ends. */
export function scratchFileFor(owner: object): string {
  if (folder === undefined) {
    const made = fs.mkdtempSync(path.join(os.tmpdir(), folderPrefix(threadId)));
    process.on('exit', () => fs.rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  const file = path.join(folder, String(++fileCount));
  unused.register(owner, file);
  return file;
}

/** Cleans up after a thread of this process that was terminated, and so could not do it itself. */
export function removeScratchOf(thread: number): void {
  const names = fs.readdirSync(os.tmpdir()).filter((name) => name.startsWith(folderPrefix(thread)));
  for (const name of names) {
    fs.rmSync(path.join(os.tmpdir(), name), { recursive: true, force: true });
  }
}
