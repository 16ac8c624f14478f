import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PIC_PLOT } from '../../../../extension/commands/export/examples';
import { testSession } from '../../../support/session';

test('win2rgb writes the window, and wdg2rgb its last zone', () => {
  const { pic, folder } = testSession();
  pic(`newwin 2 1 400 150\n${PIC_PLOT} red\ndisp wave blue\nwin2rgb all.rgb\nwdg2rgb last.rgb`);
  for (const [name, width, hasRed] of [
    ['all.rgb', 400, true],
    ['last.rgb', 200, false],
  ]) {
    const bytes = fs.readFileSync(path.join(folder, name));
    const header = `P6\n${width} 150\n255\n`;
    expect(bytes.toString('latin1', 0, header.length)).toBe(header);
    const colors = bytes.subarray(header.length);
    expect(colors).toHaveLength(3 * width * 150);
    const leads = (ahead, behind) =>
      colors.some((_, at) => at % 3 === 0 && colors[at + ahead] > colors[at + behind] + 100);
    expect([leads(0, 2), leads(2, 0)]).toEqual([hasRed, true]);
  }
});

test('pirgbdisp shows the first row at the top, in full brightness', () => {
  const file = Buffer.from('P6 # a comment\n1 2\n15\n\x0f\0\0\0\0\x05', 'latin1');
  const { pic, session } = testSession({ 'a.rgb': file });
  pic('pirgbdisp a.rgb');
  const [layer] = session.windows.current.figure(session, 'export').pads[0].layers;
  expect([...layer.pixels]).toEqual([0, 0, 85, 255, 255, 0, 0, 255]);
});

test.each([
  ['GIF89a', /a.rgb, header: an RGB file starts with P6/],
  ['P6 99999 99999 255\n', /99999 by 99999 is not from 1 to/],
  ['P6 1 1 65535\n123456', /brightest value/],
  ['P6 2 2 255\nabc', /12 bytes of pixels are expected/],
])('pirgbdisp refuses %j', (content, message) => {
  expect(() => testSession({ 'a.rgb': content }).pic('pirgbdisp a.rgb')).toThrow(message);
});
