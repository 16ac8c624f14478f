/** Controls, indicators and triggers, through which a job and its viewer talk. */
import { UserError } from '../../../../language/errors';
import { finite, real } from '../../../../language/parameters';
import { Control, Indicator, Trigger } from '../../../objects/steering';
import { hsxCommands } from '../../declare';
import { itemById } from '../../parameters';
import { bookItem, NEW_ITEM } from '../new-item';

const command = hsxCommands('Controls, indicators and triggers');

const RANGE = {
  min: finite('The low end of the scale.'),
  max: finite('The high end of the scale.'),
};

const CONTROL_EXAMPLE =
  'set gain [hs::create_control 1 Gain Panel 0 10 2]\nputs [hs::read_control $gain]';
const INDICATOR_EXAMPLE =
  'set rate [hs::create_indicator 1 Rate Panel 0 100]\nhs::set_indicator $rate 37';
const TRIGGER_EXAMPLE =
  'set stop [hs::create_trigger 1 Stop Panel]\nputs [hs::check_trigger $stop]';

function requireScale(min: number, max: number): void {
  if (min >= max) throw new UserError(`max: the scale must end above ${min}, not at ${max}`);
}

const createControl = command({
  name: 'hs::create_control',
  summary: 'Makes a control, a number that the viewer sets and the script reads; gives its id.',
  example: CONTROL_EXAMPLE,
  parameters: {
    ...NEW_ITEM,
    ...RANGE,
    default_value: finite('The value at first; one off the scale is moved to its nearer end.'),
  },
  run({ min, max, default_value, ...names }, context) {
    requireScale(min, max);
    const start = Math.max(min, Math.min(max, default_value));
    if (start !== default_value) context.notice(`"${names.title}" starts at ${start}, its limit`);
    return bookItem(context, names, new Control(min, max, start));
  },
});

const readControl = command({
  name: 'hs::read_control',
  summary: 'Gives the present value of a control.',
  example: CONTROL_EXAMPLE,
  parameters: { id: itemById('The control.', { kinds: ['control'] }) },
  run: ({ id: { object } }) => object.value,
});

const createIndicator = command({
  name: 'hs::create_indicator',
  summary: 'Makes an indicator, a number that the script sets and the viewer shows; gives its id.',
  example: INDICATOR_EXAMPLE,
  parameters: { ...NEW_ITEM, ...RANGE },
  run({ min, max, ...names }, context) {
    requireScale(min, max);
    return bookItem(context, names, new Indicator(min, max));
  },
});

const setIndicator = command({
  name: 'hs::set_indicator',
  summary: 'Sets the value that an indicator shows.',
  example: INDICATOR_EXAMPLE,
  parameters: {
    id: itemById('The indicator.', { kinds: ['indicator'] }),
    value: real('The value, which may be off the scale.'),
  },
  run({ id: { object: indicator }, value }) {
    indicator.value = value;
    indicator.changed();
  },
});

const createTrigger = command({
  name: 'hs::create_trigger',
  summary: 'Makes a trigger, a button that the viewer presses and the script checks; gives its id.',
  example: TRIGGER_EXAMPLE,
  parameters: NEW_ITEM,
  run: (names, context) => bookItem(context, names, new Trigger()),
});

const checkTrigger = command({
  name: 'hs::check_trigger',
  summary: 'Gives 1 once for each press of a trigger, and 0 when none is waiting.',
  example: TRIGGER_EXAMPLE,
  parameters: { id: itemById('The trigger.', { kinds: ['trigger'] }) },
  run({ id: { object: trigger } }) {
    if (trigger.pendingPresses === 0) return false;
    trigger.pendingPresses--;
    trigger.changed();
    return true;
  },
});

export const steeringCommands = [
  createControl,
  readControl,
  createIndicator,
  setIndicator,
  createTrigger,
  checkTrigger,
];
