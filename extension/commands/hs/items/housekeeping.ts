import { text } from '../../../../language/parameters';
import { hsxCommands } from '../../declare';

const command = hsxCommands('Housekeeping');

const initialize = command({
  name: 'hs::initialize',
  summary: 'Accepted for older scripts, and without effect: Tartan needs no set-up.',
  example: 'hs::initialize "my analysis"',
  parameters: { identity_string: text('A name for the job.') },
  run: () => undefined,
});

export const housekeepingCommands = [initialize];
