/** Paths in the store. A folder is `/` or `/A/B`; the `hs` category of the latter is `A/B`. */
import { posix } from 'node:path';

export const ROOT = '/';
export const HOME = '/home';
/** Where a replaced object goes. */
export const OLD = '/old';
/** Where plotting commands put the objects that they make on their own. */
export const AUTOMATIC = '/autoc';
export const PERMANENT_FOLDERS: readonly string[] = [ROOT, HOME, OLD, '/tmp', AUTOMATIC];

/** The absolute form of `path`, which may be relative to `folder` and may hold `.` and `..`. */
export function resolvePath(folder: string, path: string): string {
  return posix.resolve(folder, path);
}

export function joinPath(folder: string, name: string): string {
  return folder === ROOT ? `/${name}` : `${folder}/${name}`;
}

export function splitPath(path: string): { folder: string; name: string } {
  const slash = path.lastIndexOf('/');
  return { folder: path.slice(0, slash) || ROOT, name: path.slice(slash + 1) };
}

/** Whether `folder` is `ancestor` or lies below it. */
export function isWithin(folder: string, ancestor: string): boolean {
  return ancestor === ROOT || folder === ancestor || folder.startsWith(`${ancestor}/`);
}

export function folderOfCategory(category: string): string {
  return `/${category}`;
}

export function categoryOfFolder(folder: string): string {
  return folder.slice(1);
}

/** A name that a `.pic` script can use unquoted, made from a title or a file name. */
export function nameFrom(text: string, fallback = 'item'): string {
  return text.replace(/[^\p{L}\p{N}_-]+/gu, '_').replace(/^[_-]+|_+$/g, '') || fallback;
}

/** Matches whole names against a pattern with `*` and `?`. */
export function wildcardMatcher(pattern: string): (name: string) => boolean {
  return (name) => {
    let [inName, inPattern, lastStar, retryFrom] = [0, 0, -1, 0];
    while (inName < name.length) {
      if (pattern[inPattern] === '*') {
        lastStar = inPattern++;
        retryFrom = inName;
      } else if (pattern[inPattern] === '?' || pattern[inPattern] === name[inName]) {
        inPattern++;
        inName++;
      } else if (lastStar >= 0) {
        inPattern = lastStar + 1;
        inName = ++retryFrom;
      } else {
        return false;
      }
    }
    return /^\**$/.test(pattern.slice(inPattern));
  };
}
