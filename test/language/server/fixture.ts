/** A few application commands and live objects, and scripts with `‸` for the cursor. */
import type { Language } from '../../../language/command';
import { declarer } from '../../../language/declare';
import {
  boolean,
  choice,
  finite,
  integer,
  optional,
  repeated,
  text,
} from '../../../language/parameters';
import { PIC_BUILTINS } from '../../../language/pic';
import { analyse } from '../../../language/server/analyse';
import type { Surroundings } from '../../../language/server/analysis';
import { TCL_BUILTINS } from '../../../language/tcl';

function command(language: Language, name: string, parameters: object, more = {}) {
  const summary = `Summary of ${name}.`;
  return declarer(
    language,
    'Test',
  )({ name, summary, example: name, parameters, run() {}, ...more });
}

const object = (...kinds: string[]) => ({
  ...text('An object.', 'object'),
  kinds: kinds.length > 0 ? kinds : undefined,
});
const expression = text('A C expression.', 'expression');
const attributes = optional({
  ...text('Looks.', 'attributes'),
  choices: ['same', 'logy', 'line='],
  faultOf: (word) => (word === 'lgoy' ? 'unknown graphic attribute' : undefined),
});
const item = {
  uid: integer('A number.'),
  title: text('A title.'),
  category: text('A folder.', 'folder'),
};
const range = { xmin: finite('Low edge.'), xmax: finite('High edge.'), nbins: integer('Bins.') };

export const commands = [
  ...PIC_BUILTINS,
  ...TCL_BUILTINS,
  command('pic', 'open', { file: text('A file.', 'path'), name: optional(text('A name.')) }),
  command('pic', 'newh1d', { name: text('A name.'), ...range }),
  command('pic', 'newnt', { name: text('A name.'), columns: repeated(text('Columns.')) }),
  command('pic', 'disp', { object: object(), attributes }),
  command('pic', 'nt2d', { object: object(), x: text('A column.', 'column') }),
  command('pic', 'projh1d', {
    histogram: object('histogram'),
    object: object(),
    x: expression,
    cut: optional(expression),
  }),
  command('pic', 'n/plot', {
    target: text('Object and axes.', 'object-expression'),
    cut: optional(expression),
    weight: optional(expression),
    rows: optional(text('Rows.')),
    attributes,
  }),
  command('pic', 'tcl', { script: repeated(text('Tcl.', 'script')) }),
  command('pic', 'c++exec', { code: repeated(text('C++.', 'c-code')) }),
  command('hsx', 'tartan::open', { file: text('A file.', 'path') }),
  command('hsx', 'hs::create_1d_hist', { ...item, ...range }),
  command('hsx', 'hs::create_ntuple', { ...item, names: text('Columns.', 'list') }),
  command(
    'hsx',
    'hs::show',
    { id: object('histogram') },
    {
      options: {
        yscale: optional(choice('The scale.', ['linear', 'log'])),
        errors: optional(boolean('Bars.')),
      },
    },
  ),
  command(
    'hsx',
    'hs::project',
    { ntuple: object('table'), target: object(), cut: expression, axes: repeated(expression) },
    {
      optionPlace: 'before',
      options: {
        include: optional(text('Declarations.', 'c-code')),
        eval: optional(text('Statements.', 'c-code')),
      },
    },
  ),
];

export const objects = [
  {
    id: 1,
    name: 'muons',
    folder: '/home',
    title: 'Run [2011](x)',
    kind: 'table',
    noun: 'table',
    size: '500 rows',
    file: '/data/muons.csv',
    columns: [
      { name: 'pt', type: 'float32', unit: 'GeV' },
      { name: 'mu[0].eta', type: 'float64' },
      { name: 'run number', type: 'int32' },
    ],
  },
  {
    id: 2,
    name: 'mass',
    folder: '/fits',
    title: 'mass',
    kind: 'histogram',
    noun: '1-D histogram',
    size: '30 bins',
    attributes: ['nbin', 'nentries', 'mean'],
    keywords: ['OBJECT'],
  },
];

/** `files` are other scripts, beside this one. */
export function at(
  language: Language,
  marked: string,
  files: Record<string, string> = {},
  directory = '/scripts',
) {
  const surroundings: Surroundings = {
    commands,
    live: { objects },
    directory,
    readScript: (path) => files[path.replace(/^.*[/\\]/, '')],
  };
  const script = { language, text: marked.replace('‸', ''), path: `${directory}/main.${language}` };
  return {
    script,
    offset: marked.indexOf('‸'),
    surroundings,
    analysis: analyse(script, surroundings),
  };
}

/** The text with each span between « and ». */
export function underlined(source: string, spans: readonly { start: number; end: number }[]) {
  return spans
    .toSorted((first, second) => second.start - first.start)
    .reduce(
      (done, { start, end }) =>
        `${done.slice(0, start)}«${done.slice(start, end)}»${done.slice(end)}`,
      source,
    );
}
