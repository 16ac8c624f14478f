import { concatValues, toItems, toList, toSmallInteger } from '../values/convert';
import { elementAt, nestedElement, toIndex, toRange, withNestedElement } from '../values/indices';
import { listOf, type TclList } from '../values/list';
import { checkSize, TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { direct, type Declaration } from './builtin';
import { update } from './variables';

function spliced(list: TclList, start: number, end: number, added: Value[]): Value {
  if (end < list.length) {
    return listOf(list.items.slice(0, start).concat(added, list.items.slice(end)));
  }
  return appendAll(list.slice(0, start), added);
}

function appendAll(list: TclList, elements: readonly Value[]): TclList {
  return elements.reduce<TclList>((grown, each) => grown.appended(each), list);
}

function split(value: Value, separators: Value = ' \t\n\r'): Value {
  const text = toText(value);
  const marks = toText(separators);
  if (text === '') return listOf([]);
  if (marks === '') {
    checkSize('list', text.length);
    return listOf([...text]);
  }
  if (marks.length === 1) return listOf(text.split(marks));
  return listOf(text.split(new RegExp(`[${marks.replace(/[\\\]^-]/g, '\\$&')}]`)));
}

export const LIST_COMMANDS: readonly Declaration[] = [
  {
    usage: 'list ?value ...?',
    summary: 'Makes a list of its arguments.',
    example: 'list 1 "two words" 3',
    run: (_, args) => listOf(args),
  },
  direct({
    usage: 'llength list',
    summary: 'Counts the elements of a list.',
    example: 'llength {a b c}',
    pure: (list) => toList(list).length,
  }),
  {
    usage: 'lindex list ?index ...?',
    summary: 'Gives one element of a list; further indices reach into nested lists.',
    example: 'lindex {{a b} {c d}} end 0',
    run: (_, args) =>
      args.length === 2 ? elementAt(args[0], args[1]) : nestedElement(args[0], args.slice(1)),
  },
  direct({
    usage: 'lrange list first last',
    summary: 'Gives the elements from one index to another.',
    example: 'lrange {a b c d} 1 end-1',
    pure: (value, first, last) => {
      const list = toList(value);
      return list.slice(...toRange(first, last, list.length));
    },
  }),
  {
    usage: 'lappend varName ?value ...?',
    summary: 'Adds elements to the end of the list in a variable.',
    example: 'lappend masses 0.511 105.7',
    run: (tcl, [name, ...elements]) =>
      update(tcl, name, (value = '') => {
        const list = toList(value);
        return elements.length === 0 ? value : appendAll(list, elements);
      }),
  },
  {
    usage: 'lset listVar ?index? ?index ...? value',
    summary: 'Changes one element of the list in a variable.',
    example: 'set m {{1 2} {3 4}}; lset m 0 1 9',
    run: ({ frame }, args) => {
      const name = toText(args[0]);
      return frame.set(
        name,
        withNestedElement(frame.get(name), args.slice(1, -1), args[args.length - 1]),
      );
    },
  },
  {
    usage: 'linsert list index ?element ...?',
    summary: 'Gives a list with elements put in before an index.',
    example: 'linsert {a d} 1 b c',
    run: (_, [value, index, ...added]) => {
      const list = toList(value);
      const start = Math.max(0, Math.min(list.length, toIndex(index, list.length)));
      return spliced(list, start, start, added);
    },
  },
  {
    usage: 'lreplace list first last ?element ...?',
    summary: 'Gives a list with a range of elements removed or replaced.',
    example: 'lreplace {a b c d} 1 2 X',
    run: (_, [value, first, last, ...added]) => {
      const list = toList(value);
      const [start, end] = toRange(first, last, list.length);
      if (start === 0 && added.length === 0) return list.slice(end, list.length);
      return spliced(list, start, end, added);
    },
  },
  {
    usage: 'lassign list ?varName ...?',
    summary: 'Stores the first elements of a list in variables, and gives the rest.',
    example: 'lassign {1 2 3} x y',
    run: ({ frame }, [value, ...names]) => {
      const list = toList(value);
      names.forEach((name, index) => frame.set(toText(name), list.items[index] ?? ''));
      return listOf(list.items.slice(names.length));
    },
  },
  direct({
    usage: 'lreverse list',
    summary: 'Gives a list in the opposite order.',
    example: 'lreverse {1 2 3}',
    pure: (list) => listOf(toItems(list).toReversed()),
  }),
  {
    usage: 'lrepeat count ?value ...?',
    summary: 'Makes a list by repeating some values.',
    example: 'lrepeat 4 0.0',
    run: (_, [given, ...values]) => {
      const count = toSmallInteger(given);
      if (count < 0) {
        throw new TclError(
          `bad count "${count}": must be integer >= 0`,
          'TCL OPERATION LREPEAT NEGARG',
        );
      }
      const length = count * values.length;
      checkSize('list', length);
      const items: Value[] = [];
      for (let index = 0; index < length; index++) items.push(values[index % values.length]);
      return listOf(items);
    },
  },
  {
    usage: 'concat ?arg ...?',
    summary: 'Joins lists into one.',
    example: 'concat {a b} {c d}',
    run: (_, args) => concatValues(args),
  },
  direct({
    usage: 'join list ?joinString?',
    summary: 'Joins the elements of a list into a text, with a space or another separator.',
    example: 'join {1 2 3} ", "',
    pure: (list, separator = ' ') => toItems(list).map(toText).join(toText(separator)),
  }),
  direct({
    usage: 'split string ?splitChars?',
    summary: 'Cuts a text into a list at each of some characters, by default white space.',
    example: 'split 1,2,,4 ,',
    pure: split,
  }),
];
