import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { typedClassId } from '../../../../extension/formats/ppf/layout';
import { testSession } from '../../../support/session';
import { Items } from '../../formats/ppf/files';

const items = new Items('LITTLE-ENDIAN');
const vector = (value: number) =>
  items.object(
    typedClassId('NDataBlock', 'float64'),
    items.array('u64', 2, 1, 0),
    items.array('f64', value),
  );

function sessionWithObjects(files = {}) {
  const session = testSession(files);
  session.pic('newvec va 3 x nodisp\nnewvec vb 4 2*x nodisp\nnewh1d mass 0 1 5');
  const opened = (command: string) => {
    session.pic(`delobjs *\n${command}`);
    return session.store.itemsIn(session.store.currentFolder).map(({ name }) => name);
  };
  return { ...session, opened };
}

describe('saving', () => {
  it.each([
    ['saveppf v* f.ppf', ['va', 'vb']],
    ['saveobjs mass f.ppf', ['mass']],
    ['savelist mass vb v* f.ppf', ['mass', 'vb', 'va']],
    ['saveall f.ppf', ['va', 'vb', 'mass']],
    ['save v* f.ppf', ['va', 'vb']],
  ])('%s', (command, names) => {
    const { pic, opened, output } = sessionWithObjects();
    pic(command);
    expect(output.stderr).toBe('');
    expect(opened('openppf f.ppf')).toEqual(names);
  });

  it('writes nothing if an object is missing', () => {
    const { pic, folder } = sessionWithObjects();
    expect(() => pic('savelist va mas f.ppf')).toThrow(/no object "mas".*mass/);
    expect(() => pic('cd /tmp\nsaveall f.ppf')).toThrow('/tmp holds no object');
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

describe('openppf', () => {
  it('reads one name, or everything in sequence, into the current directory', () => {
    const { pic, opened } = sessionWithObjects();
    pic('saveall f.ppf\nmkdir work\ncd work');
    expect(opened('openppf f.ppf vb')).toEqual(['vb']);
    expect(pic('echo ${vb.sum}')).toBe('12');
    expect(opened('openppf -s f.ppf')).toEqual(['f0', 'f1', 'f2']);
    expect(opened('openppf f.ppf -s')).toEqual(['f0', 'f1', 'f2']);
    expect(() => pic('openppf f.ppf mas')).toThrow(/no readable object "mas".*mass/);
    expect(() => pic('openppf -s f.ppf va')).toThrow(/takes no name/);
  });

  it('names unnamed objects after the file, with no number for a lone one', () => {
    const { opened } = sessionWithObjects({
      'one.ppf': items.file(4, vector(1)),
      'two.ppf': items.file(4, vector(1), vector(2)),
    });
    expect(opened('openppf one.ppf')).toEqual(['one']);
    expect(opened('openppf two.ppf')).toEqual(['two0', 'two1']);
  });

  it('reads only the named objects where there are any', () => {
    const trailer = [4, ...items.raw('i64', 96), ...items.strings('kept').slice(1), 5];
    const { opened, output } = sessionWithObjects({
      'f.ppf': items.file(2, [7], vector(1), vector(2), trailer),
    });
    expect(opened('openppf f.ppf')).toEqual(['kept']);
    expect(output.stderr).toMatch(/openppf -s reads them all/);
  });

  it('says when the names are lost with the trailer', () => {
    const { pic, opened, output, folder } = sessionWithObjects();
    pic('saveppf v* f.ppf');
    const bytes = fs.readFileSync(path.join(folder, 'f.ppf'));
    fs.truncateSync(path.join(folder, 'f.ppf'), Number(bytes.readBigInt64LE(bytes.length - 9)));
    expect(opened('openppf f.ppf')).toEqual(['f0', 'f1']);
    expect(output.stderr).toMatch(/lost their names/);
  });

  it('refuses another format', () => {
    expect(() => testSession({ 'f.ppf': 'x,y\n1,2\n' }).pic('openppf f.ppf')).toThrow(/not PPF/);
  });
});
