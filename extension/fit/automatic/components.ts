/** Reads a function such as `gauss+gauss+pol2` or `a*exp(-x/tau)+c` as a sum of components. */
import { freeNames } from '../../../language/c/derivatives';
import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import { ADDED_FUNCTIONS, HS_FUNCTIONS } from '../functions/built-in';
import { COORDINATE_NAMES } from '../functions/definition';
import type { FunctionRegistry } from '../functions/registry';
import { typedFormula } from '../functions/typed-formula';
import type { Model } from '../model';
import { BACKGROUND_NAMES, findBackground, type Setting } from './backgrounds';
import { GUIDES, type Guide } from './guides';

export interface Component extends Guide {
  /** As the user wrote it. */
  readonly name: string;
  readonly model: Model;
  /** Its formula, where the name leaves that open. */
  readonly meaning?: string;
}

const ALIASES: Readonly<Record<string, string>> = {
  gaus: 'gauss',
  expo: 'exp',
  bw: 'breit_wigner',
  cb: 'crystal_ball',
};
const GAUSSIANS = ['gauss', 'bivar_gauss', 'trivar_gauss'];
/** In a formula, these tags are far more likely to be a variable or a parameter. */
const AMBIGUOUS = ['x', 'beta', 'gamma'];
const SHORTEST_FUNCTION_NAME = 3;

/** The pieces between those plus signs that stand in no brackets. */
function splitAtPlus(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character)) depth--;
    if (character === '+' && depth === 0) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces;
}

function findNamed(
  name: string,
  registry: FunctionRegistry,
  setting: Setting,
): Component | undefined {
  const meant = registry.has(name) || !Object.hasOwn(ALIASES, name) ? name : ALIASES[name];
  const tag = meant === 'gauss' ? GAUSSIANS[setting.limits.length - 1] : meant;
  if (!registry.has(tag)) {
    const background = findBackground(tag, registry, setting);
    return background && { ...background, name };
  }
  const entry = registry.require(tag);
  const builtIns = Object.entries({ ...HS_FUNCTIONS, ...ADDED_FUNCTIONS });
  const [original = ''] = builtIns.find(([, definition]) => definition === entry.definition) ?? [];
  return { ...GUIDES[original], name, model: entry.model() };
}

function formulaComponent(code: string, registry: FunctionRegistry): Component {
  const names = freeNames({ code });
  const isConstant = !names.some((name) => COORDINATE_NAMES.includes(name));
  const unknown = names.find((name) => name.length >= SHORTEST_FUNCTION_NAME);
  if (isConstant && unknown !== undefined) {
    if (!/^[\w\s+]+$/.test(code)) throw new UserError(`the formula "${code}" does not depend on x`);
    const hint = didYouMean(unknown, [...BACKGROUND_NAMES, ...registry.tags]);
    throw new UserError(`unknown function "${unknown}"${hint}`);
  }
  return { name: code, model: registry.modelOf(typedFormula({ name: code, code })) };
}

/** The named functions in their order, then all else as one formula. */
export function readComponents(
  text: string,
  registry: FunctionRegistry,
  setting: Setting,
): Component[] {
  const pieces = splitAtPlus(text);
  const named = pieces.map((piece) => findNamed(piece.trim(), registry, setting));
  const hasFormula = named.includes(undefined);
  const found = named.map((each) =>
    hasFormula && each && AMBIGUOUS.includes(each.name) ? undefined : each,
  );
  const code = pieces.filter((_, at) => !found[at]).join('+');
  const components = found.filter((each) => each !== undefined);
  if (hasFormula) components.push(formulaComponent(code.trim(), registry));
  const tooWide = components.find(({ model }) => model.dimension > setting.limits.length);
  if (tooWide) {
    const needs = COORDINATE_NAMES.slice(0, tooWide.model.dimension).join(', ');
    throw new UserError(
      `"${tooWide.name}" is a function of ${needs}, but the data are ${setting.limits.length}-D`,
    );
  }
  return components;
}

/** A list for each component. Names that several of them have are numbered: `mean1`, `mean2`. */
export function nameParameters(components: readonly Component[]): string[][] {
  const lists = components.map(({ model }) => model.parameterNames);
  const taken = new Set(lists.flat());
  return lists.map((names, index) =>
    names.map((name) => {
      const owners = lists.flatMap((list, other) => (list.includes(name) ? other : []));
      if (owners.length === 1) return name;
      const number = owners.indexOf(index) + 1;
      return /\d$/.test(name) || taken.has(`${name}${number}`)
        ? `${name}_${number}`
        : `${name}${number}`;
    }),
  );
}
