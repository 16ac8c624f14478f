/** Calls that tied a job to its viewer, and questions about the installation. */
import { boolean, parameter, text } from '../../../../language/parameters';
import { asInteger, unexpectedWord } from '../../../../language/word';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';

const command = hsxCommands('Housekeeping');

/** The release of the `hs` extension whose behaviour these commands follow. */
const API_VERSION = '2.17';

const WITHOUT_EFFECT = 'Accepted for older scripts, and without effect';

const initialize = command({
  name: 'hs::initialize',
  summary: `${WITHOUT_EFFECT}: Tartan needs no set-up.`,
  example: 'hs::initialize "my analysis"',
  parameters: { identity_string: text('A name for the job.') },
  run: () => undefined,
});

const completions = ['hs::complete', 'hs::complete_and_wait'].map((name) =>
  command({
    name,
    summary: `${WITHOUT_EFFECT}: items and plots stay in the editor when a script ends.`,
    example: name,
    parameters: {},
    run: () => undefined,
  }),
);

const allowItemSend = command({
  name: 'hs::allow_item_send',
  summary: `${WITHOUT_EFFECT}: passing items do not slow a script down.`,
  example: 'hs::allow_item_send 0\nhs::allow_item_send 1',
  parameters: { flag: boolean('Whether viewers were to hear of new items.') },
  run: () => undefined,
});

const allowResetRefresh = command({
  name: 'hs::allow_reset_refresh',
  summary: `${WITHOUT_EFFECT}: plots are redrawn at intervals, not at each reset.`,
  example: 'hs::allow_reset_refresh [hs::create_ntuple 1 Trace Demo {t v}] 0',
  parameters: {
    id: itemById('An ntuple.', { kinds: ['table'] }),
    flag: boolean('Whether its plots were to be redrawn when it is reset.'),
  },
  run: () => undefined,
});

const update = command({
  name: 'hs::hs_update',
  summary: 'Lets plots and controls catch up with the script, which they also do unasked.',
  example: 'hs::hs_update',
  parameters: {},
  run: (_, context) => context.safePoint(),
});

class UpdatePeriod {
  milliseconds = 0;
}

const periodicUpdate = command({
  name: 'hs::periodic_update',
  summary: 'Remembers a period for older scripts, and gives it back. Plots follow a script anyway.',
  example: 'hs::periodic_update 100\nputs [hs::periodic_update period]',
  parameters: {
    msec: parameter(
      {
        role: 'text',
        description: 'The period in milliseconds; "stop" for none; "period" to ask for it.',
        choices: ['stop', 'period'],
      },
      (word) => {
        if (word.text() === 'period') return undefined;
        const period = word.text() === 'stop' ? 0 : word.integer();
        if (period !== undefined && period >= 0) return period;
        throw unexpectedWord('milliseconds, "stop" or "period"', word);
      },
    ),
  },
  run({ msec }, context) {
    const period = context.state(UpdatePeriod);
    if (msec === undefined) return asInteger(period.milliseconds);
    period.milliseconds = msec;
    return undefined;
  },
});

const haveCernlib = command({
  name: 'hs::have_cernlib',
  summary: 'Gives 1, because the commands that once needed CERNLIB are always there.',
  example: 'puts [hs::have_cernlib]',
  parameters: {},
  run: () => true,
});

const apiVersion = command({
  name: 'hs::tcl_api_version',
  summary: 'Gives the version of the hs extension that Tartan follows.',
  example: 'puts [hs::tcl_api_version]',
  parameters: {},
  run: () => API_VERSION,
});

export const housekeepingCommands = [
  initialize,
  ...completions,
  allowItemSend,
  allowResetRefresh,
  update,
  periodicUpdate,
  haveCernlib,
  apiVersion,
];
