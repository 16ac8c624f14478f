import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { raceProjection } from './projection';

async function main() {
  console.log(
    `${os.cpus()[0].model}, ${os.availableParallelism()} threads, Node ${process.version}`,
  );
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tartan-benchmarks-'));
  try {
    await raceProjection('float32', folder);
    await raceProjection('float64', folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

main().catch((error) => {
  console.error(error.code === 'ENOENT' ? `The benchmarks need ${error.path}.` : error.message);
  process.exitCode = 1;
});
