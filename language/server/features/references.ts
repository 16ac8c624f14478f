/** Definition, references and rename, for variables and for procedures, scripts and aliases. */
import { UserError } from '../../errors';
import { touches, withIncluded, type Analysis, type Occurrence, type Span } from '../analysis';
import { occurrenceAt } from '../cursor';
import { madeByPic } from '../made-objects';

export interface Location extends Span {
  readonly script: Analysis;
}

type Found = Location & Pick<Occurrence, 'isDefinition'>;

/** The script, those that it runs, and those among `others` that run it. Each file comes once. */
function relatedScripts(analysis: Analysis, others: readonly Analysis[]): Analysis[] {
  const callers = others.filter((other) =>
    withIncluded(other).some(({ path }) => path !== undefined && path === analysis.path),
  );
  const all = [analysis, ...callers].flatMap(withIncluded);
  return all.filter((script, index) => all.findIndex(({ path }) => path === script.path) === index);
}

function mentionsOf(
  target: Pick<Occurrence, 'kind' | 'key'>,
  analysis: Analysis,
  others: readonly Analysis[],
): Found[] {
  const isLocal =
    analysis.language === 'hsx' && target.kind === 'variable' && !target.key.startsWith('::');
  return (isLocal ? [analysis] : relatedScripts(analysis, others)).flatMap((script) =>
    script.occurrences
      .filter(({ kind, key }) => kind === target.kind && key === target.key)
      .sort((first, second) => first.start - second.start)
      .map(({ start, end, isDefinition }) => ({ script, start, end, isDefinition })),
  );
}

export function referencesAt(
  analysis: Analysis,
  offset: number,
  others: readonly Analysis[] = [],
): Found[] {
  const target = occurrenceAt(analysis, offset);
  return target ? mentionsOf(target, analysis, others) : [];
}

/** For a word that is no variable or procedure: the file that it runs, or the object that it names. */
function definitionOfWord(analysis: Analysis, offset: number): Location[] {
  const name = analysis.calls
    .flatMap(({ words }) => words)
    .findLast((word) => touches(word, offset))?.text;
  if (!name) return [];
  const file = analysis.included.find(({ path }) =>
    [name, `${name}.pic`].some((each) =>
      path?.replaceAll('\\', '/').endsWith(`/${each.replace(/^\.\//, '')}`),
    ),
  );
  if (file) return [{ script: file, start: 0, end: 0 }];
  if (analysis.language !== 'pic') return [];
  return analysis.calls.flatMap((call) => {
    const made = madeByPic(call);
    return made?.name === name ? [{ script: analysis, ...made.word.inside }] : [];
  });
}

/** Where a variable is first set, or every place where a procedure is defined. */
export function definitionsAt(
  analysis: Analysis,
  offset: number,
  others: readonly Analysis[] = [],
): Location[] {
  const target = occurrenceAt(analysis, offset);
  if (!target) return definitionOfWord(analysis, offset);
  const definitions = mentionsOf(target, analysis, others).filter(
    ({ isDefinition }) => isDefinition,
  );
  return target.kind === 'variable' ? definitions.slice(0, 1) : definitions;
}

/** The name that a rename would change. Throws a `UserError` when there is none. */
export function renamableAt(
  analysis: Analysis,
  offset: number,
  others: readonly Analysis[] = [],
): Occurrence {
  const target = occurrenceAt(analysis, offset);
  if (!target) throw new UserError('only variables, procedures and scripts can be renamed');
  if (definitionsAt(analysis, offset, others).length === 0) {
    throw new UserError(`"${target.name}" is not defined in this script, so it cannot be renamed`);
  }
  return target;
}

/** The places to write `newName`. Throws a `UserError` if the script would change its meaning. */
export function renameAt(
  analysis: Analysis,
  offset: number,
  newName: string,
  others: readonly Analysis[] = [],
): Location[] {
  const target = renamableAt(analysis, offset, others);
  const { kind, key, start, end } = target;
  if (!/^[A-Za-z_]\w*$/.test(newName)) {
    throw new UserError(`"${newName}" is not a name: use a letter, then letters, digits or _`);
  }
  const newKey = key.slice(0, key.length - (end - start)) + newName;
  const scopes = new Set(
    analysis.occurrences.filter((each) => each.key === key).map(({ scope }) => scope),
  );
  const isTaken =
    mentionsOf({ kind, key: newKey }, analysis, others).length > 0 ||
    (kind === 'procedure'
      ? analysis.commands.has(newKey)
      : analysis.occurrences.some(
          (each) => each.kind === kind && each.name === newName && scopes.has(each.scope),
        ));
  if (isTaken && newKey !== key) throw new UserError(`the name "${newName}" is already in use`);
  return mentionsOf(target, analysis, others);
}
