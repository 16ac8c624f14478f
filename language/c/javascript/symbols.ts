import { LIBRARY_FUNCTIONS } from '../library/functions';
import type { Span } from '../problems';
import type { Variable } from '../tree';
import type { Unit } from './runtime';

export function nameOfVariable({ id }: Variable): string {
  return `v${id}`;
}

/** Whether the variable lives in an array of one, so that a pointer can lead to it. */
export function isBoxed({ type, isAddressTaken }: Variable): boolean {
  return isAddressTaken && type.kind !== 'array';
}

/** Invents the names of generated code, and keeps the user's texts out of it. */
export class Symbols {
  private readonly texts: string[] = [];
  private readonly spans: Span[] = [];
  private readonly libraryIndices = new Set<number>();
  private temporaries: string[] = [];

  text(value: string): string {
    return `texts[${this.texts.push(value) - 1}]`;
  }

  /** The number by which the runtime finds where a fault happened. */
  site(span: Span): number {
    return this.spans.push(span) - 1;
  }

  libraryFunction(name: string): string {
    const index = LIBRARY_FUNCTIONS.findIndex((candidate) => candidate.name === name);
    this.libraryIndices.add(index);
    return `library${index}`;
  }

  temporary(): string {
    const name = `t${this.temporaries.length}`;
    this.temporaries.push(name);
    return name;
  }

  /** Declares the temporaries made since the last call. */
  declareTemporaries(): string {
    const declarations = this.temporaries.map((name) => `let ${name};`).join('');
    this.temporaries = [];
    return declarations;
  }

  unit(code: string): Unit {
    const imports = [...this.libraryIndices].map(
      (index) => `const library${index} = library[${index}];`,
    );
    return { code: imports.join('') + code, texts: this.texts, spans: this.spans };
  }
}
