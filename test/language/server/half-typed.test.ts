import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt } from '../../../language/server/features/completion';
import { diagnose } from '../../../language/server/features/diagnostics';
import { hoverAt } from '../../../language/server/features/hover';
import { inlayHints } from '../../../language/server/features/inlay-hints';
import { outline } from '../../../language/server/features/outline';
import { definitionsAt, referencesAt } from '../../../language/server/features/references';
import { signatureAt } from '../../../language/server/features/signature-help';
import { at, commands } from './fixture';

/** Every feature must answer, with spans that lie in the text. */
function askEverything(language, text, offset) {
  const { script, analysis, surroundings } = at(language, text);
  signatureAt(script, offset, surroundings);
  inlayHints(analysis);
  const spans = [
    ...diagnose(analysis, surroundings),
    ...outline(analysis),
    ...referencesAt(analysis, offset),
    ...definitionsAt(analysis, offset),
    completionsAt(script, offset, surroundings),
    hoverAt(analysis, offset, surroundings) ?? { start: 0, end: 0 },
  ];
  expect(
    spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length)),
  ).toEqual([]);
}

const EXTRA = {
  pic: ['n/plot muons.pt%mu[0].eta "pt > $x" ! same', 'tcl puts a\nalias a b\nx[i] = ${a$b}'],
  hsx: ['set n [hs::create_ntuple 1 t c {a b}]; hs::project -eval {int k;} $n 1 {a > k} b'],
};

test.each(['pic', 'hsx'])('%s examples, cut short or with a piece changed', (language) => {
  const examples = commands
    .filter((each) => each.language === language)
    .map(({ example }) => example);
  const source = fc.oneof(fc.constantFrom(...examples), fc.constantFrom(...EXTRA[language]));
  const insertion = fc.string({
    unit: fc.constantFrom(...'{}[]()$"\'\\\n #-:;=&`a'),
    maxLength: 3,
  });
  fc.assert(
    fc.property(source, fc.nat(), fc.nat(60), insertion, (whole, place, dropped, inserted) => {
      const offset = place % (whole.length + 1);
      askEverything(
        language,
        whole.slice(0, offset) + inserted + whole.slice(offset + dropped),
        offset,
      );
    }),
    { seed: 4, numRuns: 500 },
  );
});

test.each([
  ['hsx', 'if 1 {'.repeat(3000)],
  ['hsx', 'puts ['.repeat(3000)],
  ['hsx', `if {${'[expr {('.repeat(1000)}`],
  ['hsx', `${'['.repeat(200)}if 1 {`.repeat(100)],
  ['pic', 'for i 0:1\n'.repeat(3000)],
  ['pic', `projh1d h t ${'('.repeat(5000)}`],
])('absurd nesting in %s is an error, not a crash', (language, text) => {
  askEverything(language, text, text.length);
  const { analysis, surroundings } = at(language, text);
  expect(diagnose(analysis, surroundings)).not.toEqual([]);
});
