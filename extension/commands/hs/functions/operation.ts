import type { Command, Parameter } from '../../../../language/command';
import { declarer } from '../../../../language/declare';
import { UserError } from '../../../../language/errors';
import { finite, integer, parameter, real, repeated } from '../../../../language/parameters';
import { unexpectedWord, type Word } from '../../../../language/word';
import type { Range } from '../../../fit/functions/integrals';
import { FunctionRegistry, type RegisteredFunction } from '../../../fit/functions/registry';
import { Section, type NamedValue } from '../../../fit/functions/section';
import type { CommandContext } from '../../context';

export const TOPIC = 'Fit functions';

/** The function that an operation of `hs::function` works on. */
export class Subject {
  readonly registry: FunctionRegistry;

  constructor(
    readonly tag: string,
    readonly session: CommandContext,
  ) {
    this.registry = session.state(FunctionRegistry);
  }

  get entry(): RegisteredFunction {
    return this.registry.require(this.tag);
  }

  section(varying: readonly string[], held: readonly NamedValue[]): Section {
    return new Section(this.entry.model(), varying, held, this.session);
  }
}

export type Operation = Command<Subject>;

/** Declares what may follow the tag in `hs::function`. Its example is the words after the command. */
export const operation = declarer<Subject>('hsx', TOPIC);

export interface NamedRange extends Range {
  readonly name: string;
}

function readNamedValue(word: Word): NamedValue {
  const parts = word.list();
  if (parts.length !== 2) throw unexpectedWord('{name value}', word);
  return [parts[0].text(), real('A value.').read([parts[1]], undefined)];
}

/** Reads `{name low high count}`, and takes the count for a number of intervals. */
export function readNamedRange(word: Word): NamedRange {
  const [name, ...numbers] = word.list();
  if (numbers.length !== 3) throw unexpectedWord('{name min max count}', word);
  const [low, high] = numbers.slice(0, 2).map((end) => finite('An end.').read([end], undefined));
  const intervals = integer('A count.', { min: 1 }).read([numbers[2]], undefined);
  return { name: name.text(), low, high, intervals };
}

export const HELD_VALUES: Parameter<NamedValue[]> = repeated(
  parameter(
    { role: 'list', description: '{name value}, for each variable or parameter that is held.' },
    readNamedValue,
  ),
);

export const RANGES_AND_VALUES = repeated(
  parameter(
    { role: 'list', description: '{name min max intervals} or {name value}, in any order.' },
    (word) => (word.list().length > 2 ? readNamedRange(word) : readNamedValue(word)),
  ),
);

export function sectionOver(
  subject: Subject,
  given: readonly (NamedRange | NamedValue)[],
  mostRanges: number,
): { section: Section; ranges: NamedRange[] } {
  const ranges = given.filter((each) => 'name' in each);
  if (ranges.length < 1 || ranges.length > mostRanges) {
    const wanted = mostRanges === 1 ? 'one range' : `1 to ${mostRanges} ranges`;
    throw new UserError(`expected ${wanted} {name min max intervals} but got ${ranges.length}`);
  }
  const held = given.filter((each): each is NamedValue => !('name' in each));
  return {
    section: subject.section(
      ranges.map(({ name }) => name),
      held,
    ),
    ranges,
  };
}
