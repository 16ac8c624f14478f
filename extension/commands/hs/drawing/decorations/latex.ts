/** Reduces what `hs::latex` is given to text and mathematics that can be typeset without TeX. */
import type { ValuesOf } from '../../../../../language/command';
import { causeOf, UserError } from '../../../../../language/errors';
import {
  boolean,
  choice,
  listOf,
  optional,
  parameter,
  text,
} from '../../../../../language/parameters';
import { unexpectedWord } from '../../../../../language/word';
import { loadLazyBundle } from '../../../../compute/bundles';
import { latexAsFormula } from '../../../../displays/formulas/latex';
import type * as MathJax from '../../../../displays/formulas/mathjax.lazy';
import type { CommandContext } from '../../../context';
import { noticeOnce } from '../../../notices';

/** By the number of quarter turns, anticlockwise. */
const TURNS = ['none', 'left', 'around', 'right'];

const BUILT_IN_PACKAGES =
  'amsfonts amsmath amssymb braket cancel color gensymb latexsym textcomp upgreek xcolor'.split(
    ' ',
  );

const DOCUMENT = /^(.*?)\\begin\s*\{document\}(.*)\\end\s*\{document\}/s;
const PACKAGE = /\\usepackage(?:\[[^\]]*\])?\{([^}]*)\}/g;
const DEFINITION = /^\s*\\(?:(?:re)?newcommand|def|definecolor|DeclareMathOperator)\b.*$/gm;
const PAGE_STYLE = /\\(?:this)?pagestyle\s*\{\w*\}/g;

const quarterTurns = parameter(
  { role: 'text', description: 'A turn, by name or as a multiple of 90 degrees.', choices: TURNS },
  (word) => {
    const turns = (word.integer() ?? NaN) / 90;
    if (Number.isInteger(turns)) return ((turns % TURNS.length) + TURNS.length) % TURNS.length;
    if (TURNS.includes(word.text())) return TURNS.indexOf(word.text());
    throw unexpectedWord(`a multiple of 90, or one of ${TURNS.join(', ')},`, word);
  },
);

export const LATEX_OPTIONS = {
  complete: optional(boolean('Whether the text is a whole document, with its preamble.'), false),
  rotate: optional(quarterTurns),
  packages: optional(
    listOf(text('Packages that it needs; one that is not built in gives a notice.')),
    [],
  ),
  interact: optional(
    choice('Accepted, and without effect: a fault is an error.', ['batch', 'nonstop', 'errorstop']),
  ),
};

function noticeMissing(packages: readonly string[], context: CommandContext): void {
  for (const name of packages.filter((each) => !BUILT_IN_PACKAGES.includes(each))) {
    noticeOnce(context, `the LaTeX package ${name} is not built in; its commands may be unknown`);
  }
}

/** Of the preamble only the definitions count. They go into an empty formula, which draws nothing. */
function bodyOfDocument(source: string, context: CommandContext): string {
  const [, preamble, body] = DOCUMENT.exec(source) ?? [];
  if (body === undefined) {
    throw new UserError('-complete: the text has no \\begin{document} ... \\end{document}');
  }
  const lists = [...preamble.matchAll(PACKAGE)].map(([, names]) => names.trim().split(/\s*,\s*/));
  noticeMissing(lists.flat(), context);
  const definitions = preamble.match(DEFINITION)?.join('').trim();
  return (definitions ? `\\(${definitions}\\)` : '') + body.replace(PAGE_STYLE, '').trim();
}

/** A figure would show faulty LaTeX as it is written, and not say what is wrong with it. */
export function requireValidLatex(source: string): string {
  const mathJax = loadLazyBundle('mathjax') as typeof MathJax;
  try {
    mathJax.typeset(latexAsFormula(source), false);
  } catch (error) {
    throw new UserError(`the LaTeX cannot be typeset: ${causeOf(error)}`);
  }
  return source;
}

export function bodyOf(
  source: string,
  { complete, packages }: ValuesOf<typeof LATEX_OPTIONS>,
  context: CommandContext,
): string {
  if (complete) return bodyOfDocument(source, context);
  const defaults = context.tcl.call(['::hs::default_latex_packages']).list();
  noticeMissing([...defaults.map((name) => name.text()), ...packages], context);
  return source.trim();
}
