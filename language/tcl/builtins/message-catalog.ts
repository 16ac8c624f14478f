/** The `msgcat` package, by which libraries translate their messages. */
import fs from 'node:fs';
import { nativePath } from '../io/system';
import type { Namespace } from '../runtime/namespace';
import type { Runtime } from '../runtime/runtime';
import { toDict } from '../values/convert';
import { listOf } from '../values/list';
import { formatList } from '../values/list-syntax';
import { fromBoolean, toText, type Value } from '../values/value';
import type { Builtin } from './builtin';
import { formatValues } from './format';
import { sourceFile } from './source';

class Messages {
  locale: string;
  /** The locale of the file that `mcload` is reading. */
  fileLocale = '';
  /** By the list of locale, namespace and source text. */
  readonly translations = new Map<string, Value>();

  constructor(tcl: Runtime) {
    const settings = ['LC_ALL', 'LC_MESSAGES', 'LANG'].map((name) =>
      toText(tcl.globalFrame.peek(`env(${name})`) ?? ''),
    );
    this.locale = (settings.find(Boolean) ?? 'c').split(/[.@]/)[0].toLowerCase();
  }

  /** `de_ch` gives `de_ch`, `de` and the empty root locale. */
  get preferences(): string[] {
    const parts = this.locale.split('_').filter(Boolean);
    return [...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_')), ''];
  }
}

function findTranslation(tcl: Runtime, source: Value): Value | undefined {
  const { preferences, translations } = tcl.state(Messages);
  for (let home: Namespace | undefined = tcl.frame.namespace; home; home = home.parent) {
    for (const locale of preferences) {
      const found = translations.get(formatList([locale, home.fullName, source]));
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

function fillIn(template: Value, args: readonly Value[]): Value {
  return args.length === 0 ? template : formatValues([template, ...args]);
}

function translate(tcl: Runtime, [source, ...args]: readonly Value[]): Value {
  const found = findTranslation(tcl, source);
  if (found !== undefined) return fillIn(found, args);
  return tcl.invoke(['::msgcat::mcunknown', tcl.state(Messages).locale, source, ...args]);
}

function store(tcl: Runtime, [locale, source, translation = source]: readonly Value[]): Value {
  const key = formatList([toText(locale).toLowerCase(), tcl.frame.namespace.fullName, source]);
  tcl.state(Messages).translations.set(key, translation);
  return translation;
}

function storeAll(tcl: Runtime, [locale, pairs]: readonly Value[]): Value {
  return toDict(pairs)
    .entries()
    .map((pair) => store(tcl, [locale, ...pair])).length;
}

function loadFolder(tcl: Runtime, [folder]: readonly Value[]): Value {
  const messages = tcl.state(Messages);
  let count = 0;
  for (const locale of messages.preferences) {
    const file = `${toText(folder)}/${locale || 'ROOT'}.msg`;
    if (!fs.existsSync(nativePath(tcl, file))) continue;
    messages.fileLocale = locale;
    sourceFile(tcl, file);
    count++;
  }
  return count;
}

function changeLocale(tcl: Runtime, [locale]: readonly Value[]): Value {
  const messages = tcl.state(Messages);
  return (messages.locale = toText(locale ?? messages.locale).toLowerCase());
}

function command(usage: string, summary: string, sample: string, run: Builtin['run']): Builtin {
  const example = `package require msgcat; msgcat::${usage.split(' ')[0]} ${sample}`.trim();
  return { usage: `msgcat::${usage}`, summary, example, run };
}

export const MESSAGE_CATALOG_COMMANDS: readonly Builtin[] = [
  command(
    'mc src ?arg ...?',
    'Translates a message, and fills it in as `format` does.',
    '"%d events" 3',
    translate,
  ),
  command('mcexists src', 'Tells whether a message has a translation.', 'Yes', (tcl, [source]) =>
    fromBoolean(findTranslation(tcl, source) !== undefined),
  ),
  command(
    'mcflmset pairs',
    'Stores translations for the locale of the file being loaded.',
    '{Yes Ja}',
    (tcl, args) => storeAll(tcl, [tcl.state(Messages).fileLocale, ...args]),
  ),
  command(
    'mcflset src ?dest?',
    'Stores a translation for the locale of the file being loaded.',
    'Yes Ja',
    (tcl, args) => store(tcl, [tcl.state(Messages).fileLocale, ...args]),
  ),
  command(
    'mcload directory',
    'Reads the `.msg` files of a folder that fit the locale.',
    'messages',
    loadFolder,
  ),
  command('mclocale ?newLocale?', 'Gives or sets the locale.', 'de', changeLocale),
  command(
    'mcmax ?src ...?',
    'Gives the length of the longest of some translations.',
    'Yes No',
    (tcl, args) => Math.max(0, ...args.map((source) => toText(translate(tcl, [source])).length)),
  ),
  command('mcmset locale pairs', 'Stores several translations.', 'de {Yes Ja No Nein}', storeAll),
  command('mcpreferences', 'Lists the locales that are tried, the closest first.', '', (tcl) =>
    listOf(tcl.state(Messages).preferences),
  ),
  command('mcset locale src ?dest?', 'Stores a translation.', 'de Yes Ja', store),
  command(
    'mcunknown locale src ?arg ...?',
    'Gives the text for a message that has no translation.',
    'de Yes',
    (_, args) => fillIn(args[1], args.slice(2)),
  ),
];
