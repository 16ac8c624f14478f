/** The faults of a `.pic` line that its command's declaration cannot tell. */
import { UserError } from '../../errors';
import { evaluateArithmetic } from '../../pic/arithmetic';
import { enclosedWords, rangeValues, testCondition } from '../../pic/headers';
import type { ParsedLine } from '../../pic/parser';
import type { Argument, Problem, Span } from '../analysis';
import type { VariableContents } from './contents';
import { arithmeticOf, referencesIn, withDigitsForReferences } from './lines';

/** The fault that the interpreter's own code finds, if any. */
function tried(span: Span, check: () => unknown): Problem[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return [{ start: span.start, end: span.end, message: error.message }];
  }
}

/** Their spans count in the line's text. */
export function textProblems(parsed: ParsedLine, contents: VariableContents): Problem[] {
  const { words, template } = parsed;
  const malformed = template.filter(
    (part) => typeof part !== 'string' && part.form === 'malformed',
  );
  if (malformed.length > 0) {
    return malformed.map(({ start, end, message }) => ({ start, end, message }));
  }
  const { unclosed, start, end } = words[words.length - 1];
  if (unclosed) {
    return [
      {
        start,
        end,
        message: 'this quote is never closed, so the word is left out',
        isWarning: true,
      },
    ];
  }
  const span = arithmeticOf(parsed);
  if (!span || referencesIn(template, span).some((each) => contents.of(each) !== 'number')) {
    return [];
  }
  const scope = { variable: () => 1, hint: () => '', random: () => 0 };
  return tried({ start: words[Math.min(2, words.length - 1)].start, end }, () =>
    evaluateArithmetic(withDigitsForReferences(parsed).slice(span.start), scope),
  );
}

function rangeProblems(range: Argument): Problem[] {
  const { text, start, end } = range;
  if (text === undefined) return [];
  const faults = tried(range, () => rangeValues(text));
  const [first, last] = text.split(':').map(Number);
  if (faults.length > 0 || first <= last) return faults;
  return [
    { start, end, message: 'this loop never runs: "for" only counts upwards', isWarning: true },
  ];
}

function unenclosed(values: readonly Argument[]): Problem[] {
  const texts = values.map(({ text }) => text);
  if (texts.length < 2 || values.some(({ mayExpand }) => mayExpand)) return [];
  if (enclosedWords(texts.map((text) => text ?? ''))) return [];
  const message = 'several words must stand in "( ... )", with spaces around the parentheses';
  return [{ start: values[0].start, end: values[values.length - 1].end, message }];
}

/** `written` is the text of the words as typed. */
export function wordProblems(words: readonly Argument[], written: readonly string[]): Problem[] {
  const [command] = written;
  if (command === 'for' && words.length === 3) return rangeProblems(words[2]);
  if (command === 'set' || command === 'foreach') return unenclosed(words.slice(2));
  if (command !== 'if') return [];
  const lacksSpace = /^\(./.test(written[1] ?? '');
  if (!lacksSpace && words.some(({ mayExpand }) => mayExpand)) return [];
  // Any comparison will do for a word that is not known yet.
  const texts = words.slice(1).map(({ text }) => text ?? '==');
  return tried({ start: words[0].start, end: words[words.length - 1].end }, () =>
    testCondition(texts),
  );
}
