/** What a fit handle holds. Operations check all their arguments before they change any of it. */
import { UserError } from '../../../../language/errors';
import { didYouMean } from '../../../../language/suggest';
import { FunctionRegistry } from '../../../fit/functions/registry';
import type { Fitted } from '../../../fit/goodness/toys';
import type { Model } from '../../../fit/model';
import type { FitParameter } from '../../../fit/problem';
import type { CommandContext } from '../../context';
import { DEFAULT_OPTIONS } from './options';
import type { Subset } from './subset';

export const CALLBACK_TYPES = ['lostsync', 'complete', 'destruct'] as const;
type CallbackType = (typeof CALLBACK_TYPES)[number];

export interface HandleParameter extends FitParameter {
  readonly step: number;
}

export interface HandleFunction {
  readonly parameterNames: Model['parameterNames'];
  /** A keyword or C code; empty for the default. */
  readonly mapping: string;
  /** Of the function's own parameters: as given, or as the last fit left them. */
  readonly values: readonly number[];
}

export interface Outcome extends Fitted {
  /** The number of the subset behind each dataset. */
  readonly subsetNumbers: readonly number[];
}

export class Handle {
  /** The name of its command. */
  name = '';
  options = DEFAULT_OPTIONS;
  parameters: readonly HandleParameter[] = [];
  subsets = new Map<number, Subset>();
  /** Numbers of subsets are never given twice. */
  subsetCount = 0;
  functions = new Map<string, HandleFunction>();
  /** Of the last fit, even if something has changed since. */
  outcome?: Outcome;
  /** `applied`: checked and compiled. `fitted`: unchanged since the last fit. */
  stage: 'changed' | 'applied' | 'fitted' = 'changed';
  readonly callbacks: Record<CallbackType, readonly string[]> = {
    lostsync: [],
    complete: [],
    destruct: [],
  };
  readonly registry: FunctionRegistry;

  constructor(
    readonly id: number,
    readonly session: CommandContext,
  ) {
    this.registry = session.state(FunctionRegistry);
  }

  /** The last fit, while it still describes the handle. */
  get current(): Outcome | undefined {
    return this.stage === 'fitted' ? this.outcome : undefined;
  }

  get isComplete(): boolean {
    return this.current?.result.status.hasConverged ?? false;
  }

  requireFitted(): Outcome {
    if (this.current) return this.current;
    const cause = this.outcome ? 'has changed since it was run' : 'has not been run';
    throw new UserError(`the fit ${cause}; use "${this.name} fit" first`);
  }

  requireComplete(): Outcome {
    const outcome = this.requireFitted();
    if (this.isComplete) return outcome;
    throw new UserError('the fit has not converged');
  }

  parameter(name: string): HandleParameter {
    const found = this.parameters.find((parameter) => parameter.name === name);
    if (found) return found;
    const names = this.parameters.map((parameter) => parameter.name);
    throw new UserError(`the fit has no parameter "${name}"${didYouMean(name, names)}`);
  }

  subset(number: number): Subset {
    const found = this.subsets.get(number);
    if (found) return found;
    throw new UserError(`the fit has no subset ${number}`);
  }

  function(tag: string): HandleFunction {
    const found = this.functions.get(tag);
    if (found) return found;
    throw new UserError(
      `the fit has no function "${tag}"${didYouMean(tag, this.functions.keys())}`,
    );
  }

  /** A function of the registry, as it would join the fit. */
  newFunction(tag: string): HandleFunction {
    const { parameterNames } = this.registry.model(tag);
    return { parameterNames, mapping: '', values: parameterNames.map(() => 0) };
  }

  setFunction(tag: string, entry: HandleFunction): void {
    if (!this.functions.has(tag)) this.registry.retain(tag);
    this.functions.set(tag, entry);
  }

  removeFunction(tag: string): void {
    this.assignFunction(tag, []);
    if (this.functions.delete(tag)) this.registry.release(tag);
  }

  subsetsUsing(tag: string): number[] {
    return [...this.subsets].flatMap(([number, { functions }]) =>
      functions.includes(tag) ? number : [],
    );
  }

  /** Makes a function part of the model of exactly these subsets. */
  assignFunction(tag: string, numbers: readonly number[]): void {
    for (const [number, subset] of this.subsets) {
      const isWanted = numbers.includes(number);
      if (isWanted === subset.functions.includes(tag)) continue;
      const functions = isWanted
        ? [...subset.functions, tag]
        : subset.functions.filter((each) => each !== tag);
      this.subsets.set(number, { ...subset, functions });
    }
  }

  /** Call this after each change that could move the minimum or the errors. */
  changed(): void {
    const wasInSync = this.stage !== 'changed';
    this.stage = 'changed';
    if (wasInSync) this.callBack('lostsync');
  }

  callBack(type: CallbackType, scripts = this.callbacks[type]): void {
    for (const script of scripts) {
      this.session.tcl.call(['::uplevel', '#0', script, [this.name, type]]);
    }
  }

  /** Takes everything but the callbacks from another handle. */
  copyFrom(other: Handle): void {
    const { options, parameters, subsetCount, outcome, stage } = other;
    Object.assign(this, { options, parameters, subsetCount, outcome, stage });
    this.subsets = new Map(other.subsets);
    for (const [tag, entry] of other.functions) this.setFunction(tag, entry);
  }
}
