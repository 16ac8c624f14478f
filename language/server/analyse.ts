import { resolve } from 'node:path';
import type { Analysis, ScriptFile, Surroundings } from './analysis';
import { analysePic } from './pic/analyse-pic';
import { analyseTcl } from './tcl/analyse-tcl';

const MOST_INCLUDED_FILES = 50;

/** Any text gives an analysis. Nothing in it is run. */
export function analyse(script: ScriptFile, surroundings: Surroundings): Analysis {
  const { language } = script;
  const { directory, readScript } = surroundings;
  const commands = surroundings.commands.filter((command) => command.language === language);
  const analyseLanguage = language === 'pic' ? analysePic : analyseTcl;
  const visited = new Set([script.path]);

  function include(file: string): Analysis | undefined {
    if (directory === undefined || visited.size > MOST_INCLUDED_FILES) return undefined;
    const path = resolve(directory, file);
    if (visited.has(path)) return undefined;
    visited.add(path);
    const text = readScript?.(path);
    if (text === undefined) return undefined;
    return analyseLanguage({ language, text, path }, commands, include);
  }

  return analyseLanguage(script, commands, include);
}
