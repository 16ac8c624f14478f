import { describe, expect, test } from 'vitest';
import { diagnose } from '../../../../language/server/features/diagnostics';
import { respelled } from '../../../../language/server/features/quick-fix';
import { at, underlined } from '../fixture';

function problems(language, source, files = {}) {
  const { analysis, surroundings } = at(language, source, files);
  return diagnose(analysis, surroundings);
}

/** The one problem must lie between « and ». */
function check(language, marked, message, files = {}) {
  const source = marked.replace(/[«»]/g, '');
  const found = problems(language, source, files);
  expect(underlined(source, found)).toBe(marked);
  expect(`${found[0].isWarning ? 'warning: ' : ''}${found[0].message}`).toMatch(message);
}

describe('.pic', () => {
  test.each([
    ['«newh1» h 0 1 5', 'unknown command "newh1"; did you mean "newh1d"?'],
    ['«newh1d» h 0 1', 'should be "newh1d name xmin xmax nbins"'],
    ['top = 5\n«newh1d» h 0 $top', 'wrong number of arguments'],
    ['newh1d h 0 \\\r\n 1 «2.5»', 'nbins: expected an integer but got "2.5"'],
    ['«for» i 0:3\necho', '"for" has no "end"'],
    ['«endif»', 'belongs to no "if"'],
    ['for i «0-3»\nend', 'expected first:end'],
    ['for i «3:0:-1»\nend', 'warning: this loop never runs'],
    ['«if ($1 == 2) then»\nendif', 'with a space between'],
    ['«if ( 1 = 2 ) then»\nendif', 'but got "="'],
    ['set v «(a b)»', 'several words'],
    ['y = 1\nx = «2*sqr($y)»', 'did you mean "sqrt"?'],
    ['«x=1»', 'needs spaces'],
    ['echo «${»a', 'no closing'],
    ["echo «'a b»", 'warning: this quote'],
    ['set total 1\necho $«totl»', 'warning: "totl" is never set; did you mean "total"?'],
    ['projh1d mass unknown «sqr(x)» !', 'sqrt'],
    ["projh1d mass muons pt '«ptt» > 1'", /^warning: .*did you mean "pt"/],
    ['newnt t energy\nn/plot t.energy%«enrgy»', /^warning: .*"energy"/],
  ])('%j', (marked, message) => check('pic', marked, message));

  test.each([
    'late 1 2\ndefscript late costs $ 5\necho $1\nendscript',
    "alias h1 'newh1d h'\nh1 0 1 5",
    'set bins ( 0 1 5 )\nnewh1d h $bins\nnewh1d h $1',
    'newh1d h 0 1 1e+06 &',
    'set run echo\n$run a\nset op +\nx = (1) $op (2)',
    'if ( $1 == "$2" ) then\nelse\nendif',
    'exec elsewhere\nfromthere $value\nset values 1',
    'tcl puts "it\'s $ [x"\nc++exec Vector v(3); cout << "a',
    'n/plot muons.pt%mu[0].eta ! 0:100 same\nprojh1d mass muons "`run number`" -',
    'newnt t a\nnewnt t b\nn/plot t.a\necho $muons ${muons.nrow} $HOME $status',
  ])('nothing is wrong with %j', (source) => expect(problems('pic', source)).toEqual([]));

  test('what a file defines is known after exec', () => {
    const files = { 'lib.pic': 'defscript shared\nendscript' };
    check('pic', 'exec lib\nshared\n«other»', /^unknown command/, files);
  });
});

describe('.hsx', () => {
  test.each([
    ['if 1 {«hs::shw» 1}', 'did you mean "hs::show"?'],
    ['package require csv\n«hs::nothing»', /^unknown command/],
    ['«create_ntuple» 1 t c x', 'did you mean "hs::create_ntuple"?'],
    ['puts [string «lenght» a]', 'did you mean "length"?'],
    ['«string length» a b', 'should be "string length string"'],
    ['hs::show $h «-yscal» log', 'did you mean "-yscale"?'],
    ['hs::show $h -yscale «lgo»', '-yscale: expected one of linear, log'],
    ['hs::show $h -errors «maybe»', 'a boolean'],
    ['lsort «-decresing» $l', /^warning: .*"-decreasing"/],
    ['hs::create_1d_hist 1 t c 0 «one» 0x10', 'xmax: expected a number'],
    ['proc f {a {b 1}} {}\nswitch $x {\n# {}\ny {«f»}}', 'should be "f a ?b?"'],
    ['proc f {} «{»\nputs a', 'missing close-brace'],
    ['while {$a «b»} {}', 'b'],
    ['try {} on error m {«nope»}', 'unknown command'],
    ['proc f {total} {return $«totl»}', 'warning: "totl" is never set'],
    ['hs::project $n $h {x > \\\r\n   «sqr(y)»} x', 'sqrt'],
    ['hs::project -eval {double a = «;»} $n $h 1', /./],
    [
      'set n [hs::create_ntuple 1 t c {energy}]\nhs::project $n $h 1 «enrgy»',
      /^warning: .*"energy"/,
    ],
    ['set n [tartan::open muons.csv]\nhs::project $n $h {«ptt» > 1}', /^warning: .*"pt"/],
  ])('%j', (marked, message) => check('hsx', marked, message));

  test.each([
    'proc a {} {b}\nproc b {args} {}',
    'namespace import hs::*\nshow 1',
    'namespace eval n {proc f {} {g}; proc g {} {}; namespace ensemble create}\nn f\n::n::g',
    'catch {hs::show}\ntry {nope "a"b} on error m {}',
    '$fit run\n[list puts] a\nhs::show {*}$words\nhs::show 1 $option 2',
    'proc old {} {}\nrename old new\nnew',
    'package require csv\ncsv::split a',
    'source $library\nfrom_library',
    'proc unknown args {}\nanything',
    'proc repeat {n body} {}\nrepeat 3 {not $a command}',
    'proc puts {a b c d} {}\nputs a',
    'lsort -dec -command [list compare] $l\nstring len a\nputs -nonewline stdout a',
    '\uFEFFputs \\\r\n a\r\n',
    'hs::project -include {double f(double a) {return a;}} -eval {int k = 1;} 1 $h k f(pt)',
    'hs::project -include $code $n $h 1 f(x)',
    'set n [hs::create_ntuple 1 t c a]\nset n $other\nhs::project $n $h 1 b',
  ])('nothing is wrong with %j', (source) => expect(problems('hsx', source)).toEqual([]));

  test('the procedures of a sourced file are checked', () => {
    const source = 'source [file join [file dirname [info script]] lib.hsx]\n';
    const found = problems('hsx', `${source}shared`, { 'lib.hsx': 'proc shared {x} {}' });
    expect(found.at(-1).message).toBe('wrong # args: should be "shared x"');
  });
});

test('a suggestion replaces only the word that it is about', () => {
  expect(respelled('unknown command "ecoh"; did you mean "echo"?', 'ecoh')).toBe('echo');
  expect(respelled('unknown function "sqr"; did you mean "sqrt"?', '2*sqr(x)')).toBe('2*sqrt(x)');
  expect(respelled('unknown name "x"; did you mean "y"?', 'exp(x)')).toBeUndefined();
});
