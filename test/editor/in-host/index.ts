import fs from 'node:fs';
import './activation.suite';
import './backup.suite';
import './data-files.suite';
import './plots.suite';
import './scripts.suite';
import './tree.suite';
import { runAll } from './harness';
import { startAfresh } from './host';

declare const REPORT_FILE: string;

/** VS Code calls this. */
export async function run() {
  fs.writeFileSync(REPORT_FILE, JSON.stringify(await runAll(startAfresh)));
}
