import { causeOf, ScriptError, UserError, type SourceLocation } from '../errors';

/** The values that piapp leaves in `$status`. */
export const Status = {
  success: 0,
  unknownCommand: -1,
  failure: 1,
  malformedLoop: 91,
  malformedCondition: 92,
  malformedScript: 93,
  badArithmetic: 98,
  failedSubstitution: 99,
} as const;

/** A fault that has a `$status` of its own. */
export class PicError extends UserError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** A fault with its line and its `$status`. */
export class LineError extends ScriptError {
  constructor(
    message: string,
    location: SourceLocation,
    readonly status: number,
  ) {
    super(message, location);
  }
}

/** Going on at the next line would recurse again, so this ends every script but the outermost. */
export class RunawayError extends ScriptError {
  constructor(location: SourceLocation) {
    super('scripts are nested too deeply; does one call itself without end?', location);
  }
}

/** Gives a fault its line, unless it has one already or is not the script's fault. */
export function locate(error: unknown, location: SourceLocation, command?: string): unknown {
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new RunawayError(location);
  }
  const isScriptsFault =
    error instanceof UserError || (error instanceof Error && 'syscall' in error);
  if (!isScriptsFault || error instanceof ScriptError) return error;
  const message = command === undefined ? causeOf(error) : `${command}: ${causeOf(error)}`;
  return new LineError(
    message,
    location,
    error instanceof PicError ? error.status : Status.failure,
  );
}
