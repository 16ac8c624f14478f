import { didYouMean } from '../../suggest';
import { Jump } from '../runtime/completion';
import type { Runtime } from '../runtime/runtime';
import { choose } from '../values/choices';
import { listOf } from '../values/list';
import { TclError, unsupported } from '../values/tcl-error';
import { fromBoolean, toText, type Value } from '../values/value';
import { featureOfPackage } from './absent';
import { direct, install, Misuse, type BuiltinEnsemble } from './builtin';
import { MESSAGE_CATALOG_COMMANDS } from './message-catalog';
import { takeFlag } from './options';
import { forgetIndexes } from './package-search';
import { TCL_PATCH_LEVEL } from './predefined-variables';
import { checkRequirement, checkVersion, compareVersions, satisfies } from './versions';

/** Tartan's commands are always there, so a script may ask for any version of these. */
const OWN_PACKAGES: Readonly<Record<string, string>> = { hs: '2.17', tartan: '1.0' };
const MESSAGE_CATALOG_VERSION = '1.6.1';

class Packages {
  readonly provided = new Map(
    Object.entries({ Tcl: TCL_PATCH_LEVEL, zlib: '2.0.1', ...OWN_PACKAGES }),
  );
  /** By name and version, the scripts of `package ifneeded`. */
  readonly scripts = new Map<string, Map<string, Value>>();
  /** By name, the versions whose scripts are running. */
  readonly loading = new Map<string, string>();
  unknownHandler = '::tclPkgUnknown';
  preference: 'latest' | 'stable' = 'stable';
}

interface Request {
  readonly name: string;
  readonly requirements: readonly string[];
  /** The requirements as a message shows them, after a space. */
  readonly wanted: string;
}

function readRequest(args: Value[]): Request {
  const isExact = takeFlag(args, '-exact');
  if (args.length === 0 || (isExact && args.length !== 2)) throw new Misuse();
  const [name, ...given] = args.map(toText);
  if (isExact) {
    return {
      name,
      requirements: [`${checkVersion(given[0])}-${given[0]}`],
      wanted: ` exactly ${given[0]}`,
    };
  }
  return {
    name,
    requirements: given.map(checkRequirement),
    wanted: given.map((each) => ` ${each}`).join(''),
  };
}

function packageError(message: string, code: string): TclError {
  return new TclError(message, `TCL PACKAGE ${code}`);
}

function providedVersion(
  packages: Packages,
  { name, requirements, wanted }: Request,
): string | undefined {
  const version = packages.provided.get(name);
  if (
    version === undefined ||
    Object.hasOwn(OWN_PACKAGES, name) ||
    satisfies(version, requirements)
  ) {
    return version;
  }
  throw packageError(
    `version conflict for package "${name}": have ${version}, need${wanted}`,
    'VERSIONCONFLICT',
  );
}

function bestScript(
  { scripts, preference }: Packages,
  { name, requirements }: Request,
): [string, Value] | undefined {
  const fitting = [...(scripts.get(name) ?? [])].filter(([version]) =>
    satisfies(version, requirements),
  );
  fitting.sort(([left], [right]) => compareVersions(right, left));
  return (
    fitting.find(([version]) => preference === 'latest' || !/[ab]/.test(version)) ?? fitting.at(0)
  );
}

function load(tcl: Runtime, name: string, [version, script]: [string, Value]): void {
  const { provided, loading } = tcl.state(Packages);
  const failure = (cause: string): TclError =>
    packageError(`attempt to provide package ${name} ${version} failed: ${cause}`, 'UNPROVIDED');
  loading.set(name, version);
  try {
    tcl.inFrame(tcl.globalFrame, () => tcl.evaluate(script));
    const actual = provided.get(name);
    if (actual === undefined) throw failure(`no version of package ${name} provided`);
    if (compareVersions(actual, version) !== 0) {
      throw failure(`package ${name} ${actual} provided instead`);
    }
  } catch (thrown) {
    provided.delete(name);
    if (thrown instanceof TclError) {
      thrown.addContext(`"package ifneeded ${name} ${version}" script`);
    }
    throw thrown instanceof Jump
      ? failure(`bad return code: ${tcl.outcomeOf(thrown).code}`)
      : thrown;
  } finally {
    loading.delete(name);
  }
}

function findAndLoad(tcl: Runtime, request: Request): void {
  const { name, requirements, wanted } = request;
  const packages = tcl.state(Packages);
  const feature = featureOfPackage(name);
  if (feature !== undefined) throw unsupported(`can't find package ${name}`, feature);
  if (packages.loading.has(name)) {
    const attempt = `attempt to provide ${name} ${packages.loading.get(name)} requires ${name}${wanted}`;
    throw packageError(`circular package dependency: ${attempt}`, 'CIRCULARITY');
  }
  if (name === 'msgcat') {
    install(tcl, MESSAGE_CATALOG_COMMANDS);
    tcl.global.create('msgcat').exports = ['mc*'];
    packages.provided.set(name, MESSAGE_CATALOG_VERSION);
    return;
  }
  if (!bestScript(packages, request) && packages.unknownHandler !== '') {
    const words = [name, ...(requirements.length > 0 ? requirements : ['0-'])];
    tcl.inFrame(tcl.globalFrame, () => tcl.callBack(packages.unknownHandler, words));
  }
  const best = bestScript(packages, request);
  if (best && !packages.provided.has(name)) load(tcl, name, best);
}

function requirePackage(tcl: Runtime, args: Value[]): Value {
  const request = readRequest(args);
  const packages = tcl.state(Packages);
  if (!packages.provided.has(request.name)) findAndLoad(tcl, request);
  const version = providedVersion(packages, request);
  if (version !== undefined) return version;
  const error = packageError(`can't find package ${request.name}${request.wanted}`, 'UNFOUND');
  throw error.advise(() => didYouMean(request.name, packages.scripts.keys()));
}

function provide(tcl: Runtime, [given, version]: Value[]): Value {
  const { provided } = tcl.state(Packages);
  const name = toText(given);
  const earlier = provided.get(name);
  if (version === undefined) return earlier ?? '';
  const later = checkVersion(toText(version));
  if (earlier === undefined) provided.set(name, later);
  else if (compareVersions(earlier, later) !== 0) {
    throw packageError(
      `conflicting versions provided for package "${name}": ${earlier}, then ${later}`,
      'VERSIONCONFLICT',
    );
  }
  return '';
}

export const PACKAGE: BuiltinEnsemble = {
  usage: 'package option ?arg ...?',
  summary: 'Loads libraries by name and version.',
  example: 'package require Tcl 8.5',
  firstWord: 'option',
  subcommands: [
    {
      usage: 'forget ?package ...?',
      summary: 'Forgets all that is known of some packages.',
      example: 'package forget mine',
      run: (tcl, args) => {
        const { provided, scripts } = tcl.state(Packages);
        for (const name of args) {
          for (const table of [provided, scripts]) table.delete(toText(name));
        }
        forgetIndexes(tcl);
        return '';
      },
    },
    {
      usage: 'ifneeded package version ?script?',
      summary: 'Notes the script that loads one version of a package.',
      example: 'package ifneeded mine 1.0 {package provide mine 1.0}',
      run: (tcl, [name, given, script]) => {
        const { scripts } = tcl.state(Packages);
        const versions = scripts.get(toText(name)) ?? new Map<string, Value>();
        const version = checkVersion(toText(given));
        if (script === undefined) return versions.get(version) ?? '';
        scripts.set(toText(name), versions.set(version, script));
        return '';
      },
    },
    {
      usage: 'names',
      summary: 'Lists the packages that are loaded or known.',
      example: 'package names',
      run: (tcl) => {
        const { provided, scripts } = tcl.state(Packages);
        return listOf([...new Set([...provided.keys(), ...scripts.keys()])]);
      },
    },
    {
      usage: 'prefer ?latest|stable?',
      summary: 'Gives or sets whether alpha and beta versions may be chosen.',
      example: 'package prefer',
      run: (tcl, [given = 'stable']) => {
        const packages = tcl.state(Packages);
        if (choose(given, ['latest', 'stable'], 'preference') === 'latest') {
          packages.preference = 'latest';
        }
        return packages.preference;
      },
    },
    {
      usage: 'present ?-exact? package ?requirement ...?',
      summary: 'Gives the version of a package that must be loaded already.',
      example: 'package present Tcl',
      options: { '-exact': 'Only this very version will do.' },
      run: (tcl, args) => {
        const request = readRequest(args);
        const version = providedVersion(tcl.state(Packages), request);
        if (version !== undefined) return version;
        throw new TclError(
          `package ${request.name}${request.wanted} is not present`,
          listOf(['TCL', 'LOOKUP', 'PACKAGE', request.name]),
        );
      },
    },
    {
      usage: 'provide package ?version?',
      summary: 'Says that a version of a package is now loaded, or gives the one that is.',
      example: 'package provide mine 1.0',
      run: provide,
    },
    {
      usage: 'require ?-exact? package ?requirement ...?',
      summary: 'Loads a package unless it is loaded, and gives its version.',
      example: 'package require Tcl 8.5',
      options: { '-exact': 'Only this very version will do.' },
      run: requirePackage,
    },
    {
      usage: 'unknown ?command?',
      summary: 'Gives or sets the command that looks for packages.',
      example: 'package unknown',
      run: (tcl, [command]) => {
        const packages = tcl.state(Packages);
        if (command === undefined) return packages.unknownHandler;
        packages.unknownHandler = toText(command);
        return '';
      },
    },
    direct({
      usage: 'vcompare version1 version2',
      summary:
        'Gives -1, 0 or 1 as the first version is earlier than, equal to or later than the second.',
      example: 'package vcompare 1.10 1.9',
      pure: (left, right) =>
        compareVersions(checkVersion(toText(left)), checkVersion(toText(right))),
    }),
    {
      usage: 'versions package',
      summary: 'Lists the known versions of a package.',
      example: 'package versions mine',
      run: (tcl, [name]) =>
        listOf([...(tcl.state(Packages).scripts.get(toText(name))?.keys() ?? [])]),
    },
    direct({
      usage: 'vsatisfies version ?requirement ...?',
      summary:
        'Tells whether a version meets one of some requirements, such as `1.2`, `1.2-` or `1-3`.',
      example: 'package vsatisfies 8.6.13 8.5',
      pure: (version, ...wanted) =>
        fromBoolean(
          satisfies(checkVersion(toText(version)), wanted.map(toText).map(checkRequirement)),
        ),
    }),
  ],
};
