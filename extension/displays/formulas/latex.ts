/** MathJax reads only mathematics, so a piece of a LaTeX document is rewritten as one formula. */

const DOCUMENT = /\\begin\{document\}(.*)\\end\{document\}/s;
const COMMENT = /(?<!\\)%.*$/gm;
/** What only lays out a page. */
const PAGE_COMMANDS =
  /\\(?:(?:this)?pagestyle\{\w*\}|(?:noindent|centering)\b|(?:begin|end)\{(?:center|flushleft|flushright)\})/g;
const TOKENS = new RegExp(
  [
    String.raw`\$\$(?<dollars>.+?)\$\$`,
    String.raw`\\\[(?<brackets>.+?)\\\]`,
    String.raw`\\begin\{(?<name>equation|displaymath|align|eqnarray|gather)\*?\}(?<body>.+?)\\end\{\k<name>\*?\}`,
    String.raw`(?<newLine>\\\\|\\newline\b|\\par\b|\n\s*\n)`,
    String.raw`\$(?:\\.|[^$\\])+\$|\\\(.+?\\\)|\\.|.`,
  ].join('|'),
  'gs',
);
const INNER_ENVIRONMENTS = new Map([
  ['align', ['\\begin{aligned}', '\\end{aligned}']],
  ['gather', ['\\begin{gathered}', '\\end{gathered}']],
  ['eqnarray', ['\\begin{array}{rcl}', '\\end{array}']],
]);

function displayed({
  dollars,
  brackets,
  name = '',
  body,
}: Partial<Record<string, string>>): string | undefined {
  const [begin, end] = INNER_ENVIRONMENTS.get(name) ?? ['', ''];
  const content = dollars ?? brackets ?? body;
  return content && `{\\displaystyle ${begin}${content}${end}}`;
}

export function latexAsFormula(source: string): string {
  const text = (DOCUMENT.exec(source)?.[1] ?? source)
    .replace(COMMENT, '')
    .replace(PAGE_COMMANDS, '');
  const lines: string[] = [];
  let words = '';
  function endLine(): void {
    if (words.trim() !== '') lines.push(`\\text{${words.trim().replace(/\s+/g, ' ')}}`);
    words = '';
  }
  for (const { 0: token, groups = {} } of text.matchAll(TOKENS)) {
    const formula = displayed(groups);
    if (formula || groups.newLine) endLine();
    else words += token;
    if (formula) lines.push(formula);
  }
  endLine();
  return lines.length === 1 ? lines[0] : `\\begin{array}{l}${lines.join('\\\\')}\\end{array}`;
}
