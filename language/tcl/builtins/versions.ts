/** Version numbers of packages, and requirements such as `8.5`, `1.2-` and `1-3`. */
import { TclError } from '../values/tcl-error';

const VERSION = /^\d+(\.\d+)*([ab]\d+(\.\d+)*)?$/;

export function isVersion(text: string): boolean {
  return VERSION.test(text);
}

export function checkVersion(text: string): string {
  if (isVersion(text)) return text;
  throw new TclError(`expected version number but got "${text}"`, 'TCL VALUE VERSION');
}

export function checkRequirement(text: string): string {
  const [lowest, beyond, ...rest] = text.split('-');
  if (rest.length > 0) {
    throw new TclError(
      `expected versionMin-versionMax but got "${text}"`,
      'TCL VALUE VERSIONRANGE',
    );
  }
  checkVersion(lowest);
  if (beyond) checkVersion(beyond);
  return text;
}

/** Alpha and beta releases come before the release itself. */
function numbersOf(version: string): number[] {
  return version.replaceAll('a', '.-2.').replaceAll('b', '.-1.').split('.').map(Number);
}

export function compareVersions(left: string, right: string): number {
  const [first, second] = [numbersOf(left), numbersOf(right)];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const order = Math.sign((first.at(index) ?? 0) - (second.at(index) ?? 0));
    if (order !== 0) return order;
  }
  return 0;
}

function meets(version: string, requirement: string): boolean {
  const [lowest, beyond = `${parseInt(lowest) + 1}`] = requirement.split('-');
  if (beyond !== '' && compareVersions(lowest, beyond) === 0) {
    return compareVersions(version, lowest) === 0;
  }
  if (compareVersions(version, `${lowest}a0`) < 0) return false;
  return beyond === '' || compareVersions(version, `${beyond}a0`) < 0;
}

/** Whether a version meets any of the requirements, or there are none. */
export function satisfies(version: string, requirements: readonly string[]): boolean {
  return requirements.length === 0 || requirements.some((each) => meets(version, each));
}
