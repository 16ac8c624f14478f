import type { Figure } from '../../../webview/figure/figure';
import { splitAtFormulas, type Formula } from '../../../webview/figure/formulas';
import { loadLazyBundle } from '../../compute/bundles';
import { latexAsFormula } from './latex';
import type * as MathJax from './mathjax.lazy';

/** Longer ones, and any more in one figure, stay plain text. */
const LONGEST_SOURCE = 10_000;
const MOST_FORMULAS = 500;

/** A live plot asks for the same formulas many times a second. Undefined marks one that is faulty. */
const known = new Map<string, Formula | undefined>();

/** Adds the formulas in all the texts of some plain data, each with whether it is LaTeX's text mode. */
function collect(data: unknown, found: Map<string, boolean>): void {
  if (typeof data === 'string' && data.includes('$')) {
    for (const { text, isFormula } of splitAtFormulas(data)) if (isFormula) found.set(text, false);
  }
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return;
  for (const part of Object.values(data)) collect(part, found);
  if ('latex' in data && data.latex === true && 'text' in data) found.set(String(data.text), true);
}

function typeset(source: string, isDocument: boolean): Formula | undefined {
  const mathJax = loadLazyBundle('mathjax') as typeof MathJax;
  const dollars = source.startsWith('$$') ? 2 : 1;
  const tex = isDocument ? latexAsFormula(source) : source.slice(dollars, -dollars);
  try {
    return { source, ...mathJax.typeset(tex, !isDocument && dollars === 2) };
  } catch {
    return undefined;
  }
}

/** The figure with the outlines of its formulas. One that does not parse is shown as it is written. */
export function withFormulas(figure: Figure): Figure {
  const sources = new Map<string, boolean>();
  collect([figure.title, figure.pads], sources);
  if (sources.size === 0) return figure;
  if (known.size > 2 * MOST_FORMULAS) known.clear();
  const formulas = [...sources].slice(0, MOST_FORMULAS).flatMap(([source, isDocument]) => {
    if (source.length > LONGEST_SOURCE) return [];
    if (!known.has(source)) known.set(source, typeset(source, isDocument));
    return known.get(source) ?? [];
  });
  return { ...figure, formulas };
}
