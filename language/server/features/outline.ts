/** The cells, namespaces, procedures, global variables and objects of a script, as a tree. */
import type { Analysis, OutlineEntry } from '../analysis';
import { findCells } from '../cells';
import { madeByPic } from '../made-objects';

export interface OutlineNode extends OutlineEntry {
  readonly children: OutlineNode[];
}

function cellEntries({ text }: Analysis): OutlineEntry[] {
  return findCells(text).map(({ title, start, end }, index) => ({
    kind: 'cell',
    name: title || `Cell ${index + 1}`,
    nameSpan: { start, end: start },
    start,
    end,
  }));
}

function variableEntries({ language, occurrences }: Analysis): OutlineEntry[] {
  const entries = new Map<string, OutlineEntry>();
  for (const { kind, key, name, isDefinition, start, end } of occurrences) {
    const isGlobal = language === 'pic' || key.startsWith('::');
    if (kind !== 'variable' || !isDefinition || !isGlobal || entries.has(key)) continue;
    entries.set(key, { kind, name, nameSpan: { start, end }, start, end });
  }
  return [...entries.values()];
}

function objectEntries({ language, calls }: Analysis): OutlineEntry[] {
  return (language === 'pic' ? calls : []).flatMap((call) => {
    const made = madeByPic(call);
    if (!made) return [];
    const { name, noun, word } = made;
    return [{ kind: 'object', name, detail: noun, nameSpan: word.inside, ...word.inside }];
  });
}

export function outline(analysis: Analysis): OutlineNode[] {
  const entries = [
    ...cellEntries(analysis),
    ...analysis.definitions,
    ...variableEntries(analysis),
    ...objectEntries(analysis),
  ];
  const roots: OutlineNode[] = [];
  const enclosing: OutlineNode[] = [];
  for (const entry of entries.sort(
    (first, second) => first.start - second.start || second.end - first.end,
  )) {
    if (entry.name.trim() === '') continue;
    while (enclosing.length > 0 && enclosing[enclosing.length - 1].end < entry.end) enclosing.pop();
    const node = { ...entry, children: [] };
    (enclosing.at(-1)?.children ?? roots).push(node);
    enclosing.push(node);
  }
  return roots;
}
