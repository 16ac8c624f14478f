/** New columns that C code works out. */
import { UserError } from '../../../../language/errors';
import { boolean, optional, repeated, text } from '../../../../language/parameters';
import { asInteger, type IntegerResult } from '../../../../language/word';
import { appendRows } from '../../../compute/tables/appending';
import { takeRows } from '../../../compute/tables/take-rows';
import type { Column } from '../../../objects/column';
import { doubleColumn } from '../../../objects/memory-column';
import { categoryOfFolder } from '../../../objects/paths';
import type { Item } from '../../../objects/store';
import type { Table } from '../../../objects/table';
import type { CommandContext } from '../../context';
import { hsxCommands } from '../../declare';
import { requireKind } from '../../parameters';
import { NEW_ITEM, requireFreeUid, type ItemNames } from '../new-item';
import { UidIndex } from '../uid-index';
import { C_FILTER, C_OPTIONS, evaluateCode, type Code } from './c-code';
import { bookNtuple, inGroups, madeFromTracks, ntuple, requireUsableNames } from './parameters';

const command = hsxCommands('Scanning ntuples with C');

/** A column of the result: one of the source, or else a name and the expression that defines it. */
type Planned = Column | { readonly name: string; readonly definition: string };

function namesOf(plan: readonly Planned[]): string[] {
  return plan.map((each) => ('info' in each ? each.info.name : each.name));
}

function carryOut(
  table: Table,
  code: Code,
  plan: readonly Planned[],
  context: CommandContext,
): Column[] {
  const copied = plan.filter((each) => 'info' in each);
  const defined = plan.filter((each) => 'definition' in each);
  const expressions = defined.map(({ definition }) => definition);
  const { rows, values } = evaluateCode(table, code, expressions, context);
  const taken = takeRows(copied, rows, context);
  return plan.map((each) =>
    'info' in each
      ? taken[copied.indexOf(each)]
      : doubleColumn(each.name, values[defined.indexOf(each)]),
  );
}

function bookPlanned(
  table: Table,
  call: Code & ItemNames,
  plan: readonly Planned[],
  context: CommandContext,
): IntegerResult {
  requireFreeUid(context, call);
  requireUsableNames(namesOf(plan));
  return bookNtuple(context, call, carryOut(table, call, plan, context));
}

function planOfReplacements(table: Table, words: readonly string[]): Planned[] {
  const replacements = new Map<Column, Planned>();
  for (const [old, name, definition] of inGroups(words, 3, 'two names and an expression')) {
    const column = table.column(old);
    if (replacements.has(column)) throw new UserError(`column "${old}" is replaced twice`);
    replacements.set(column, { name, definition });
  }
  return table.snapshot().map((column) => replacements.get(column) ?? column);
}

function existingNtuple({ uid, category }: ItemNames, context: CommandContext): Item<Table> {
  const item = context.state(UidIndex).find(category, uid);
  if (item) return requireKind(item, { kinds: ['table'] });
  throw new UserError(`-project: category "${categoryOfFolder(category)}" has no uid ${uid}`);
}

function inOrderOf(target: Table, plan: readonly Planned[]): Planned[] {
  const [names, wanted] = [namesOf(plan), target.columnNames];
  if (names.length !== wanted.length || !wanted.every((name) => names.includes(name))) {
    throw new UserError(
      `-project: the ntuple has columns ${wanted.join(', ')}, not ${names.join(', ')}`,
    );
  }
  return wanted.map((name) => plan[names.indexOf(name)]);
}

const addVariables = command({
  name: 'hs::ntuple_c_add_variables',
  summary: 'Makes an ntuple with more columns, which C expressions define, and gives its id.',
  parameters: {
    ntuple_id: ntuple(),
    ...NEW_ITEM,
    filter: C_FILTER,
    definitions: repeated(text('For each new column, its name and then its expression.')),
  },
  options: C_OPTIONS,
  optionPlace: 'anywhere',
  example: madeFromTracks('hs::ntuple_c_add_variables $tracks 2 More Demo 1 pz {pt * sinh(eta)}'),
  run({ ntuple_id: { object: table }, definitions, ...call }, context) {
    const pairs = inGroups(definitions, 2, 'a name and an expression');
    const added = pairs.map(([name, definition]) => ({ name, definition }));
    return bookPlanned(table, call, [...table.snapshot(), ...added], context);
  },
});

const replaceVariables = command({
  name: 'hs::ntuple_c_replace_variables',
  summary: 'Copies an ntuple with C expressions in place of some columns, and gives the id.',
  parameters: {
    ntuple_id: ntuple(),
    ...NEW_ITEM,
    filter: C_FILTER,
    replacements: repeated(
      text('For each column to replace: its name, the new name, and an expression of old columns.'),
    ),
  },
  options: {
    project: optional(boolean('Whether to add the rows to the ntuple that already has the uid.')),
    ...C_OPTIONS,
  },
  optionPlace: 'anywhere',
  example: madeFromTracks('hs::ntuple_c_replace_variables $tracks 2 MeV Demo 1 pt pt {1000 * pt}'),
  run({ ntuple_id: { object: table }, replacements, ...call }, context) {
    const plan = planOfReplacements(table, replacements);
    if (!call.project) return bookPlanned(table, call, plan, context);
    const { id, object: target } = existingNtuple(call, context);
    appendRows(target, carryOut(table, call, inOrderOf(target, plan), context), context);
    return asInteger(id);
  },
});

export const cColumnCommands = [addVariables, replaceVariables];
