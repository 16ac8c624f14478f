/** Scripts nested less deeply than this cannot fill the stack. */
const SHALLOW = 32;
const LEVELS_PER_CHECK = 8;
/** Passing this many arguments takes about 64 KB of stack. */
const RESERVE = 8000;

let filler: readonly number[] | undefined;

/**
 * Ends a runaway recursion while some stack is left. JavaScript's own error for a full stack can be
 * caught, but compiling a regular expression on a nearly full one aborts the whole process.
 */
export class StackGuard {
  private nesting = 0;
  private checkedNesting = SHALLOW;

  /** Throws JavaScript's error for a full stack if the reserve is not there. */
  enter(): void {
    if (this.nesting < SHALLOW) this.checkedNesting = SHALLOW;
    else if (this.nesting >= this.checkedNesting) {
      Reflect.apply(Boolean, undefined, (filler ??= new Array<number>(RESERVE).fill(0)));
      this.checkedNesting = this.nesting + LEVELS_PER_CHECK;
    }
    this.nesting++;
  }

  leave(): void {
    this.nesting--;
  }
}
