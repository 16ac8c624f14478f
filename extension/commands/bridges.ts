/** Each language can call the other. They share the store and the windows. */
import { ScriptError, UserError } from '../../language/errors';
import type { Interpreter } from '../../language/interpreter';
import { repeated, text } from '../../language/parameters';
import { hsxCommands, picCommands } from './declare';

/** A fault is reported on the line of the call, since the inner text has no file of its own. */
function runInside(interpreter: Interpreter, source: string, name: string): string {
  try {
    return interpreter.run({ source, file: name });
  } catch (error) {
    if (error instanceof ScriptError && error.location.file === name) {
      throw new UserError(error.message);
    }
    throw error;
  }
}

const tcl = picCommands('Languages')({
  name: 'tcl',
  summary: 'Runs the rest of the line as Tcl, and leaves the result in $retval.',
  parameters: { script: repeated(text('Tcl commands.', 'script')) },
  example: "tcl 'expr {2**70}'\necho $retval",
  run: ({ script }, context) => runInside(context.tcl, script.join(' '), '<tcl>'),
});

const tartanPic = hsxCommands('Languages')({
  name: 'tartan::pic',
  summary: 'Runs .pic commands.',
  parameters: { line: text('One command, or several on lines of their own.') },
  example: 'tartan::pic {newh1d mass 60 120 30}\nputs [hs::num_items]',
  run: ({ line }, context) => runInside(context.pic, line, '<pic>'),
});

export const bridgeCommands = [tcl, tartanPic];
