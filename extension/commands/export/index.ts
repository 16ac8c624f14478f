import { anyFormatCommands } from './any-format';
import { postScriptCommands } from './postscript';
import { rgbCommands } from './rgb';

export const exportCommands = [...anyFormatCommands, ...postScriptCommands, ...rgbCommands];
