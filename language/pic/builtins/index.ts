import type { Command, CommandInfo } from '../../command';
import type { Session } from '../session';
import { BACKGROUND_COMMANDS } from './background';
import { CONTROL_COMMANDS } from './control';
import { INPUT_OUTPUT_COMMANDS } from './input-output';
import { KEYWORDS } from './keywords';
import { LISTING_COMMANDS } from './listings';
import { SWITCH_COMMANDS } from './switches';
import { VARIABLE_COMMANDS } from './variables';

export const BUILTIN_COMMANDS: readonly Command<Session>[] = [
  ...VARIABLE_COMMANDS,
  ...CONTROL_COMMANDS,
  ...INPUT_OUTPUT_COMMANDS,
  ...BACKGROUND_COMMANDS,
  ...LISTING_COMMANDS,
  ...SWITCH_COMMANDS,
];

export const PIC_BUILTINS: readonly CommandInfo[] = [...KEYWORDS, ...BUILTIN_COMMANDS];
