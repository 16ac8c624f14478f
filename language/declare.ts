import { bindArguments } from './bind-arguments';
import type { Command, CommandInfo, Language, ParameterSet, ValuesOf } from './command';
import type { Result } from './word';

export interface Declaration<Context, Parameters, Options> extends Omit<
  CommandInfo,
  'language' | 'topic' | 'parameters' | 'options'
> {
  readonly parameters: Parameters;
  readonly options?: Options;
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most commands give nothing
  run(values: ValuesOf<Parameters> & ValuesOf<Options>, context: Context): Result | void;
}

export type Declare<Context> = <
  Parameters extends ParameterSet<Context>,
  Options extends ParameterSet<Context> = Record<never, never>,
>(
  declaration: Declaration<Context, Parameters, Options>,
) => Command<Context>;

/** Gives the function that declares the commands of one topic in one language. */
export function declarer<Context>(language: Language, topic: string): Declare<Context> {
  return ({ run, ...declaration }) => {
    const info = { ...declaration, language, topic };
    const bind = bindArguments<Context>(info);
    return {
      ...info,
      invoke: (words, context) =>
        run(bind(words, context) as Parameters<typeof run>[0], context) ?? undefined,
    };
  };
}
