/** Where the pattern goes on after the `[set]` at `open`, or -1 if `character` is not in the set. */
function matchSet(pattern: string, open: number, character: string): number {
  let position = open + 1;
  for (;;) {
    if (position >= pattern.length || pattern[position] === ']') return -1;
    const from = pattern[position++];
    let to = from;
    if (pattern[position] === '-') {
      if (position + 1 >= pattern.length) return -1;
      to = pattern[position + 1];
      position += 2;
    }
    if ((from <= character && character <= to) || (to <= character && character <= from)) break;
  }
  const close = pattern.indexOf(']', position);
  return close < 0 ? pattern.length : close + 1;
}

function matchCharacter(pattern: string, position: number, character: string): number {
  const wanted = pattern[position];
  if (wanted === '[') return matchSet(pattern, position, character);
  if (wanted === '\\') return pattern[position + 1] === character ? position + 2 : -1;
  return wanted === '?' || wanted === character ? position + 1 : -1;
}

/** Matches as `string match` does. It backs up only to the last star, so it is never exponential. */
export function globMatch(pattern: string, text: string, ignoreCase = false): boolean {
  if (ignoreCase) return globMatch(pattern.toLowerCase(), text.toLowerCase());
  let position = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let index = 0; index < text.length;) {
    if (pattern[position] === '*') {
      afterStar = ++position;
      starEnd = index;
      if (position === pattern.length) return true;
      continue;
    }
    position = matchCharacter(pattern, position, text[index++]);
    if (position >= 0) continue;
    if (afterStar < 0) return false;
    position = afterStar;
    index = ++starEnd;
  }
  while (pattern[position] === '*') position++;
  return position === pattern.length;
}

/** The names that match, or all of them if there is no pattern. */
export function filterByGlob(names: Iterable<string>, pattern: string | undefined): string[] {
  const all = [...names];
  return pattern === undefined ? all : all.filter((name) => globMatch(pattern, name));
}
