/** `$f parameter ...` */
import type { ValuesOf } from '../../../../language/command';
import { UserError } from '../../../../language/errors';
import {
  choice,
  finite,
  optional,
  parameter,
  real,
  text,
  word,
} from '../../../../language/parameters';
import { unexpectedWord, type Result, type Word } from '../../../../language/word';
import type { FittedParameter, IntervalEnd } from '../../../fit/result';
import type { Handle, HandleParameter } from './handle';
import { cgetOperation, familyDeclarers, familyOperation, operation, type Part } from './operation';
import { positive } from './options';
import { problemOf } from './problem';

const VALUE = finite('The value from which the fit starts; 0 by default.');
const STEP = positive('A rough size of the error; 0.1 by default.');
const STATE = choice('Whether the fit may change it.', ['variable', 'fixed']);
const BOUNDS = parameter(
  { role: 'list', description: '{min max}, of which one may be infinite; {} for none.' },
  (given) => {
    const ends = given.list().map((end) => real('A bound.').read([end], undefined));
    if (ends.length === 0 || (ends.length === 2 && ends[0] < ends[1])) return ends;
    throw unexpectedWord('{min max} with min < max, or {}', given);
  },
);
const OPTIONS = {
  value: optional(VALUE),
  step: optional(STEP),
  state: optional(STATE),
  bounds: optional(BOUNDS),
};
const NAME = text('The name of the parameter.');

type Changes = Partial<ValuesOf<typeof OPTIONS>>;

const NEW_PARAMETER = { value: 0, step: 0.1 };

function withChanges(
  former: HandleParameter,
  { value, step, state, bounds }: Changes,
): HandleParameter {
  const givenBounds = bounds?.length ? ([bounds[0], bounds[1]] as const) : undefined;
  return {
    name: former.name,
    value: value ?? former.value,
    step: step ?? former.step,
    isFixed: state ? state === 'fixed' : former.isFixed,
    bounds: bounds ? givenBounds : former.bounds,
  };
}

/** Of the two middle words, either may be the state: `-parameters` and `info` have opposite orders. */
function readDefinition(words: readonly Word[]): Changes {
  const [value, second, third, bounds] = words;
  const [step, state] = second.number() === undefined ? [third, second] : [second, third];
  return {
    value: VALUE.read([value], undefined),
    step: STEP.read([step], undefined),
    state: STATE.read([state], undefined),
    bounds: BOUNDS.read([bounds], undefined),
  };
}

export function withParameter(
  parameters: readonly HandleParameter[],
  name: string,
  changes: Changes,
): HandleParameter[] {
  if (name === '') throw new UserError('a parameter needs a name');
  if (parameters.some((each) => each.name === name)) {
    throw new UserError(`the fit has a parameter "${name}" already`);
  }
  return [...parameters, withChanges({ name, ...NEW_PARAMETER }, changes)];
}

/** Reads a list of `{name value step state bounds}`. */
export function readParameters(list: Word): HandleParameter[] {
  return list.list().reduce<HandleParameter[]>((parameters, definition) => {
    const [name, ...rest] = definition.list();
    if (rest.length !== 4) throw unexpectedWord('{name value step state bounds}', definition);
    return withParameter(parameters, name.text(), readDefinition(rest));
  }, []);
}

function stateOf({ isFixed }: HandleParameter): string {
  return isFixed ? 'fixed' : 'variable';
}

function definitionOf(each: HandleParameter): Result[] {
  return [each.value, stateOf(each), each.step, each.bounds ?? []];
}

export function parameterInfo({ parameters }: Handle): Result {
  return parameters.map((each) => [each.name, ...definitionOf(each)]);
}

function setParameters(handle: Handle, parameters: readonly HandleParameter[]): void {
  handle.parameters = parameters;
  handle.changed();
}

function change({ handle, key }: Part<string>, changes: Changes): HandleParameter {
  const former = handle.parameter(key);
  const changed = withChanges(former, changes);
  setParameters(
    handle,
    handle.parameters.map((each) => (each === former ? changed : each)),
  );
  return changed;
}

function fitted({ handle, key }: Part<string>): FittedParameter {
  handle.parameter(key);
  const { result } = handle.outcome ?? handle.requireFitted();
  const found = result.parameters.find(({ name }) => name === key);
  if (found) return found;
  throw new UserError(`"${key}" has not been fitted yet`);
}

/** As in Minuit, 0 stands for an end that was not found. */
function offsetOf(end: IntervalEnd | undefined): number {
  return end && end.outcome !== 'failed' ? end.offset : 0;
}

function errorInfo(part: Part<string>): number[] {
  const { error, minos, globalCorrelation } = fitted(part);
  return [error, offsetOf(minos?.lower), offsetOf(minos?.upper), globalCorrelation];
}

const LEAD = '$f parameter mean';
const { onAll, onOne, partOperation } = familyDeclarers<string>('parameter', LEAD);

export const parameterOperation = familyOperation({
  name: 'parameter',
  summary: 'Works on the parameters of the fit.',
  keyName: 'name',
  key: NAME,
  onAll: [
    operation({
      name: 'add',
      summary: 'Adds a parameter.',
      example: '$f parameter add share -value 0.5 -bounds {0 1}',
      parameters: { name: NAME },
      options: OPTIONS,
      run: ({ name, ...changes }, handle) =>
        setParameters(handle, withParameter(handle.parameters, name, changes)),
    }),
    onAll('list', 'Gives the names.', ({ parameters }) => parameters.map(({ name }) => name)),
    onAll('info', 'Gives {name value state step bounds} for each.', parameterInfo),
    onAll('clear', 'Removes them all.', (handle) => setParameters(handle, [])),
    onAll('apply', 'Checks the parameters against the mappings, without fitting.', (handle) => {
      problemOf(handle);
      if (handle.stage === 'changed') handle.stage = 'applied';
    }),
  ],
  onOne: [
    onOne('exists', 'Tells whether the fit has it.', ({ handle, key }) =>
      handle.parameters.some(({ name }) => name === key),
    ),
    onOne('delete', 'Removes it.', ({ handle, key }) => {
      const unwanted = handle.parameter(key);
      setParameters(
        handle,
        handle.parameters.filter((each) => each !== unwanted),
      );
    }),
    partOperation({
      name: 'set',
      summary: 'Gives {value state step bounds}, after setting them or just the value.',
      example: `${LEAD} set 91.2`,
      parameters: { value: optional(word('A number, or {value state step bounds}.')) },
      run({ value }, part) {
        if (!value) return definitionOf(part.handle.parameter(part.key));
        const isWhole = value.list().length === 4;
        return definitionOf(
          change(
            part,
            isWhole ? readDefinition(value.list()) : { value: VALUE.read([value], undefined) },
          ),
        );
      },
    }),
    partOperation({
      name: 'configure',
      summary: 'Changes its value, step, state or bounds.',
      example: `${LEAD} configure -value 91.2 -state fixed`,
      parameters: {},
      options: OPTIONS,
      run: (changes, part) => void change(part, changes),
    }),
    cgetOperation<Part<string>>(LEAD, {
      value: ({ handle, key }) => handle.parameter(key).value,
      step: ({ handle, key }) => handle.parameter(key).step,
      state: ({ handle, key }) => stateOf(handle.parameter(key)),
      bounds: ({ handle, key }) => handle.parameter(key).bounds ?? [],
      error: (part) => errorInfo(part)[0],
      eneg: (part) => errorInfo(part)[1],
      epos: (part) => errorInfo(part)[2],
      globcc: (part) => errorInfo(part)[3],
      errinfo: errorInfo,
    }),
  ],
});
