import fs from 'node:fs';
import path from 'node:path';
import type { Language } from '../../language/command';
import { causeOf, UserError } from '../../language/errors';
import { decodeScript } from '../../language/script-text';
import { Session } from '../engine/session';
import { declareVerb } from './verb';

const LANGUAGES = new Map<string, Language>([
  ['pic', 'pic'],
  ['hsx', 'hsx'],
  ['tcl', 'hsx'],
]);

function languageOf(file: string, chosen: string | undefined): Language {
  const language = LANGUAGES.get(chosen ?? path.extname(file).slice(1).toLowerCase());
  if (language) return language;
  if (chosen !== undefined) throw new UserError(`--language is pic or hsx, not "${chosen}"`);
  throw new UserError(
    `cannot tell the language of ${file}; end its name in .pic, .hsx or .tcl, or give --language`,
  );
}

function readScript(file: string): string {
  try {
    return decodeScript(fs.readFileSync(file));
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${causeOf(error)}`);
  }
}

/** As in piapp, a `.pic` file may be named without its extension. */
function locate(file: string, language: Language): string {
  const lacksExtension = language === 'pic' && path.extname(file) === '' && !fs.existsSync(file);
  return lacksExtension ? `${file}.pic` : file;
}

export const runVerb = declareVerb(
  {
    name: 'run',
    operands: 'SCRIPT [ARG...]',
    summary: 'Run a .pic, .hsx or .tcl script.',
    flags: {
      'keep-going': {
        description: 'Report an error and go on with the next command, as piapp does.',
      },
      language: {
        value: 'pic|hsx',
        description: "The script's language, when its name does not tell.",
      },
    },
  },
  ({ operands: [name, ...scriptArguments], flags }, terminal) => {
    const language = languageOf(name, flags.language);
    const file = locate(name, language);
    new Session(terminal, process.cwd()).run(language, {
      source: readScript(file),
      file,
      arguments: scriptArguments,
      keepGoing: flags['keep-going'] !== undefined,
    });
  },
);
