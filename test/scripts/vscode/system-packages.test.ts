import { afterEach, expect, test, vi } from 'vitest';
import { ensureBuildTools } from '../../../scripts/vscode/system-packages.mjs';
import { temporaryFolder } from '../../support/folders';

afterEach(() => vi.unstubAllEnvs());

test('packages that cannot be installed are named', async () => {
  vi.stubEnv('PATH', temporaryFolder({ make: '', 'make.exe': '' }));
  await expect(ensureBuildTools()).rejects.toThrow('sudo apt-get install g++ python3)');
});
