/** The words that the parser itself acts on, declared for help and for the editor. */
import type { CommandInfo } from '../../command';
import { choice, repeated, text } from '../../parameters';
import { COMPARISONS } from '../headers';
import { MATH_FUNCTIONS } from '../math-functions';
import { Topic } from './topics';

function keyword(info: Omit<CommandInfo, 'language' | 'topic'>): CommandInfo {
  return { ...info, language: 'pic', topic: Topic.control };
}

const variable = text('The variable that takes each value in turn.', 'variable');

const LOOP_EXAMPLE = 'for run 1:4\n  echo run $run\nend';
const CONDITION_EXAMPLE =
  'mass = 91.2\nif ( $mass > 60 ) then\n  echo heavy\nelse\n  echo light\nendif';
const SCRIPT_EXAMPLE =
  'defscript area of a disc\n  result = Pi*$1*$1\n  return $result\nendscript\narea 2\necho $retval';

const assignment: CommandInfo = {
  name: '=',
  language: 'pic',
  topic: Topic.variables,
  summary: 'Written `name = expression` or `name[index] = expression`, stores a computed number.',
  details:
    'The expression has `+ - * /`, parentheses, the constants `Pi` and `E`, and variables with or ' +
    'without `$`. A quoted word is stored as text instead. The functions are ' +
    `${[...MATH_FUNCTIONS.keys()].join(', ')}.`,
  parameters: { expression: repeated(text('Arithmetic in doubles, or one quoted word.')) },
  example: "px = 3\npt = hypot(px,4)\nlabel[0] = 'transverse momentum'\necho $label $pt",
};

export const KEYWORDS: readonly CommandInfo[] = [
  assignment,
  keyword({
    name: 'foreach',
    summary: 'Repeats the lines up to `end` for each of some words.',
    parameters: {
      variable,
      words: repeated(text('Words between `(` and `)`, or the name of a vector variable.')),
    },
    example: 'foreach band ( g r i )\n  echo image_$band.fits\nend',
  }),
  keyword({
    name: 'for',
    summary: 'Repeats the lines up to `end` for each number of a range.',
    details: 'The loop runs while the value is below the end, so it never counts down.',
    parameters: {
      variable,
      range: text('`first:end` or `first:end:step`. The end itself is left out.'),
    },
    example: LOOP_EXAMPLE,
  }),
  keyword({
    name: 'forinfile',
    summary: 'Repeats the lines up to `end` for each line of a text file.',
    parameters: { variable, file: text('The file to read.', 'path') },
    example: 'echo2file stars.txt Vega\nforinfile star stars.txt\n  echo found $star\nend',
  }),
  keyword({ name: 'end', summary: 'Closes a loop.', parameters: {}, example: LOOP_EXAMPLE }),
  keyword({
    name: 'if',
    summary: 'Runs the lines up to `else` or `endif` when a comparison holds.',
    parameters: {
      '(': choice('With a space on each side.', ['(']),
      left: text('One word; quote a value that may be empty or hold spaces.'),
      comparison: choice('`==` and `!=` compare text; the others compare numbers.', COMPARISONS),
      right: text('One word.'),
      ')': choice('With a space on each side.', [')']),
      then: choice('The last word of the line.', ['then']),
    },
    example: CONDITION_EXAMPLE,
  }),
  keyword({
    name: 'else',
    summary: 'Starts the lines that run when the comparison of `if` fails.',
    parameters: {},
    example: CONDITION_EXAMPLE,
  }),
  keyword({
    name: 'endif',
    summary: 'Closes an `if`.',
    parameters: {},
    example: CONDITION_EXAMPLE,
  }),
  keyword({
    name: 'defscript',
    summary: 'Makes a command of the lines up to `endscript`.',
    details: 'It finds its arguments in `$1`, `$2` and so on, and their number in `$#`.',
    parameters: {
      name: text('What to call it by. It hides any command of that name.'),
      description: repeated(text('Shown by `listscripts` and `help`.')),
    },
    example: SCRIPT_EXAMPLE,
  }),
  keyword({
    name: 'endscript',
    summary: 'Closes a `defscript`.',
    parameters: {},
    example: SCRIPT_EXAMPLE,
  }),
];
