/** Names the positional arguments of calls that have too many to remember. */
import type { Analysis } from '../analysis';
import { bind, isSkipped } from '../binding';

export interface InlayHint {
  readonly offset: number;
  readonly name: string;
  readonly description: string;
}

const FEWEST_ARGUMENTS = 4;

export function inlayHints({ calls, text }: Analysis): InlayHint[] {
  const hints = calls.flatMap((call) => {
    const binding = call.isSyntax ? undefined : bind(call);
    if (!binding || binding.given.some(({ mayExpand }) => mayExpand)) return [];
    const named = binding.bound.filter(
      ({ place, parameter }) => place === 'position' && parameter.presence !== 'repeated',
    );
    if (named.length < FEWEST_ARGUMENTS) return [];
    return named
      .filter((bound) => !isSkipped(bound, binding.command))
      .filter(
        ({ argument: { start, end }, name }) => text.slice(start, end).replace('$', '') !== name,
      )
      .map(({ argument, name, parameter }) => ({
        offset: argument.start,
        name,
        description: parameter.description,
      }));
  });
  return hints.sort((first, second) => first.offset - second.offset);
}
