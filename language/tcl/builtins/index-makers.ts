/** `pkg_mkIndex` and `auto_mkindex`. */
import fs from 'node:fs';
import type { ScriptHost } from '../../interpreter';
import { decodeScript } from '../../script-text';
import { nativePath, trySystem } from '../io/system';
import type { Operand } from '../runtime/program';
import type { Runtime } from '../runtime/runtime';
import { toTexts } from '../values/convert';
import { formatList } from '../values/list-syntax';
import { doublePrecision } from '../values/numbers';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import { Misuse, type Builtin } from './builtin';
import { optionReader } from './options';
import { sourceFile } from './source';

type RuntimeMaker = (host: ScriptHost) => Runtime;

const PACKAGE_OPTIONS = {
  '-direct': 'A package loads as soon as it is required; the default.',
  '-lazy': 'Taken as -direct.',
  '-load pattern': 'Concerns compiled extensions, and so changes nothing.',
  '-verbose': 'Report each file on standard error.',
  '--': 'Ends the options.',
};
const readPackageOptions = optionReader(PACKAGE_OPTIONS);
/** While a file is tried out, the packages and commands that it lacks are taken on trust. */
const LENIENCE = 'proc ::unknown args {}; proc ::tcl::package::require args {}';
/** `tclsh` knows the format of an index by this first line. */
const COMMAND_INDEX_MARK = '# Tcl autoload index file, version 2.0';

function scriptsIn(tcl: Runtime, folder: string, patterns: readonly Value[]): string[] {
  const wanted = patterns.length > 0 ? patterns : ['*.tcl'];
  const names = tcl.invoke(['::glob', '-directory', folder, '-tails', '--', ...wanted]);
  return toTexts(names).filter((name) => name !== 'pkgIndex.tcl');
}

function loadingScript(file: string): string {
  return `[list source [file join $dir ${formatList([file])}]]`;
}

function writeIndex(tcl: Runtime, file: string, lines: readonly string[]): Value {
  trySystem(`couldn't open "${file}"`, () =>
    fs.writeFileSync(nativePath(tcl, file), `${lines.join('\n')}\n`),
  );
  return '';
}

/** Runs a file in a fresh interpreter, and gives the name and version of what it provides. */
function packagesOf(tcl: Runtime, file: string, makeRuntime: RuntimeMaker): Value[][] {
  const { digits } = doublePrecision;
  const trial = makeRuntime(tcl.host);
  const names = (): string[] => toTexts(trial.invoke(['::package', 'names']));
  const known = names();
  try {
    trial.evaluate(LENIENCE);
    sourceFile(trial, file);
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    tcl.host.write('stderr', `warning: error while sourcing ${file}: ${error.message}\n`);
    return [];
  } finally {
    doublePrecision.digits = digits;
  }
  return names()
    .filter((name) => !known.includes(name))
    .map((name) => [name, trial.invoke(['::package', 'provide', name])])
    .filter(([, version]) => version !== '');
}

function indexPackages(tcl: Runtime, args: Value[], makeRuntime: RuntimeMaker): Value {
  const isVerbose = readPackageOptions(args).has('-verbose');
  if (args.length === 0) throw new Misuse();
  const folder = toText(args[0]);
  const loaders = new Map<string, string[]>();
  for (const file of scriptsIn(tcl, folder, args.slice(1))) {
    const packages = packagesOf(tcl, `${folder}/${file}`, makeRuntime).map(formatList);
    if (isVerbose) tcl.host.write('stderr', `${file} provides: ${packages.join(', ')}\n`);
    for (const each of packages) {
      loaders.set(each, [...(loaders.get(each) ?? []), loadingScript(file)]);
    }
  }
  const lines = [...loaders].map(([each, all]) => `package ifneeded ${each} ${all.join('\\n')}`);
  return writeIndex(tcl, `${folder}/pkgIndex.tcl`, ['# Written by pkg_mkIndex.', ...lines]);
}

function constantText(operand: Operand): string | undefined {
  return operand.kind === 'constant' ? toText(operand.value) : undefined;
}

/** The full names of the procedures that a script defines, found without running it. */
function proceduresOf(tcl: Runtime, script: string, namespace = ''): string[] {
  const qualify = (name: string): string =>
    name.startsWith('::') ? name : `${namespace}::${name}`;
  return tcl.script(script).calls.flatMap(({ name, args }) => {
    const [command, first, second, body] = [name, ...args].map(constantText);
    if (command === 'proc' && first !== undefined) return [qualify(first)];
    const opensNamespace = command === 'namespace' && first === 'eval';
    return opensNamespace && second && body ? proceduresOf(tcl, body, qualify(second)) : [];
  });
}

function indexCommands(tcl: Runtime, [given, ...patterns]: Value[]): Value {
  const folder = toText(given);
  const lines = scriptsIn(tcl, folder, patterns).flatMap((file) => {
    const bytes = trySystem(`couldn't open "${file}"`, () =>
      fs.readFileSync(nativePath(tcl, `${folder}/${file}`)),
    );
    return proceduresOf(tcl, decodeScript(bytes)).map((name) => {
      const key = name.replace(/:{2,}/g, '::').replace(/^::(?!.*::)/, '');
      return `set ${formatList([`auto_index(${key})`])} ${loadingScript(file)}`;
    });
  });
  return writeIndex(tcl, `${folder}/tclIndex`, [COMMAND_INDEX_MARK, ...lines]);
}

export function indexMakers(makeRuntime: RuntimeMaker): Builtin[] {
  const sample =
    'set f [open fit.tcl w]; puts $f {package provide fit 1; proc fit {} {}}; close $f';
  return [
    {
      usage: 'pkg_mkIndex ?-option ...? directory ?pattern ...?',
      summary: 'Runs the scripts in a folder, and lists their packages in a `pkgIndex.tcl`.',
      example: `${sample}; pkg_mkIndex .`,
      options: PACKAGE_OPTIONS,
      run: (tcl, args) => indexPackages(tcl, args, makeRuntime),
    },
    {
      usage: 'auto_mkindex directory ?pattern ...?',
      summary: 'Lists the procedures of the scripts in a folder in a `tclIndex`.',
      example: `${sample}; auto_mkindex .`,
      run: indexCommands,
    },
  ];
}
