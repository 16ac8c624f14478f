/** Completes go-hep's short queries, such as `x, y where z > 10`. */
import { UserError } from '../../../language/errors';
import { quoted } from './names';

/** Text, quoted names, comments, words and single signs. */
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?\*\/|[\p{L}\p{N}_$]+|\S/gu;
const FULL_STARTS = ['select', 'with', 'values'];
const CLAUSES = ['where', 'group', 'having', 'order', 'limit'];
const OTHER_STATEMENT =
  /^\s*(insert\s+(into|or)|replace\s+into|delete\s+from|update\s+\S+\s+set|(create|drop|alter|pragma|attach)\s+(?!where\b)[\w'"])/i;

/** The tokens outside all parentheses, in lower case. */
function outerTokens(query: string): { word: string; index: number }[] {
  const tokens = [];
  let depth = 0;
  for (const { 0: token, index } of query.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth === 0 && !/^(--|\/\*)/.test(token)) {
      tokens.push({ word: token.toLowerCase(), index });
    }
    if (depth < 0) break;
  }
  if (depth !== 0) throw new UserError('the parentheses of the query do not match');
  return tokens;
}

export function fullQuery(text: string, tables: readonly string[]): string {
  const query = text.trim().replace(/;$/, '');
  if (query === '') throw new UserError('the query is empty');
  const tokens = outerTokens(query);
  if (OTHER_STATEMENT.test(query) || tokens.some(({ word }) => word === ';')) {
    throw new UserError('a query is one SELECT; it cannot change the file');
  }
  if (FULL_STARTS.includes(tokens[0]?.word)) return query;
  if (tokens.some(({ word }) => word === 'from')) return `SELECT ${query}`;
  if (tables.length !== 1) {
    throw new UserError(
      `say which table is meant, as in "x from TABLE"; there are: ${tables.join(', ')}`,
    );
  }
  const end = tokens.find(({ word }) => CLAUSES.includes(word))?.index ?? query.length;
  return `SELECT ${query.slice(0, end)}\nFROM ${quoted(tables[0])} ${query.slice(end)}`;
}

/** False only if the query cannot depend on the table or column of this name. */
export function mayUse(query: string, name: string): boolean {
  const takesAll = /(^|select|distinct|all|[,.])\s*\*|\bnatural\b/i.test(query);
  return takesAll || /["'`]/.test(name) || query.toLowerCase().includes(name.toLowerCase());
}
