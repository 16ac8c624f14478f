import { beforeEach, expect, test, vi } from 'vitest';
import { chooseEditor } from '../../../scripts/vscode/choose-editor.mjs';

const DESKTOP = { kind: 'desktop', executable: '/opt/code' };
const CODE_SERVER = { kind: 'code-server' };
const WITH_DISPLAY = { DISPLAY: ':0' };

const succeeds = () => Promise.resolve(DESKTOP.executable);
const fails = () => Promise.reject(new Error('no route'));

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
});

test('the desktop application is used when it can be downloaded', async () => {
  expect(await chooseEditor(succeeds, WITH_DISPLAY, 'linux')).toEqual(DESKTOP);
  expect(await chooseEditor(succeeds, {}, 'darwin')).toEqual(DESKTOP);
});

test('a failed download falls back on code-server, and says why', async () => {
  expect(await chooseEditor(fails, WITH_DISPLAY, 'linux')).toEqual(CODE_SERVER);
  expect(console.log).toHaveBeenCalledWith(expect.stringContaining('no route'));
});

test.each([{}, { ...WITH_DISPLAY, TARTAN_EDITOR: 'code-server' }])(
  'nothing is downloaded in the environment %o',
  async (environment) => {
    const download = vi.fn(succeeds);
    expect(await chooseEditor(download, environment, 'linux')).toEqual(CODE_SERVER);
    expect(download).not.toHaveBeenCalled();
  },
);

test('asking for the desktop application leaves no fall-back', async () => {
  await expect(chooseEditor(fails, { TARTAN_EDITOR: 'desktop' })).rejects.toThrow('no route');
});

test('an unknown editor is refused', async () => {
  await expect(chooseEditor(succeeds, { TARTAN_EDITOR: 'vi' })).rejects.toThrow('"vi"');
});
