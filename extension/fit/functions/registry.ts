import { UserError } from '../../../language/errors';
import { didYouMean } from '../../../language/suggest';
import type { Model } from '../model';
import { ADDED_FUNCTIONS, HS_FUNCTIONS } from './built-in';
import type { FunctionDefinition, Surroundings } from './definition';
import { requireParameterNames } from './typed-formula';

/** What a script may change of a function. */
export interface FunctionSettings {
  readonly name: string;
  readonly description: string;
  readonly mode: number;
  /** All of them, of which the mode may leave some unused. */
  readonly parameterNames: readonly string[];
}

export function defaultSettings(definition: FunctionDefinition): FunctionSettings {
  const { name, description, defaultMode: mode, parameterNames } = definition;
  return { name, description, mode, parameterNames };
}

/** A function under a tag. */
export class RegisteredFunction {
  /** How many fits use it. */
  users = 0;
  private evaluate?: Model['evaluate'];

  constructor(
    readonly definition: FunctionDefinition,
    private readonly surroundings: Surroundings,
    private current = defaultSettings(definition),
  ) {}

  get settings(): FunctionSettings {
    return this.current;
  }

  get usedParameters(): readonly string[] {
    const { mode, parameterNames } = this.current;
    const isVariable = this.definition.leastParameters !== undefined;
    return isVariable ? parameterNames.slice(0, mode) : parameterNames;
  }

  /** Later changes of the settings do not reach it. */
  model(): Model {
    const { definition, usedParameters } = this;
    if (definition.readsItem) this.evaluate = undefined;
    this.evaluate ??= definition.build(this.current.mode, this.surroundings);
    return {
      dimension: definition.dimension,
      parameterNames: usedParameters,
      defaultStarts: definition.defaultStarts.slice(0, usedParameters.length),
      overhead: definition.overhead,
      evaluate: this.evaluate,
    };
  }

  configure(changes: Partial<FunctionSettings>): void {
    const next = { ...this.current, ...changes };
    const count = this.definition.parameterNames.length;
    if (next.parameterNames.length !== count) {
      throw new UserError(
        `expected ${count} parameter names but got ${next.parameterNames.length}`,
      );
    }
    requireParameterNames(next.parameterNames);
    if (next.mode !== this.current.mode) {
      this.requireMode(next.mode);
      this.evaluate = undefined;
    }
    this.current = next;
  }

  private requireMode(mode: number): void {
    const { isComposite, leastParameters: least, parameterNames } = this.definition;
    if (this.users > 0) throw new UserError('the mode cannot change while a fit uses the function');
    if (isComposite) throw new UserError('a composite function has no mode to change');
    if (least !== undefined && (mode < least || mode > parameterNames.length)) {
      const range = `from ${least} to ${parameterNames.length}`;
      throw new UserError(`the mode counts the parameters, so it must be ${range}, not ${mode}`);
    }
  }
}

/** The functions of a session, by their tags. */
export class FunctionRegistry {
  private readonly functions = new Map<string, RegisteredFunction>();
  /** Those that `hs` lacks give way to a script's own function of the same tag. */
  private readonly replaceable = new Set(Object.keys(ADDED_FUNCTIONS));
  private readonly surroundings: Surroundings;
  private madeUpTags = 0;

  constructor(session: Surroundings) {
    this.surroundings = {
      store: session.store,
      safePoint: () => session.safePoint?.(),
      random: () => session.random?.() ?? Math.random(),
    };
    for (const [tag, definition] of Object.entries({ ...HS_FUNCTIONS, ...ADDED_FUNCTIONS })) {
      this.functions.set(tag, new RegisteredFunction(definition, this.surroundings));
    }
  }

  get tags(): string[] {
    return [...this.functions.keys()];
  }

  has(tag: string): boolean {
    return this.functions.has(tag);
  }

  require(tag: string): RegisteredFunction {
    const found = this.functions.get(tag);
    if (found) return found;
    throw new UserError(`no function has the tag "${tag}"${didYouMean(tag, this.tags)}`);
  }

  model(tag: string): Model {
    return this.require(tag).model();
  }

  /** Compiles a function that needs no tag. */
  modelOf(definition: FunctionDefinition): Model {
    return new RegisteredFunction(definition, this.surroundings).model();
  }

  retain(tag: string): void {
    this.require(tag).users++;
  }

  release(tag: string): void {
    this.require(tag).users--;
  }

  /** Compiles a function and gives its tag, which is made up if there is none. */
  add(tag: string | undefined, definition: FunctionDefinition): string {
    const made = new RegisteredFunction(definition, this.surroundings);
    made.model();
    return this.insert(tag, made);
  }

  copy(tag: string, newTag: string | undefined): string {
    const { definition, settings } = this.require(tag);
    return this.insert(newTag, new RegisteredFunction(definition, this.surroundings, settings));
  }

  rename(tag: string, newTag: string): void {
    const found = this.requireUnused(tag);
    if (newTag === tag) return;
    this.insert(newTag, found);
    this.functions.delete(tag);
  }

  delete(tag: string): void {
    this.requireUnused(tag);
    this.functions.delete(tag);
  }

  private requireUnused(tag: string): RegisteredFunction {
    const found = this.require(tag);
    if (found.users > 0) throw new UserError(`the function "${tag}" is in use by a fit`);
    return found;
  }

  private insert(wanted: string | undefined, entry: RegisteredFunction): string {
    const tag = wanted ?? this.freeTag();
    if (tag === '') throw new UserError('the tag of a function cannot be empty');
    if (this.has(tag)) {
      if (!this.replaceable.has(tag)) throw new UserError(`the function "${tag}" exists already`);
      this.requireUnused(tag);
    }
    this.replaceable.delete(tag);
    this.functions.set(tag, entry);
    return tag;
  }

  private freeTag(): string {
    const tag = `function_${this.madeUpTags++}`;
    return this.has(tag) ? this.freeTag() : tag;
  }
}
