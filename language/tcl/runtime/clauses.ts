/** The argument patterns of `if`, `switch` and `foreach`, shared by the commands and the compiler. */
import { toItems, toList, toTexts } from '../values/convert';
import type { TclList } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';

interface Branch {
  /** Absent for `else`. */
  readonly condition?: Value;
  readonly body: Value;
}

function badIf(problem: string): TclError {
  return new TclError(`wrong # args: ${problem}`, 'TCL WRONGARGS');
}

export function readBranches(args: readonly Value[]): Branch[] {
  const branches: Branch[] = [];
  let position = 0;
  const accept = (keyword: string): boolean => {
    const isThere = position < args.length && toText(args[position]) === keyword;
    if (isThere) position++;
    return isThere;
  };
  const take = (missing: string): Value => {
    if (position < args.length) return args[position++];
    throw badIf(`no ${missing} "${toText(args[position - 1] ?? 'if')}" argument`);
  };
  do {
    const condition = take('expression after');
    accept('then');
    branches.push({ condition, body: take('script following') });
  } while (accept('elseif'));
  if (accept('else') || position < args.length) branches.push({ body: take('script following') });
  if (position < args.length) throw badIf('extra words after "else" clause in "if" command');
  return branches;
}

interface SwitchArm {
  /** Several, where earlier ones fall through with `-`. */
  readonly patterns: readonly string[];
  readonly body: Value;
  readonly isDefault: boolean;
}

/** `words` are the patterns and bodies in turn, or one list of them. */
export function readArms(words: readonly Value[]): SwitchArm[] {
  const items = words.length === 1 ? toItems(words[0]) : words;
  const fail = (message: string): TclError => new TclError(message, 'TCL OPERATION SWITCH BADARM');
  if (items.length === 0) {
    throw badIf('should be "switch ?-option ...? string {?pattern body ...? ?default body?}"');
  }
  if (items.length % 2 === 1) {
    const hasComment =
      words.length === 1 && items.some((item, at) => at % 2 === 0 && toText(item)[0] === '#');
    const advice =
      ', this may be due to a comment incorrectly placed outside of a switch body - see the "switch" documentation';
    throw fail(`extra switch pattern with no body${hasComment ? advice : ''}`);
  }
  const arms: SwitchArm[] = [];
  let patterns: string[] = [];
  for (let index = 0; index < items.length; index += 2) {
    const pattern = toText(items[index]);
    const body = items[index + 1];
    const isDefault = index === items.length - 2 && pattern === 'default';
    patterns.push(pattern);
    if (toText(body) === '-') continue;
    arms.push({ patterns, body, isDefault });
    patterns = [];
  }
  if (patterns.length > 0) throw fail(`no body specified for pattern "${patterns.at(-1)}"`);
  return arms;
}

export interface Walk {
  readonly names: readonly string[];
  readonly list: TclList;
}

/** `args` are variable lists and lists in turn. */
export function readWalks(args: readonly Value[], command: string): Walk[] {
  const walks: Walk[] = [];
  for (let index = 0; index + 1 < args.length; index += 2) {
    const names = toTexts(args[index]);
    if (names.length === 0) {
      throw new TclError(
        `${command} varlist is empty`,
        `TCL OPERATION ${command.toUpperCase()} NEEDVARS`,
      );
    }
    walks.push({ names, list: toList(args[index + 1]) });
  }
  return walks;
}
