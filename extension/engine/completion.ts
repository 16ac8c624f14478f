/** What the language server and the console's completion know of a session. */
import type { Language } from '../../language/command';
import type { Script } from '../../language/interpreter';
import { analyse } from '../../language/server/analyse';
import { complete } from '../../language/server/complete';
import type { LiveObject, LiveObjects } from '../../language/server/live-objects';
import { catalog } from '../commands';
import { attributesOf } from '../commands/pic/objects/attribute-sets';
import { UNMONITORED } from '../compute/monitor';
import { asTable } from '../objects/as-table';
import type { Item } from '../objects/store';
import { nounFor, sizeOf } from '../objects/stored-object';
import { hasRows, type Choices } from './protocol';
import type { Session } from './session';

/** Of the scripts that ran since the last completion, this many are searched for names. */
const MOST_UNREAD_SCRIPTS = 500;
const PLAIN_NAME = /^[\w:]+$/;
/** A variable that is a whole word, and has been typed to its end. */
const VARIABLE_WORD = /(?<=\s)\$(\w+)(?=\s)/g;

function liveObjectOf({ id, name, folder, title, object, origin }: Item): LiveObject {
  const { kind } = object;
  const keywords = object.header.filter(({ value }) => value !== undefined);
  return {
    id,
    name,
    folder,
    title,
    kind,
    noun: nounFor(object),
    size: sizeOf(object),
    file: origin?.file,
    columns: hasRows(kind) ? asTable(object).columns.map(({ info }) => info) : undefined,
    attributes: [...Object.keys(attributesOf(object, UNMONITORED)), 'title', 'id'],
    keywords: keywords.map(({ key }) => key),
  };
}

export function liveObjectsOf({ store }: Session): LiveObjects {
  return { objects: store.items().map(liveObjectOf), folder: store.currentFolder };
}

function declaration(language: Language, kind: 'variable' | 'procedure', name: string): string {
  if (kind === 'variable') return `set ${name} 0\n`;
  return language === 'pic' ? `defscript ${name}\nendscript\n` : `proc ${name} args {}\n`;
}

/** Completes typed text as if it followed all that has run in its language. */
export class Completion {
  private readonly unread: Record<Language, string[]> = { pic: [], hsx: [] };
  /** A line or two that define each variable and procedure seen so far. */
  private readonly declarations = { pic: new Set<string>(), hsx: new Set<string>() };

  constructor(private readonly session: Session) {}

  noteRun(language: Language, { source }: Script): void {
    if (this.unread[language].push(source) > MOST_UNREAD_SCRIPTS) this.unread[language].shift();
  }

  choicesAfter(language: Language, typed: string): Choices {
    this.readScripts(language);
    const known = language === 'hsx' ? this.withIdsSpeltOut(typed) : typed;
    const text = [...this.declarations[language], known].join('');
    const { objects, folder } = liveObjectsOf(this.session);
    const { workingDirectory } = this.session;
    const found = complete(
      language,
      text,
      text.length,
      catalog(),
      objects,
      workingDirectory,
      folder,
    );
    // Before a letter is typed, the columns would be lost among all the functions of C.
    const columns = found.items.filter(({ kind }) => kind === 'column');
    const items = found.start === found.end && columns.length > 0 ? columns : found.items;
    return {
      replaced: found.end - found.start,
      choices: items.map(({ label, insertText = label }) => ({ label, text: insertText })),
    };
  }

  private readScripts(language: Language): void {
    const surroundings = { commands: catalog(), live: { objects: [] } };
    const declare = (kind: 'variable' | 'procedure', name: string): void => {
      if (PLAIN_NAME.test(name)) this.declarations[language].add(declaration(language, kind, name));
    };
    for (const text of this.unread[language].splice(0)) {
      const { occurrences, definitions } = analyse({ language, text }, surroundings);
      for (const { kind, isDefinition, scope, name } of occurrences) {
        const isGlobal = language === 'pic' || scope === '::';
        if (kind === 'variable' && isDefinition && isGlobal) declare(kind, name);
      }
      for (const { kind, name } of definitions) if (kind === 'procedure') declare(kind, name);
    }
  }

  /** With the id in place of `$table`, the columns of that table can be offered. */
  private withIdsSpeltOut(typed: string): string {
    return typed.replace(VARIABLE_WORD, (word, name: string) =>
      String(this.session.tcl.getVariable(`::${name}`)?.integer() ?? word),
    );
  }
}
