import { badChoice, findChoice } from '../values/choices';
import { toDict, toTexts } from '../values/convert';
import { listOf } from '../values/list';
import { toText, type Value } from '../values/value';
import { direct, type BuiltinEnsemble } from './builtin';
import { optionReader } from './options';

const MATCH_OPTIONS = {
  '-error options': 'Return options for a failure; if empty, a failure gives an empty string.',
  '-exact': 'Allow no shortening.',
  '-message word': 'What the message calls the value; "option" by default.',
};
const readMatchOptions = optionReader(MATCH_OPTIONS, {
  keep: 2,
  all: true,
  missing: (option) => `missing value for ${option}`,
});

function begunBy(table: Value, start: Value): string[] {
  return toTexts(table).filter((entry) => entry.startsWith(toText(start)));
}

function commonStart(left: string, right: string): string {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return left.slice(0, length);
}

export const PREFIX: BuiltinEnsemble = {
  usage: 'tcl::prefix subcommand ?arg ...?',
  summary: 'Finds the words of a table that a shortened word may stand for.',
  example: 'tcl::prefix match {linear logarithmic} lo',
  subcommands: [
    direct({
      usage: 'all table string',
      summary: 'Lists the words that start with a string.',
      example: 'tcl::prefix all {px py eta} p',
      pure: (table, start) => listOf(begunBy(table, start)),
    }),
    direct({
      usage: 'longest table string',
      summary: 'Gives the longest start that all of those words share.',
      example: 'tcl::prefix longest {theta thrust} t',
      pure: (table, start) => {
        const words = begunBy(table, start);
        return words.reduce(commonStart, words.at(0) ?? '');
      },
    }),
    {
      usage: 'match ?-option ...? table string',
      summary: 'Gives the one word that a string begins, or else an error.',
      example: 'tcl::prefix match {linear logarithmic} lo',
      options: MATCH_OPTIONS,
      run: (tcl, args) => {
        const options = readMatchOptions(args);
        const [table, text] = [toTexts(args[0]), toText(args[1])];
        const found = options.has('-exact')
          ? table.find((entry) => entry === text)
          : findChoice(text, table);
        if (found !== undefined) return found;
        const error = badChoice(text, table, toText(options.get('-message') ?? 'option'));
        const onError = options.get('-error');
        if (onError === undefined) throw error;
        if (toDict(onError).size === 0) return '';
        return tcl.invoke([
          '::return',
          '-level',
          0,
          '-code',
          'error',
          '-options',
          onError,
          error.message,
        ]);
      },
    },
  ],
};
