import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { drawn } from './fixture';

describe('window names', () => {
  it('close what they name, and only warn in the console', () => {
    const { windows, output } = drawn(`hs::show_histogram 1 -window left
      hs::show_histogram 2 -window right; hs::show_histogram 1 -window right
      hs::close_window left; hs::close_window gone 1; hs::close_window rihgt`);
    expect(windows.names()).toEqual(['right']);
    expect(output.stderr).toBe('warning: no window is named "rihgt"; did you mean "right"?\n');
  });

  it('are checked in a script, but not against earlier runs', () => {
    const { session } = drawn('');
    const run = (source, file = 'a.hsx') => session.run('hsx', { source, file, arguments: [] });
    const show = 'hs::show_histogram 1 -window w;';
    run(show);
    run(show);
    run(show, 'b.hsx');
    run(`hs::window_names_distinct 0; ${show} ${show}`);
    expect(() => run(show + show)).toThrow('is open already');
    expect(() => run(`${show} hs::close_window w; hs::comment x {0 0}`)).toThrow(
      'no window is named "w"',
    );
  });
});

it.each(['hs::close_all_windows', 'hs::kill_histoscope'])('%s closes all', (command) => {
  const script = `hs::histoscope 1; hs::histoscope_hidden; hs::show_histogram 1; hs::show_histogram 2; ${command}`;
  expect(drawn(script).windows.all()).toEqual([]);
});

it('writes PostScript under any name, with lines no thinner than asked', () => {
  const { folder } = drawn(`hs::show_histogram 1 -window w; hs::generate_ps w thin
    hs::config_histoscope minLineWidth 7.25; hs::generate_ps w thick 1`);
  const [thin, thick] = ['thin', 'thick'].map((name) =>
    readFileSync(path.join(folder, name), 'latin1'),
  );
  expect(thin).toMatch(/^%!PS/);
  expect([thin, thick].map((text) => /^7\.25 | 7\.25 /m.test(text))).toEqual([false, true]);
});

describe('hs::config_histoscope', () => {
  it.each([
    ['titleFont {Times 20}', 'hs::show_histogram 1', { titleStyle: { font: { size: 20 } } }],
    ['-printTitles off', 'hs::show_histogram 1', { title: '' }],
    [
      'mplotTitleFont {Times 9}',
      'hs::multiplot m add 1 0,0 show',
      { titleStyle: { font: { size: 9 } } },
    ],
    ['defaultColorScale turbo', 'hs::show_histogram 3 -mode tartan', { color: { map: 'turbo' } }],
    [
      'scatThicken 1',
      'hs::overlay o show add 4 scat2 -x p -y q',
      { layers: [{ marker: { size: 5 } }] },
    ],
    [
      'commentFont fixed',
      'hs::show_histogram 1; hs::comment x {0 0}',
      { annotations: [{ font: { family: 'mono' } }] },
    ],
  ])('%s', (setting, script, expected) => {
    expect(drawn(`hs::config_histoscope ${setting}; ${script}`).pad()).toMatchObject(expected);
  });

  it('suggests a setting', () => {
    expect(() => drawn('hs::config_histoscope titelFont x')).toThrow('did you mean "-titleFont"');
  });
});
