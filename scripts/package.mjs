// Packs the build as tartan.vsix.
import { VSIX_FILE } from './folders.mjs';
import { writeVsix } from './vscode/vsix.mjs';

await writeVsix(VSIX_FILE);
