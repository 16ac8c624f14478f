/** What can be told from a pattern's tree, and its spelling for JavaScript. */
import type { Pattern } from './pattern-parser';

function childrenOf(pattern: Pattern): readonly Pattern[] {
  if ('items' in pattern) return pattern.items;
  return 'inner' in pattern ? [pattern.inner] : [];
}

export function contains(pattern: Pattern, test: (part: Pattern) => boolean): boolean {
  return test(pattern) || childrenOf(pattern).some((child) => contains(child, test));
}

/** In Tcl the first part that has a preference decides for the whole match. */
export function preferenceOf(pattern: Pattern): 'longest' | 'shortest' | undefined {
  if (pattern.kind === 'alternatives') return 'longest';
  if (pattern.kind === 'lookahead') return undefined;
  if (pattern.kind === 'repeat' && pattern.prefers) return pattern.prefers;
  return childrenOf(pattern).map(preferenceOf).find(Boolean);
}

function isChoice(pattern: Pattern): boolean {
  return (
    pattern.kind === 'alternatives' || (pattern.kind === 'repeat' && pattern.fewest < pattern.most)
  );
}

/** Whether trying the choices in turn, as JavaScript does, may give a match of another length. */
export function mayDifferInLength(pattern: Pattern): boolean {
  const preference = preferenceOf(pattern);
  return contains(pattern, (part) => {
    if (part.kind !== 'repeat') return part.kind === 'alternatives';
    return isChoice(part) && (part.prefers !== preference || part.inner.kind !== 'character');
  });
}

/** Whether trying the choices in turn may take exponential time, as with `(a*)*b`. */
export function mayExplode(pattern: Pattern): boolean {
  return contains(
    pattern,
    (part) => part.kind === 'repeat' && part.most > 1 && contains(part.inner, isChoice),
  );
}

/** The length of the longest text that a pattern can match. */
function reach(pattern: Pattern): number {
  const lengths = childrenOf(pattern).map(reach);
  switch (pattern.kind) {
    case 'character':
      return 1;
    case 'lookahead':
      return 0;
    case 'alternatives':
      return lengths.reduce((longest, length) => Math.max(longest, length));
    case 'repeat':
      return lengths[0] * pattern.most || 0;
    default:
      return lengths.reduce((sum, length) => sum + length, 0);
  }
}

/** Longer alternatives go first, so that groups take the longest text, unless that would renumber them. */
function inOrderOfTrial(branches: readonly Pattern[]): readonly Pattern[] {
  const hasGroups = branches.some((branch) => contains(branch, ({ kind }) => kind === 'group'));
  return hasGroups ? branches : branches.toSorted((left, right) => reach(right) - reach(left) || 0);
}

export function toSource(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'character':
    case 'assertion':
      return pattern.source;
    case 'reference':
      return `(?:\\${pattern.group})`;
    case 'group':
      return `(${toSource(pattern.inner)})`;
    case 'lookahead':
      return `(?${pattern.isNegated ? '!' : '='}${toSource(pattern.inner)})`;
    case 'sequence':
      return pattern.items.map(toSource).join('');
    case 'alternatives':
      return `(?:${inOrderOfTrial(pattern.items).map(toSource).join('|')})`;
    case 'repeat': {
      const { inner, fewest, most, prefers } = pattern;
      const bounds = `{${fewest},${most === Infinity ? '' : most}}`;
      return `(?:${toSource(inner)})${bounds}${prefers === 'shortest' ? '?' : ''}`;
    }
  }
}
