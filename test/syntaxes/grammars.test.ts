import fs from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { hasShared, sharedPath } from '../support/outside';

const read = (name: string) =>
  JSON.parse(fs.readFileSync(new URL(`../../syntaxes/${name}`, import.meta.url), 'utf8'));

await oniguruma.loadWASM(
  fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => read(`${scope.replace('source.', '')}.tmLanguage.json`),
});
const grammars = {
  pic: await registry.loadGrammar('source.pic'),
  hsx: await registry.loadGrammar('source.hsx'),
};

/** The scopes of each character. */
function scopesOf(language: string, source: string) {
  let state = textmate.INITIAL;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammars[language].tokenizeLine(line, state);
    state = ruleStack;
    return Array.from(
      { length: line.length + 1 },
      (_, at) => tokens.findLast(({ startIndex }) => startIndex <= at).scopes,
    );
  });
}

/** Checks the innermost scope of all the text between « and ». */
function check(language: string, marked: string, scope: string) {
  const scopes = scopesOf(language, marked.replace(/[«»]/g, ''));
  const innermost = scopes
    .slice(marked.indexOf('«'), marked.indexOf('»') - 1)
    .map((all) => all.at(-1));
  expect([...new Set(innermost)]).toEqual([`${scope}.${language}`]);
}

test.each([
  ['  #« note»', 'comment.line.number-sign'],
  ['«# %% Fit»', 'markup.heading'],
  ['echo a «# b»', 'source'],
  ['«n/plot» t.x', 'support.function'],
  ['«c++exec» f();', 'support.function'],
  ['«foreach» f ( a )', 'keyword.control.loop'],
  ['for «i» 0:3', 'variable.other.assignment'],
  ['for i 0:«3.5»', 'constant.numeric'],
  ['«endif»', 'keyword.control'],
  ['«end» = 3', 'variable.other.assignment'],
  ['echo «end»', 'source'],
  ['if ( $a «<=» 2 ) then', 'keyword.operator.comparison'],
  ['defscript «area» of a disc', 'entity.name.function'],
  ['x = «sqrt»(Pi*y)', 'support.function.math'],
  ['x = sqrt(Pi*«y»)', 'variable.other'],
  ['echo «${h.mean}$#v$v[i]$[p]$(q)».dat', 'variable.other'],
  ['echo «$1$#»', 'variable.parameter'],
  ['echo «\\$»x', 'constant.character.escape'],
  ["echo «'$x'»", 'string.quoted.single'],
  ['echo "a «$x»"', 'variable.other'],
  ['echo "a \'«$x»\'"', 'string.quoted.double'],
  ["echo it's «plain»", 'source'],
  ["echo 'open\n«echo» a", 'support.function'],
  ['echo a \\\n«end»', 'source'],
  ['echo a \\\nb\n«end»', 'keyword.control'],
  ["echo 'a \\\n«b'»", 'string.quoted.single'],
  ['n/plot t.x «!» 1', 'constant.language.skipped'],
  ['projh1d h t x «&»', 'keyword.operator.background'],
  ['disp «h1»', 'source'],
])('.pic %j is %s', (marked, scope) => check('pic', marked, scope));

test.each([
  ['set a 1 ;#« note»', 'comment.line.number-sign'],
  ['# goes \\\n«on»', 'comment.line.number-sign'],
  ['puts «#a»', 'source'],
  ['lappend colours {«#ff00ff»}', 'meta.braces'],
  ['proc «ns::area» {r} {}', 'entity.name.function'],
  ['if {$a} {«return»}', 'keyword.control'],
  ['if {$a} {} «else» {}', 'keyword.control'],
  ['puts «if»', 'source'],
  ['set «h» 1', 'variable.other.assignment'],
  ['set h [«hs::1d_hist_range» 1]', 'support.function.application'],
  ['puts "a [«llength» $b]"', 'support.function.builtin'],
  ['puts "«$a::b(c)${d e}»"', 'variable.other'],
  ['puts "«\\n\\"»"', 'constant.character.escape'],
  ['puts «"a {\nb"»', 'string.quoted.double'],
  ['hs::overlay «-window» w', 'entity.other.attribute-name.option'],
  ['expr {«1.5e-3» + 0xFF}', 'constant.numeric'],
  ['expr {«sqrt»(2)}', 'support.function.math'],
  ['list «{*}»$a', 'keyword.operator.expansion'],
  ['set code {\n  «#define» N 2\n}', 'keyword.control.directive'],
  ['split {a,"b} «plain»', 'source'],
  ['regexp {[^a} «plain»', 'source'],
  ['puts a"b «plain»', 'source'],
  ['puts a{b «plain»', 'source'],
  ['if 1 {\n  # a {b} c } «plain»', 'source'],
])('.hsx %j is %s', (marked, scope) => check('hsx', marked, scope));

test.each([
  ['  foreach f ( a )', true, false],
  ['else', true, true],
  ['  endif', false, true],
  ['for = 3', false, false],
  ['format', false, false],
])('in .pic, %j indents the next line: %s; is outdented: %s', (line, opens, closes) => {
  const rules = read('pic.language-configuration.json').indentationRules;
  expect(new RegExp(rules.increaseIndentPattern).test(line)).toBe(opens);
  expect(new RegExp(rules.decreaseIndentPattern).test(line)).toBe(closes);
});

describe.skipIf(!hasShared)('recorded scripts', () => {
  test('nothing is left open at the end of any', () => {
    const names = fs.readdirSync(sharedPath('cases'), { recursive: true, encoding: 'utf8' });
    const leftOpen = names
      .filter((name) => /\.(pic|hsx)$/.test(name))
      .filter((name) => {
        const source = fs.readFileSync(sharedPath('cases', name), 'utf8');
        return scopesOf(name.slice(-3), `${source}\n`).at(-1).length > 1;
      });
    expect(leftOpen).toEqual([]);
  });
});
