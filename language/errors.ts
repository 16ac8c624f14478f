/** A place in a script. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** A fault in what the user gave. Its message names the cause, and is shown without a stack trace. */
export class UserError extends Error {}

/** A fault that ended a script, with the innermost line that caused it. */
export class ScriptError extends UserError {
  constructor(
    message: string,
    readonly location: SourceLocation,
  ) {
    super(message);
  }
}

/** The user pressed Stop. No script can catch this. */
export class Stopped extends Error {
  constructor() {
    super('stopped');
  }
}

/** The script asked to end the program. No script can catch this. */
export class ExitRequest extends Error {
  constructor(readonly status: number) {
    super(`exit ${status}`);
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** The cause of anything thrown, in words fit for the user. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const code = 'code' in error ? String(error.code) : '';
  return SYSTEM_CAUSES[code] ?? error.message;
}

/** `file:line: cause`, the form that terminals and editors turn into a link. */
export function describeFault(message: string, location?: SourceLocation): string {
  return location ? `${location.file}:${location.line}: ${message}` : message;
}
