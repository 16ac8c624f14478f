/**
 * Finds the blocks of a script. Any text gives a tree. Lines keep their text, because `$` is
 * replaced before words are split, each time a line runs.
 */
import { Status } from './faults';
import { sourceSpan, splitLines, type Line, type Span } from './lines';
import { parseTemplate, type Template } from './template';
import { isAssignment, splitWords, type LineWord } from './words';

/** A line, with its words and `$` forms as written. Their spans count in `line.text`. */
export interface ParsedLine {
  readonly line: Line;
  readonly words: readonly LineWord[];
  readonly template: Template;
}

/** Its span counts in the source. */
export interface SyntaxFault extends Span {
  readonly message: string;
  readonly row: number;
  readonly status: number;
}

export interface SimpleStatement extends ParsedLine {
  readonly kind: 'simple';
  /** Present when the line is a keyword out of place. */
  readonly fault?: SyntaxFault;
}

export type BlockKind = 'foreach' | 'for' | 'forinfile' | 'if' | 'defscript';

/** Its own line is the opening one. */
export interface Block extends ParsedLine {
  readonly kind: BlockKind;
  readonly body: Statement[];
  otherwise?: { readonly line: Line; readonly body: Statement[] };
  closer?: Line;
  /** Present when the block cannot run. */
  fault?: SyntaxFault;
}

export type Statement = SimpleStatement | Block;

export interface PicTree {
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  readonly errors: readonly SyntaxFault[];
  /** False when a block is open at the end, or the last line is continued. */
  readonly isComplete: boolean;
}

const DEEPEST_NESTING = 200;

const BLOCKS: Readonly<Record<BlockKind, { closer: string; status: number }>> = {
  foreach: { closer: 'end', status: Status.malformedLoop },
  for: { closer: 'end', status: Status.malformedLoop },
  forinfile: { closer: 'end', status: Status.malformedLoop },
  if: { closer: 'endif', status: Status.malformedCondition },
  defscript: { closer: 'endscript', status: Status.malformedScript },
};

/** The words that end a block or a part of one, and the keyword that each most often answers. */
const OPENER_OF: ReadonlyMap<string, BlockKind> = new Map([
  ['end', 'for'],
  ['else', 'if'],
  ['endif', 'if'],
  ['endscript', 'defscript'],
]);

function isBlockKind(word: string): word is BlockKind {
  return Object.hasOwn(BLOCKS, word);
}

class TreeBuilder {
  readonly statements: Statement[] = [];
  readonly errors: SyntaxFault[] = [];
  readonly open: Block[] = [];

  constructor(private readonly aliases: Map<string, string>) {}

  /** False when the line nests so deeply that the rest of the script is given up. */
  add(line: Line): boolean {
    const parsed = { line, words: splitWords(line.text), template: parseTemplate(line.text) };
    const keyword = this.keywordOf(parsed.words);
    const opener = OPENER_OF.get(keyword);
    if (opener) this.addCloser(parsed, keyword, BLOCKS[opener].status);
    else if (isBlockKind(keyword)) return this.addOpener(parsed, keyword);
    else this.append({ ...parsed, kind: 'simple' });
    if (keyword === 'alias' && parsed.words.length > 2) {
      this.aliases.set(parsed.words[1].text, parsed.words[2].text);
    }
    return true;
  }

  /** Marks the open blocks from `depth` inwards as never closed. */
  abandon(depth: number): void {
    for (const block of this.open.splice(depth)) {
      const { closer, status } = BLOCKS[block.kind];
      block.fault = this.report(block, `"${block.kind}" has no "${closer}"`, status);
    }
  }

  private keywordOf(words: readonly LineWord[]): string {
    if (words.length === 0 || isAssignment(words)) return '';
    const alias = this.aliases.get(words[0].text);
    return (alias === undefined ? words : splitWords(alias, 1)).at(0)?.text ?? '';
  }

  private append(statement: Statement): void {
    const block = this.open.at(-1);
    (block?.otherwise?.body ?? block?.body ?? this.statements).push(statement);
  }

  private report({ line, words }: ParsedLine, message: string, status: number): SyntaxFault {
    const fault = { ...sourceSpan(line, words[0]), row: line.row, message, status };
    this.errors.push(fault);
    return fault;
  }

  private addOpener(parsed: ParsedLine, kind: BlockKind): boolean {
    if (this.open.length === DEEPEST_NESTING) {
      const [outermost] = this.open.splice(0);
      const message = `blocks are nested more than ${DEEPEST_NESTING} deep`;
      outermost.fault = this.report(outermost, message, BLOCKS[kind].status);
      return false;
    }
    const block = { ...parsed, kind, body: [] };
    this.append(block);
    this.open.push(block);
    return true;
  }

  private addCloser(parsed: ParsedLine, keyword: string, status: number): void {
    const closer = keyword === 'else' ? 'endif' : keyword;
    const depth = this.open.findLastIndex(({ kind }) => BLOCKS[kind].closer === closer);
    if (depth < 0) {
      const opener = keyword === 'end' ? 'loop' : `"${OPENER_OF.get(keyword)}"`;
      const fault = this.report(parsed, `"${keyword}" belongs to no ${opener}`, status);
      return this.append({ ...parsed, kind: 'simple', fault });
    }
    this.abandon(depth + 1);
    const block = this.open[depth];
    if (parsed.words.length > 1 && !parsed.words[1].text.startsWith('#')) {
      block.fault = this.report(parsed, `"${keyword}" must stand alone on its line`, status);
    }
    if (keyword !== 'else') {
      block.closer = parsed.line;
      this.open.pop();
    } else if (block.otherwise) {
      block.fault = this.report(parsed, '"if" has a second "else"', status);
    } else {
      block.otherwise = { line: parsed.line, body: [] };
    }
  }
}

/** An alias may stand for a keyword, so those already in force are needed. */
export function parsePic(source: string, aliases?: ReadonlyMap<string, string>): PicTree {
  const { lines, comments, continues } = splitLines(source);
  const builder = new TreeBuilder(new Map(aliases));
  lines.every((line) => builder.add(line));
  const isComplete = !continues && builder.open.length === 0;
  builder.abandon(0);
  return { statements: builder.statements, comments, errors: builder.errors, isComplete };
}

/** Whether a console has all of a command, or should ask for another line. */
export function isComplete(source: string): boolean {
  return parsePic(source).isComplete;
}
