import { attempt, type Problem, type Source } from '../problems';
import { Cursor } from './cursor';
import { ASSIGNMENT_OPERATORS, parseExpression } from './expressions';
import { LIBRARY_TYPES } from './keywords';
import type { Token } from './lexer';
import { Preprocessor } from './preprocessor';
import { parseStatements } from './statements';
import type { Expression, Statement, TypeSyntax } from './tree';

export interface ParsedStatements {
  readonly statements: readonly Statement[];
  /** Every word that stands before `=`, `+=`, `++` and their kin. */
  readonly assignedWords: readonly Token[];
}

function changesWhatPrecedes({ text }: Token): boolean {
  return ASSIGNMENT_OPERATORS.has(text) || text === '++' || text === '--';
}

/**
 * Parses the pieces of one program in turn; later ones see the macros and type names of earlier
 * ones. It always gives a tree, and adds what is wrong to `problems`.
 */
export class Parser {
  private readonly preprocessor: Preprocessor;
  private readonly typeNames = new Map<string, TypeSyntax>(
    Array.from(LIBRARY_TYPES, ([name, type]) => [name, { kind: 'named', type }]),
  );

  constructor(
    private readonly problems: Problem[],
    /** Evaluates the condition of an `#if`. */
    isTrue: (condition: Expression) => boolean,
  ) {
    this.preprocessor = new Preprocessor(problems, (tokens) => isTrue(this.parseWhole(tokens)));
  }

  expression(source: Source): Expression {
    const tokens = this.preprocessor.process(source);
    const missing: Expression = { kind: 'missing', span: tokens[0].span };
    return attempt(this.problems, () => this.parseWhole(tokens)) ?? missing;
  }

  statements(source: Source): ParsedStatements {
    const tokens = this.preprocessor.process(source);
    const cursor = new Cursor(tokens, this.problems, this.typeNames);
    const stretches = [parseStatements(cursor)];
    while (!cursor.isAtEnd) {
      this.problems.push({ message: 'this brace closes nothing', span: cursor.next().span });
      stretches.push(parseStatements(cursor));
    }
    const assignedWords = tokens.filter(
      ({ kind }, index) => kind === 'word' && changesWhatPrecedes(tokens[index + 1]),
    );
    return { statements: stretches.flat(), assignedWords };
  }

  private parseWhole(tokens: readonly Token[]): Expression {
    const cursor = new Cursor(tokens, this.problems, this.typeNames);
    const expression = parseExpression(cursor);
    if (!cursor.isAtEnd) cursor.failExpecting('an operator');
    return expression;
  }
}
