import type { Command } from '../../command';
import type { Session } from '../session';
import { builtinsOf, Topic } from './topics';

const builtin = builtinsOf(Topic.interpreter);

/** Declares `NAMEon` and `NAMEoff`. */
function switchPair(
  name: string,
  setting: 'isTracing' | 'isTiming' | 'allowsBareNames',
  summaries: { readonly on: string; readonly off: string },
): Command<Session>[] {
  return (['on', 'off'] as const).map((position) =>
    builtin({
      name: name + position,
      summary: summaries[position],
      parameters: {},
      example: `side = 3\n${name}on\narea = side*side\n${name}off\necho $area`,
      run(_, session) {
        session[setting] = position === 'on';
      },
    }),
  );
}

export const SWITCH_COMMANDS = [
  ...switchPair('trace', 'isTracing', {
    on: 'Shows each line on standard error before it runs.',
    off: 'Stops showing lines as they run.',
  }),
  ...switchPair('timing', 'isTiming', {
    on: 'Shows on standard error how long each command takes.',
    off: 'Stops showing how long commands take.',
  }),
  ...switchPair('varcexp', 'allowsBareNames', {
    on: 'Lets `=` read variables without `$`, as it does at the start.',
    off: 'Makes `=` read variables only through `$`.',
  }),
  builtin({
    name: 'autoiniranf',
    summary: 'Seeds the random generator afresh, so that each run draws other numbers.',
    parameters: {},
    example: 'autoiniranf\ndraw = rand01()\necho $draw',
    run(_, { host, tasks }) {
      tasks.catchUp();
      host.reseedRandom();
    },
  }),
];
