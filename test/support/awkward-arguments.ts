import { Stopped, UserError } from '../../language/errors';
import { TextWord, type Word } from '../../language/word';
import type { TartanCommand } from '../../extension/commands/context';
import type { Session } from '../../extension/engine/session';
import { Axis } from '../../extension/objects/axis';
import { DataArray } from '../../extension/objects/data-array';
import { OpaqueObject } from '../../extension/objects/data-object';
import { Histogram } from '../../extension/objects/histogram';
import { MemoryColumn } from '../../extension/objects/memory-column';
import { Profile } from '../../extension/objects/profile';
import { pathOf } from '../../extension/objects/store';
import { Table } from '../../extension/objects/table';

export const AWKWARD_FILES = {
  'mixed.csv': 'name,id,x,hole\nab,9007199254740993,1.5,\ncd,2,NaN,\nef,3,inf,\n',
  'empty.txt': '',
  'junk.bin': Uint8Array.from({ length: 300 }, (_, index) => (index * 37) % 256),
};

/** An object of each kind, most of them empty, tiny or holding what is not a number. */
const AWKWARD_OBJECTS = `
  mkdir /zoo
  cd /zoo
  open mixed.csv mixed
  newh1d empty1 0 1 4
  newh1d single 0 1 1
  newh2d empty2 0 1 2 0 1 2
  newprof profile 0 1 4
  newnt norows x y
  newnt onerow x y z
  line2nt onerow 1 1 1
  newvec one 1 1 nodisp
  newvec nans 4 sqrt(-1) nodisp
  newmtx matrix 2 3 x/y nodisp
  newcomplex complex one one
  newmap sky 1 teta
  cd /home
  tcl 'hs::1d_hist_block_fill [hs::create_1d_hist 1 nan1 zoo x y 4 0 1] [hs::list_to_data {NaN -1 Inf 0}]'
  tcl 'hs::2d_hist_block_fill [hs::create_2d_hist 2 nan2 zoo x y z 2 2 0 1 0 1] [hs::list_to_data {NaN -1 Inf 0}]'
  tcl 'hs::create_3d_hist 3 empty3 zoo x y z w 1 2 2 0 1 0 1 0 1'
  tcl 'hs::create_indicator 4 indicator zoo 0 1'
  tcl 'hs::create_group 5 group zoo MULTIPLOT [hs::id 1 zoo] NO_ERROR_BARS'
`;

function addAwkwardObjects(session: Session) {
  session.run('pic', { source: AWKWARD_OBJECTS, file: 'objects.pic' });
  const column = (name, type, cells, vectorLength?) =>
    MemoryColumn.fromCells({ name, type, vectorLength }, cells);
  const uneven = Axis.variable([0, 1, 2, 10, 100]);
  const fromFiles = {
    jagged: new Table([
      column('event', 'string', ['a', '']),
      column('pt', 'float32', [[1, 2], []], 'variable'),
      column('eta', 'int64', [undefined, 2n ** 60n]),
    ]),
    columnless: new Table([]),
    uneven1: new Histogram([uneven]),
    uneven2: new Histogram([uneven, Axis.logarithmic(2, 1, 100)]),
    profile2: new Profile([uneven, uneven]),
    cube: DataArray.zeros('int64', [2, 1, 2]),
    pixelless: DataArray.zeros('uint8', [0, 3]),
    opaque: new OpaqueObject('empty HDU'),
  };
  for (const [name, object] of Object.entries(fromFiles)) {
    session.store.addAt(`/zoo/${name}`, object);
  }
}

const NUMBERS = ['0', '-1', '1', '0.5', 'NaN', 'Inf', '-1e308', '1e-320', '3000000000'];
const TEXTS = ['', ' ', 'a/../b', '__proto__', '[(*', 'é"\n'];
const LISTS = ['', '0', '1 1', '-1 NaN', '{} {}', '{1 2} 3', '0 0 0 0', '1e308 Inf -Inf'];
const EXPRESSIONS = ['', '0', '-1', '1/0', 'sqrt(-1)', '1e308*10', '1e300', '"a"', 'x[', '_nl-2'];
const PATHS = [...Object.keys(AWKWARD_FILES), '.', 'no/such.file', 'mixed.csv/x'];

/** What to try in place of a word, going by what the example has there. */
function substitutesFor(word: Word, command: TartanCommand, session: Session) {
  const roles = [command.parameters, command.options ?? {}]
    .flatMap((set) => Object.values(set))
    .map(({ role }) => role);
  const objects = session.store
    .itemsIn('/zoo')
    .map((item) => (command.language === 'pic' ? pathOf(item) : String(item.id)));
  const isObject =
    command.language === 'pic'
      ? /^[\w*]+$/.test(word.text()) && session.store.matching(word.text()).length > 0
      : session.store.byId(word.integer() ?? -1) !== undefined;
  return [
    ...(isObject ? objects : []),
    ...(word.number() === undefined ? TEXTS : NUMBERS),
    ...(/\s/.test(word.text()) || roles.includes('list') ? LISTS : []),
    ...(roles.includes('expression') ? EXPRESSIONS : []),
    ...(roles.includes('path') && word.text().includes('.') ? PATHS : []),
  ];
}

/** Which items there are, and how often each has changed. */
function stateOf({ store }: Session) {
  return store
    .items()
    .map((item) => `${pathOf(item)} ${item.object.revision}`)
    .join();
}

function isOrderly(error: unknown): error is Error {
  return error instanceof UserError || error instanceof Stopped;
}

interface Spoiling {
  readonly position: number;
  readonly substitute: string;
}

/**
 * Runs a command's example among awkward objects, with one word of its first call replaced.
 * Gives what went wrong, other than a clean refusal, and all the replacements worth trying.
 */
export function runSpoiled(session: Session, command: TartanCommand, spoiling?: Spoiling) {
  const outcome = { call: '', fault: '', spoilings: [] as Spoiling[] };
  const interpreter = command.language === 'pic' ? session.pic : session.tcl;
  addAwkwardObjects(session);

  function invoke(given: readonly Word[]) {
    if (outcome.call) return command.invoke(given, session);
    outcome.spoilings = given.flatMap((word, position) =>
      substitutesFor(word, command, session).map((substitute) => ({ position, substitute })),
    );
    const words = given.map((word, position) =>
      position === spoiling?.position ? new TextWord(spoiling.substitute) : word,
    );
    outcome.call = [command.name, ...words.map((word) => JSON.stringify(word.text()))].join(' ');
    const before = stateOf(session);
    try {
      return command.invoke(words, session);
    } catch (error) {
      if (!isOrderly(error)) outcome.fault = String(error);
      else if (stateOf(session) !== before) outcome.fault = `changed the store: ${error.message}`;
      throw error;
    }
  }

  interpreter.define({ info: command, invoke });
  try {
    session.run(command.language, { source: command.example, file: 'example' });
  } catch (error) {
    if (!isOrderly(error)) outcome.fault ||= `later: ${String(error)}`;
  }
  return outcome;
}
