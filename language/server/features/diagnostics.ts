/** Everything that is wrong with a script, as far as can be told without running it. */
import { didYouMean } from '../../suggest';
import { withIncluded, type Analysis, type Problem, type Surroundings } from '../analysis';
import { bind } from '../binding';
import { Objects } from '../objects';
import { argumentProblems } from './argument-problems';
import { codeProblems } from './code-problems';

/** Shorter names are too often one letter apart on purpose. */
const SHORTEST_MISSPELLING = 4;
/** Variables that exist before a script starts. */
const PRESET = /^(status|retval|retstr|arg[cv]0?|env|error(Info|Code)|auto_path|tcl_\w+|[A-Z_]+)$/;

/** A variable may come from elsewhere, so only one that is nearly the name of another is told. */
function misspeltVariables(analysis: Analysis, objects: Objects): Problem[] {
  if (analysis.hasHiddenVariables) return [];
  const variables = withIncluded(analysis)
    .flatMap(({ occurrences }) => occurrences)
    .filter(({ kind }) => kind === 'variable');
  const definitions = variables.filter(({ isDefinition }) => isDefinition);
  const defined = new Set(definitions.map(({ key }) => key));
  // A command that is given a variable's name may set it.
  const passed = new Set(
    analysis.calls.flatMap(({ words }) => words.slice(1).map(({ text }) => text)),
  );
  return analysis.occurrences
    .filter(
      ({ kind, key, isUnchecked }) => kind === 'variable' && !isUnchecked && !defined.has(key),
    )
    .filter(({ name }) => name.length >= SHORTEST_MISSPELLING && !name.includes('::'))
    .filter(({ name }) => !PRESET.test(name) && !passed.has(name) && !objects.atPath(name))
    .flatMap(({ name, scope, start, end }) => {
      const hint = didYouMean(
        name,
        definitions.filter((each) => each.scope === scope).map((each) => each.name),
      );
      return hint
        ? [{ start, end, message: `"${name}" is never set${hint}`, isWarning: true }]
        : [];
    });
}

/** In the order of the text. */
export function diagnose(analysis: Analysis, { live }: Surroundings): Problem[] {
  const objects = new Objects(analysis, live);
  const inCalls = analysis.calls.flatMap((call) => {
    const binding = call.isUnchecked ? undefined : bind(call);
    if (!binding) return [];
    const problems = argumentProblems(binding);
    return problems.length > 0 ? problems : codeProblems(binding, objects);
  });
  return [...analysis.problems, ...inCalls, ...misspeltVariables(analysis, objects)].sort(
    (first, second) => first.start - second.start,
  );
}
