/** Questions about viewers in other processes. Tartan draws its own plots, so there are none. */
import { choice, integer } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { hsxCommands } from '../../declare';
import { noticeOnce } from '../../notices';

const command = hsxCommands('Housekeeping');

const VIEWER_COUNT = 0;
const NO_PORT = -1;

const COMPARISONS = {
  '>': (number: number) => VIEWER_COUNT > number,
  '<': (number: number) => VIEWER_COUNT < number,
  '>=': (number: number) => VIEWER_COUNT >= number,
  '<=': (number: number) => VIEWER_COUNT <= number,
  '==': (number: number) => VIEWER_COUNT === number,
  '!=': (number: number) => VIEWER_COUNT !== number,
};

const connectedScopes = command({
  name: 'hs::num_connected_scopes',
  summary: 'Gives 0: Tartan shows plots itself, and no outside viewer is connected.',
  example: 'puts [hs::num_connected_scopes]',
  parameters: {},
  run: () => asInteger(VIEWER_COUNT),
});

const socketStatus = command({
  name: 'hs::socket_status',
  summary: 'Gives 0: there is no connection to a viewer that could be blocked.',
  example: 'puts [hs::socket_status]',
  parameters: {},
  run: () => false,
});

const serverPort = command({
  name: 'hs::server_port',
  summary: 'Gives -1: a script listens for viewers on no port.',
  example: 'puts [hs::server_port]',
  parameters: {},
  run: () => asInteger(NO_PORT),
});

const waitForScopes = command({
  name: 'hs::wait_num_scopes',
  summary: 'Returns at once, because the number of outside viewers is 0 and stays so.',
  details: 'If 0 does not meet the condition, a notice says so and the script goes on.',
  example: 'hs::wait_num_scopes == 0',
  parameters: {
    operator: choice('How to compare.', Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]),
    number: integer('What to compare the number of viewers with.'),
  },
  run({ operator, number }, context) {
    if (COMPARISONS[operator](number)) return;
    noticeOnce(context, 'not waiting for a viewer: Tartan shows plots itself');
  },
});

export const viewerCommands = [connectedScopes, socketStatus, serverPort, waitForScopes];
