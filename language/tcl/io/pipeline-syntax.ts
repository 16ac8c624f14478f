/** The words of `exec` and `open |...`: programs, the pipes between them, and redirections. */
import { TclError } from '../values/tcl-error';

export interface Stage {
  readonly words: string[];
  /** `|&` sends the errors down the pipe too. */
  pipesErrors: boolean;
}

export type Redirection =
  | { readonly kind: 'file' | 'append' | 'channel' | 'text'; readonly target: string }
  /** For errors: wherever the output goes. */
  | { readonly kind: 'output' };

export interface Pipeline {
  readonly stages: readonly Stage[];
  input?: Redirection;
  output?: Redirection;
  errors?: Redirection;
}

const REDIRECTION = /^(<[<@]?|2>[>@]?|>>&?|>&?@?)([^]*)$/;

function badPipeline(message: string): TclError {
  return new TclError(message, 'TCL OPERATION EXEC');
}

function redirect(pipeline: Pipeline, operator: string, target: string): void {
  let kind: Redirection['kind'] = operator.includes('>>') ? 'append' : 'file';
  if (operator.endsWith('@')) kind = 'channel';
  if (operator === '<<') kind = 'text';
  if (operator.startsWith('<')) pipeline.input = { kind, target };
  else if (operator.startsWith('>')) pipeline.output = { kind, target };
  else {
    pipeline.errors = kind === 'channel' && target === '1' ? { kind: 'output' } : { kind, target };
  }
  if (operator.includes('&')) pipeline.errors = { kind: 'output' };
}

export function parsePipeline(words: readonly string[]): Pipeline {
  let stage: Stage = { words: [], pipesErrors: false };
  const stages = [stage];
  const pipeline: Pipeline = { stages };
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const found = REDIRECTION.exec(word);
    if (word === '|' || word === '|&') {
      stage.pipesErrors = word === '|&';
      stages.push((stage = { words: [], pipesErrors: false }));
    } else if (found) {
      const target = found[2] || words.at(++index);
      if (target === undefined) {
        throw badPipeline(`can't specify "${word}" as last word in command`);
      }
      redirect(pipeline, found[1], target);
    } else stage.words.push(word);
  }
  if (stages.some((each) => each.words.length === 0)) {
    throw badPipeline('illegal use of | or |& in command');
  }
  return pipeline;
}
