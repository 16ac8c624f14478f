/** File names as text. Tcl writes them with forward slashes on every system. */
import fs from 'node:fs';
import type { Runtime } from '../runtime/runtime';
import { expandHome, orIfRefused } from './system';

const ON_WINDOWS = process.platform === 'win32';
const ROOT = ON_WINDOWS ? /^(?:[a-z]:\/?|\/\/[^/]+\/[^/]+|\/|~[^/]*)/i : /^(?:\/|~[^/]*)/;

/** The root, if the name has one, and the other parts. */
export function takeApart(name: string): [root: string | undefined, parts: string[]] {
  const text = ON_WINDOWS ? name.replaceAll('\\', '/') : name;
  const root = ROOT.exec(text)?.[0];
  return [root, text.slice(root?.length).split('/').filter(Boolean)];
}

export function putTogether(root: string | undefined, parts: readonly string[]): string {
  const separator = root === undefined || /[/:]$/.test(root) || parts.length === 0 ? '' : '/';
  return (root ?? '') + separator + parts.join('/');
}

/** An absolute name starts afresh. */
export function joinNames(names: readonly string[]): string {
  let root: string | undefined;
  let parts: string[] = [];
  for (const name of names) {
    const [ownRoot, own] = takeApart(name);
    const isGuardedTilde = name.startsWith('./~') && (root !== undefined || parts.length > 0);
    if (ownRoot === undefined) parts.push(...own.slice(isGuardedTilde ? 1 : 0));
    else [root, parts] = [ownRoot, own];
  }
  return putTogether(root, parts);
}

export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 || name.includes('/', dot) ? '' : name.slice(dot);
}

/** The absolute name without `.`, `..` or links, save that a link in the last part stays. */
export function normalizeName(tcl: Runtime, name: string): string {
  if (name === '') return '';
  const [root, parts] = takeApart(joinNames([tcl.host.workingDirectory, expandHome(tcl, name)]));
  let result = root ?? '';
  for (const part of parts) {
    const [realRoot, real] = takeApart(orIfRefused(() => fs.realpathSync(result), result));
    if (part === '..') real.pop();
    else if (part !== '.') real.push(part);
    result = putTogether(realRoot, real);
  }
  return result;
}
