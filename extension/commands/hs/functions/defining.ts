/** The commands that make new functions. */
import { finite, integer, listOf, optional, text } from '../../../../language/parameters';
import {
  combined,
  composed,
  scaledProduct,
  scaledRatio,
  weightedSum,
  type Combination,
} from '../../../fit/functions/composite';
import { FunctionRegistry } from '../../../fit/functions/registry';
import { typedFormula } from '../../../fit/functions/typed-formula';
import type { TartanCommand } from '../../context';
import { hsxCommands } from '../../declare';
import { TOPIC } from './operation';

const command = hsxCommands(TOPIC);

const FIRST = text('The tag of the first function.');
const SECOND = text('The tag of the second function.');
const COMPOSITE = {
  details:
    'It gives the new tag. The parameters are P0, P1..., beginning with those of the first function.',
  options: { result: optional(text('The tag of the new function; made up by default.')) },
  optionPlace: 'before',
} as const;

const compile = command({
  name: 'hs::function_compile',
  summary: 'Makes a fit function from a C expression, and gives its tag.',
  details: 'Its derivatives are exact, and no C compiler is needed.',
  example: [
    'hs::function_compile decay "Decay on a floor" {n0*exp(-x/tau) + floor0} {n0 tau floor0}',
    'puts [hs::function decay eval {x 2} {n0 100} {tau 2} {floor0 3}]',
  ].join('\n'),
  parameters: {
    tag: text('A tag that is not in use.'),
    name: text('A name for people to read.'),
    code: text('An expression of x, y, z, mode and the parameters.', 'c-code'),
    parameters: listOf(text('The names of the parameters.')),
    ndim: optional(
      integer('How many of x, y and z it takes; by default, as the code shows.', {
        min: 1,
        max: 3,
      }),
    ),
  },
  run: ({ tag, name, code, parameters, ndim }, context) =>
    context
      .state(FunctionRegistry)
      .add(tag, typedFormula({ name, code, parameterNames: parameters, dimension: ndim })),
});

const sum = command({
  name: 'hs::function_sum',
  summary: 'Makes the weighted sum of two functions.',
  ...COMPOSITE,
  example: 'puts [hs::function [hs::function_sum 1 gauss 1 const] cget parameters]',
  parameters: {
    c1: finite('The weight of the first function.'),
    tag1: FIRST,
    c2: finite('The weight of the second function.'),
    tag2: SECOND,
  },
  run({ c1, tag1, c2, tag2, result }, context) {
    const registry = context.state(FunctionRegistry);
    const models = [registry.model(tag1), registry.model(tag2)] as const;
    return registry.add(
      result,
      combined(`${c1} * ${tag1} + ${c2} * ${tag2}`, models, weightedSum(c1, c2)),
    );
  },
});

function scaledCommand(
  name: string,
  summary: string,
  sign: string,
  ruleFor: (factor: number) => Combination,
): TartanCommand {
  return command({
    name,
    summary,
    ...COMPOSITE,
    example: `puts [hs::function [${name} 2 x const] eval {x 3} {P0 4}]`,
    parameters: { c: finite('A factor for the whole.'), tag1: FIRST, tag2: SECOND },
    run({ c, tag1, tag2, result }, context) {
      const registry = context.state(FunctionRegistry);
      const models = [registry.model(tag1), registry.model(tag2)] as const;
      return registry.add(result, combined(`${c} * ${tag1} ${sign} ${tag2}`, models, ruleFor(c)));
    },
  });
}

const compose = command({
  name: 'hs::function_compose',
  summary: 'Makes the function that puts a * second + b in place of the x of the first.',
  ...COMPOSITE,
  example: 'puts [hs::function [hs::function_compose linear_1d 2 x 1] eval {x 3} {P0 10} {P1 0}]',
  parameters: {
    tag1: FIRST,
    a: finite('Multiplies the second function.'),
    tag2: SECOND,
    b: finite('Is added to that.'),
  },
  run({ tag1, a, tag2, b, result }, context) {
    const registry = context.state(FunctionRegistry);
    const models = [registry.model(tag1), registry.model(tag2)] as const;
    return registry.add(result, composed(`${tag1}(${a} * ${tag2} + ${b})`, models, a, b));
  },
});

export const definingCommands = [
  compile,
  sum,
  scaledCommand('hs::function_multiply', 'Makes the product of two functions.', '*', scaledProduct),
  scaledCommand('hs::function_divide', 'Makes the ratio of two functions.', '/', scaledRatio),
  compose,
];
