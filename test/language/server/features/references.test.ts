import { expect, test } from 'vitest';
import { analyse } from '../../../../language/server/analyse';
import {
  definitionsAt,
  referencesAt,
  renameAt,
} from '../../../../language/server/features/references';
import { at, underlined } from '../fixture';

const unmarked = (marked: string) => marked.replace(/[«»]/g, '');

test.each([
  ['pic', "set «‸v» ( a )\n«v»[1] = «v»+$#«v»\necho ${«v»} $«v»[0] '$v' v $vv\nforeach w «v»\nend"],
  ['pic', 'for «i» 0:2\nx[«i»] = $y[«‸i»]+$y[$«i»]+sin(1)\necho ${h$«i».mean}\nend'],
  ['pic', 'defscript «go»\nendscript\n«g‸o» 1\necho go\nalias g «go»\nclearscript «go»'],
  ['hsx', 'set x 1\nproc f {{«x» 2}} {incr «‸x»; if {$«x»} {puts "${«x»}"}}\nproc g {x} {}'],
  ['hsx', 'set «‸a»(k) 1\nproc f {} {global «a»; array names «a»}\nproc g {} {set a $::«a»(k)}'],
  [
    'hsx',
    'namespace eval n {variable «c» 0; proc f {} {variable «c»; incr «‸c»}}\nputs $n::«c»\nset c 1',
  ],
  [
    'hsx',
    'lassign $l «‸v» w\nregexp -nocase v $s -> «v»\nsubst {$«v»}\ncatch {} «v»\nmine {puts $«v»}',
  ],
  [
    'hsx',
    'namespace eval n {proc «f» {} {«f»}; namespace export «f»}\nproc f {} {}\nf\nputs [n::«‸f»]',
  ],
  ['hsx', 'proc «‸by» {a b} {}\nlsort -command «by» $l\nafter 1 [list «by» 1 2]\nlist by'],
])('references in %s %j', (language, marked) => {
  const { analysis, offset } = at(language, unmarked(marked));
  expect(underlined(analysis.text, referencesAt(analysis, offset))).toBe(marked.replace('‸', ''));
});

test.each([
  ['pic', 'echo $‸n\n«n» = 1\nn = 2'],
  ['pic', 'newh1d «h» 0 1 5\ndisp ‸h'],
  ['hsx', 'proc a {} {‸b}\nproc «b» {} {}'],
])('definition in %s %j', (language, marked) => {
  const { analysis, offset } = at(language, unmarked(marked));
  expect(underlined(analysis.text, definitionsAt(analysis, offset))).toBe(marked.replace('‸', ''));
});

test('a rename reaches the files that a script runs, and open scripts that run it', () => {
  const files = { 'lib.pic': 'defscript go\nendscript\nexec main', 'main.pic': 'exec lib\ngo' };
  const places = (found) =>
    found.map(({ script, start }) => `${script.path.slice(-7)}:${start}`).sort();
  const { analysis, offset, surroundings } = at('pic', 'exec lib\n‸go', files);
  expect(places(renameAt(analysis, offset, 'run'))).toEqual(['ain.pic:9', 'lib.pic:10']);
  expect(places(definitionsAt(analysis, 6))).toEqual(['lib.pic:0']);
  const library = analyse(
    { ...analysis.included[0], text: 'defscript go\nendscript' },
    surroundings,
  );
  expect(places(renameAt(library, 10, 'run', [analysis]))).toEqual(['ain.pic:9', 'lib.pic:10']);
});

test.each([
  ['pic', 'ec‸ho a', 'b', 'only variables'],
  ['pic', 'echo $HO‸ME', 'b', 'not defined in this script'],
  ['pic', 'set ‸a 1', 'b c', 'is not a name'],
  ['pic', 'set ‸a 1\nset b 2', 'b', 'already in use'],
  ['pic', 'defscript ‸a\nendscript', 'echo', 'already in use'],
  ['hsx', 'set ‸a 1\nproc f {b} {global a}', 'b', 'already in use'],
])('rename is refused in %s %j', (language, marked, name, message) => {
  const { analysis, offset } = at(language, marked);
  expect(() => renameAt(analysis, offset, name)).toThrow(message);
});
