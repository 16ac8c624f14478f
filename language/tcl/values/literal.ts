import { readBackslash } from '../parser/backslash';
import type { Expression, Script } from '../runtime/program';
import type { TclList } from './list';

/** Where a literal's text was written: in a file, or between braces inside another literal. */
type Origin =
  | { readonly file: string; readonly firstLine: number }
  | { readonly parent: Literal; readonly start: number };

/** Text that may be used as code or as a list. It is parsed once, and knows where it stands. */
export class Literal {
  script: Script | undefined = undefined;
  expression: Expression | undefined = undefined;
  list: TclList | undefined = undefined;

  constructor(
    readonly text: string,
    private readonly origin?: Origin,
  ) {}

  get file(): string | undefined {
    if (!this.origin) return undefined;
    return 'file' in this.origin ? this.origin.file : this.origin.parent.file;
  }

  lineAt(offset: number): number {
    const { origin, text } = this;
    if (origin && 'parent' in origin) {
      return origin.parent.lineAt(offsetAsWritten(origin.parent.text, origin.start, text, offset));
    }
    let line = origin?.firstLine ?? 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  toString(): string {
    return this.text;
  }
}

/** Continued lines were joined when `inner` was cut from `outer`, which shifts what follows them. */
function offsetAsWritten(outer: string, start: number, inner: string, offset: number): number {
  let position = start;
  for (let index = 0; index < offset; index++) {
    if (outer[position] === inner[index]) position++;
    else [, position] = readBackslash(outer, position, outer.length);
  }
  return position;
}
