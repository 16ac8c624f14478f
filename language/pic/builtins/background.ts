import { integer, optional } from '../../parameters';
import { builtinsOf, synonym, Topic } from './topics';

const builtin = builtinsOf(Topic.background);

const STATE_WIDTH = 'cancelled'.length;

const cancelthr = builtin({
  name: 'cancelthr',
  summary: 'Ends a background command that waits or runs.',
  parameters: { id: integer('Its number in `thrlist`.') },
  example: 'shell sleep 60 &\ncancelthr 1\nthrlist',
  run({ id }, session) {
    if (!session.tasks.cancel(id)) session.warn(`task ${id} has already ended`);
  },
});

export const BACKGROUND_COMMANDS = [
  builtin({
    name: 'thrlist',
    summary: 'Lists the commands started with a final `&`: number, state and text.',
    details: 'The states are waiting, running, finished, failed and cancelled.',
    parameters: {},
    example: 'shell echo hello &\nthrlist',
    run(_, session) {
      const tasks = session.tasks.list();
      session.printLines(
        tasks.map(({ id, state, text }) => `${id}  ${state.padEnd(STATE_WIDTH)}  ${text}`),
      );
    },
  }),
  builtin({
    name: 'cleanthrlist',
    summary: 'Drops the background commands that have ended from the list.',
    parameters: {},
    example: 'shell echo hello &\nwaitthr\ncleanthrlist',
    run: (_, { tasks }) => tasks.forgetEnded(),
  }),
  builtin({
    name: 'waitthr',
    summary: 'Waits until background commands have ended.',
    parameters: { id: optional(integer('The one to wait for; all by default.')) },
    example: 'shell echo first &\nwaitthr\necho second',
    run: ({ id }, { tasks }) => tasks.wait(id),
  }),
  cancelthr,
  synonym('killthr', cancelthr),
];
