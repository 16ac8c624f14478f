/** Checks the C that a call holds: cuts, expressions, and the code of `-include` and `-eval`. */
import { checkCode, type CodeSurroundings } from '../../c';
import type { Argument, Problem, Span } from '../analysis';
import { isSkipped, type Binding, type BoundArgument } from '../binding';
import { splitAtPercent } from '../object-expression';
import type { Objects } from '../objects';

type CodeKind = Parameters<typeof checkCode>[1];

/** Any other code, such as that of `c++exec`, goes to a real compiler and is not ours to judge. */
const CODE_OPTIONS: ReadonlyMap<string, CodeKind> = new Map([
  ['include', 'declarations'],
  ['eval', 'statements'],
]);

interface Piece extends Span {
  readonly argument: Argument;
  readonly kind: CodeKind;
}

function piecesOf(bound: BoundArgument, objects: Objects): Piece[] {
  const { argument, name, parameter, place } = bound;
  const { text = '' } = argument;
  const whole = { argument, start: 0, end: text.length };
  const optionKind = place === 'value' && parameter.role === 'c-code' && CODE_OPTIONS.get(name);
  if (optionKind) return [{ ...whole, kind: optionKind }];
  if (place === 'option') return [];
  if (parameter.role === 'expression') return [{ ...whole, kind: 'expression' }];
  const start = parameter.role === 'object-expression' && objects.inObjectExpression(text)?.start;
  return start
    ? splitAtPercent(text, start).map((span) => ({ argument, ...span, kind: 'expression' }))
    : [];
}

function check({ argument, kind, start, end }: Piece, surroundings: CodeSurroundings): Problem[] {
  const code = argument.text?.slice(start, end) ?? '';
  if (code.trim() === '') return [];
  const inScript = ({ message, ...span }: Problem): Problem => ({
    message,
    ...argument.spanOf({ start: start + span.start, end: start + span.end }),
  });
  const certain = checkCode(code, kind, { ...surroundings, columns: undefined }).map(inScript);
  if (certain.length > 0 || !surroundings.columns) return certain;
  // By the time the line runs, the object may have other columns than it has now.
  return checkCode(code, kind, surroundings).map((each) => ({
    ...inScript(each),
    isWarning: true,
  }));
}

export function codeProblems(binding: Binding, objects: Objects): Problem[] {
  const { command, given, bound } = binding;
  if (given.some(({ mayExpand }) => mayExpand)) return [];
  const pieces = bound
    .filter((each) => !isSkipped(each, command))
    .flatMap((each) => piecesOf(each, objects));
  const support = pieces.filter(({ kind }) => kind !== 'expression');
  // Code that is not known yet may declare any name.
  if (pieces.length === 0 || support.some(({ argument }) => argument.text === undefined)) return [];
  const codeOf = (kind: CodeKind): string | undefined =>
    support.find((piece) => piece.kind === kind)?.argument.text;
  const surroundings = {
    declarations: codeOf('declarations'),
    statements: codeOf('statements'),
    columns: objects
      .scannedBy(binding)
      ?.columns?.map(({ name, vectorLength }) => ({ name, vectorLength })),
  };
  return pieces.flatMap((piece) => check(piece, surroundings));
}
