import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { fileCommands } from '../../../extension/commands/files';
import { hsHistogramCommands } from '../../../extension/commands/hs/histograms';
import { hsItemCommands } from '../../../extension/commands/hs/items';
import { hsNtupleCommands } from '../../../extension/commands/hs/ntuples';
import { picObjectCommands } from '../../../extension/commands/pic/objects';
import { picSkyCommands } from '../../../extension/commands/pic/sky';
import { picTableCommands } from '../../../extension/commands/pic/tables';
import { AWKWARD_FILES, runSpoiled } from '../../support/awkward-arguments';
import { testSession } from '../../support/session';

/** `TARTAN_SWEEP=1000` tries every awkward argument, which takes minutes. */
const TRIALS_PER_COMMAND = Number(process.env.TARTAN_SWEEP ?? 2);
/** A huge count may be a fair request, but it must be possible to stop. */
const SAFE_POINTS = 300;

const commands = [
  ...fileCommands,
  ...hsItemCommands.filter(({ topic }) => topic !== 'Housekeeping'),
  ...hsHistogramCommands,
  ...hsNtupleCommands,
  ...picObjectCommands,
  ...picTableCommands,
  ...picSkyCommands,
];

function run(command, spoiling?) {
  const { session, stopAfter } = testSession(AWKWARD_FILES);
  stopAfter(SAFE_POINTS);
  return runSpoiled(session, command, spoiling);
}

// Vitest gives up on a worker that does not reach its event loop for a minute.
afterEach(() => setImmediate());

test.each(commands)(
  '$name takes an awkward argument, or refuses it and changes nothing',
  (command) => {
    const { call, spoilings } = run(command);
    expect(call).toContain(command.name);
    const count = Math.min(TRIALS_PER_COMMAND, spoilings.length);
    const choice = fc.shuffledSubarray(spoilings, { minLength: count, maxLength: count });
    const [chosen] = fc.sample(choice, { seed: 5, numRuns: 1 });
    const faults = chosen.map((spoiling) => run(command, spoiling)).filter(({ fault }) => fault);
    expect(faults.map(({ call, fault }) => `${call}: ${fault}`)).toEqual([]);
  },
);
