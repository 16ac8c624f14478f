/** Formulas travel with a figure as outlines, so that nothing but the engine needs to know TeX. */

export interface FormulaShape {
  /** SVG path data with only absolute M, L, C and Z, in thousandths of the font size, y downwards. */
  readonly outline: string;
  /** `#rrggbb`, if the formula sets one. */
  readonly color?: string;
}

export interface Formula {
  /** As it stands in the text, with its dollar signs; or the whole of a LaTeX annotation. */
  readonly source: string;
  /** In font sizes, from the left end of the baseline. */
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly shapes: readonly FormulaShape[];
}

export interface TextPart {
  readonly text: string;
  readonly isFormula: boolean;
}

const BETWEEN_DOLLARS = /(?<!\\)(\$\$?)((?:\\.|[^$\\])+)\1/sy;
const TEX_SIGN = /[\\^_{=]/;

/** Neither `$5 to $10` nor `in $ or in $` is a formula. */
function looksLikeFormula(content: string, next: string): boolean {
  if (TEX_SIGN.test(content)) return true;
  return content === content.trim() && !/\d/.test(next);
}

/** Cuts text into its formulas, with their dollar signs, and what lies between them. */
export function splitAtFormulas(text: string): TextPart[] {
  const parts: TextPart[] = [];
  let start = 0;
  for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', Math.max(at + 1, start))) {
    BETWEEN_DOLLARS.lastIndex = at;
    const match = BETWEEN_DOLLARS.exec(text);
    if (!match || !looksLikeFormula(match[2], text.charAt(at + match[0].length))) continue;
    parts.push({ text: text.slice(start, at), isFormula: false });
    parts.push({ text: match[0], isFormula: true });
    start = at + match[0].length;
  }
  parts.push({ text: text.slice(start), isFormula: false });
  return parts.filter((part) => part.text !== '');
}
