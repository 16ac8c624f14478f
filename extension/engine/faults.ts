import { causeOf, ScriptError, Stopped, UserError } from '../../language/errors';
import type { Fault } from './protocol';

function isOutOfMemory(error: unknown): boolean {
  return error instanceof RangeError && /allocation failed|invalid .*length/i.test(error.message);
}

/** What the user is told of anything thrown. */
export function faultOf(error: unknown): Fault {
  if (error instanceof Stopped) return { message: error.message, stopped: true };
  if (error instanceof ScriptError) return { message: error.message, location: error.location };
  if (error instanceof UserError) return { message: error.message };
  if (isOutOfMemory(error)) return { message: 'there is not enough memory for this' };
  const trace = process.env.TARTAN_TRACE && error instanceof Error ? `\n${error.stack}` : '';
  return { message: `internal error: ${causeOf(error)}${trace}` };
}
