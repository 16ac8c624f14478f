/** The Tcl commands whose words are scripts, expressions or names of variables, in their own pattern. */
import { ScriptParser } from '../../tcl/parser/script-parser';
import { qualify, Scope } from './names';
import type { Place, TclWord, Walker } from './walker';

/** Takes the words after the command's name. */
export type Form = (walker: Walker, words: readonly TclWord[], place: Place) => void;

export function unchecked({ scope }: Place): Place {
  return { scope, isUnchecked: true };
}

function defineEach(walker: Walker, names: readonly TclWord[], place: Place): void {
  for (const name of names) walker.variable(name, place, true);
}

/** Walks a procedure or a lambda, in a scope of its own. */
export function walkProcedure(
  walker: Walker,
  [parameters, body]: readonly (TclWord | undefined)[],
  namespace: string,
  { isUnchecked }: Place,
): void {
  if (!parameters || !body) return;
  const inner = { scope: new Scope(namespace, body.start), isUnchecked };
  defineEach(
    walker,
    walker.elements(parameters).flatMap((each) => walker.elements(each).slice(0, 1)),
    inner,
  );
  walker.script(body, inner);
}

const ifForm: Form = (walker, words, place) => {
  let expectsCondition = true;
  for (const word of words) {
    if (word.text === 'then' || word.text === 'else') continue;
    if (expectsCondition) walker.expression(word, place);
    else if (word.text !== 'elseif') walker.script(word, place);
    expectsCondition = word.text === 'elseif';
  }
};

const eachForm: Form = (walker, words, place) => {
  for (let index = 0; index < words.length - 1; index += 2) {
    defineEach(walker, walker.elements(words[index]), place);
  }
  if (words.length % 2 === 1) walker.script(words.at(-1), place);
};

const switchForm: Form = (walker, words, place) => {
  let index = 0;
  for (; index < words.length - 2 && words[index].text?.startsWith('-'); index++) {
    if (/^-(index|match)var$/.test(words[index].text ?? '')) {
      walker.variable(words[++index], place, true);
    }
  }
  const rest = words.slice(index + 1);
  const arms = rest.length === 1 ? walker.elements(rest[0]) : rest;
  arms.forEach((arm, at) => {
    if (at % 2 === 1 && arm.text !== '-') walker.script(arm, place);
  });
};

const tryForm: Form = (walker, [body, ...clauses], place) => {
  const hasHandler = clauses.length > 0 && clauses[0].text !== 'finally';
  walker.script(body, hasHandler ? unchecked(place) : place);
  for (let index = 0; index < clauses.length; index += 4) {
    if (clauses[index].text === 'finally') return walker.script(clauses.at(index + 1), place);
    defineEach(walker, walker.elements(clauses.at(index + 2)), place);
    if (clauses.at(index + 3)?.text !== '-') walker.script(clauses.at(index + 3), place);
  }
};

/** Ties local names to the variables of a namespace. */
function link(
  walker: Walker,
  name: TclWord,
  namespace: string,
  place: Place,
  value?: TclWord,
): void {
  if (name.text !== undefined) place.scope.link(name.text, namespace);
  walker.variable(name, unchecked(place), value !== undefined, value);
}

const upvarForm: Form = (walker, words, place) => {
  const pairs = words.slice(words.length % 2);
  const isGlobal = words.length % 2 === 1 && words[0].text === '#0';
  pairs.forEach((word, index) => {
    if (index % 2 === 1) walker.variable(word, place, true);
    else if (isGlobal) walker.variable(word, { ...place, scope: new Scope('') }, false);
  });
  walker.hasHiddenVariables = true;
};

/** For `dict with` and `dict update`, which make variables of the keys. */
const unpackingForm: Form = (walker, words, place) => {
  walker.hasHiddenVariables = true;
  walker.variable(words.at(0), place, false);
  if (words.length > 1) walker.script(words.at(-1), place);
};

const substForm: Form = (walker, words, place) => {
  const template = words.at(-1);
  if (!template?.isLiteral || words.length > 1) return;
  const { start, end } = template.inside;
  walker.parts(new ScriptParser(walker.text, start, end).parts('none'), unchecked(place));
};

/** For a command that sets the variables named after its first `count` words that are no options. */
function settingAfter(count: number): Form {
  return (walker, words, place) => {
    let index = 0;
    while (/^-[-a-z]/.test(words.at(index)?.text ?? '')) {
      const option = words[index++].text;
      if (option === '--') break;
      if (option === '-start') index++;
    }
    defineEach(walker, words.slice(index + count), place);
  };
}

export const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['if', ifForm],
  ['foreach', eachForm],
  ['lmap', eachForm],
  ['dict for', eachForm],
  ['dict map', eachForm],
  ['dict with', unpackingForm],
  ['dict update', unpackingForm],
  ['switch', switchForm],
  ['try', tryForm],
  ['upvar', upvarForm],
  ['subst', substForm],
  ['lassign', (walker, words, place) => defineEach(walker, words.slice(1), place)],
  ['scan', (walker, words, place) => defineEach(walker, words.slice(2), place)],
  ['binary scan', (walker, words, place) => defineEach(walker, words.slice(2), place)],
  ['regexp', settingAfter(2)],
  ['regsub', settingAfter(3)],
  [
    'set',
    (walker, [name, value], place) => walker.variable(name, place, value !== undefined, value),
  ],
  [
    'unset',
    (walker, words, place) =>
      words
        .filter(({ text }) => !text?.startsWith('-'))
        .forEach((name) => walker.variable(name, unchecked(place), false)),
  ],
  ['global', (walker, words, place) => words.forEach((name) => link(walker, name, '', place))],
  [
    'variable',
    (walker, words, place) => {
      for (let index = 0; index < words.length; index += 2) {
        link(walker, words[index], place.scope.namespace, place, words.at(index + 1));
      }
    },
  ],
  [
    'while',
    (walker, [test, body], place) => {
      walker.expression(test, place);
      walker.script(body, place);
    },
  ],
  [
    'for',
    (walker, [start, test, next, body], place) => {
      walker.script(start, place);
      walker.expression(test, place);
      walker.script(next, place);
      walker.script(body, place);
    },
  ],
  [
    'catch',
    (walker, [body, ...names], place) => {
      walker.script(body, unchecked(place));
      defineEach(walker, names, place);
    },
  ],
  [
    'expr',
    (walker, words, place) => walker.expression(words.length === 1 ? words[0] : undefined, place),
  ],
  ['time', (walker, [body], place) => walker.script(body, place)],
  [
    'eval',
    (walker, words, place) =>
      walker.script(words.at(0), words.length === 1 ? place : unchecked(place)),
  ],
  ['uplevel', (walker, words, place) => walker.script(words.at(-1), unchecked(place))],
  ['after', (walker, [, body]) => walker.script(body, { scope: new Scope(''), isUnchecked: true })],
  [
    'apply',
    (walker, [lambda], place) => {
      const parts = walker.elements(lambda);
      walkProcedure(walker, parts, qualify('', parts.at(2)?.text ?? ''), place);
    },
  ],
]);
