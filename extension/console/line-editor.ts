/**
 * Node's line editor, given keys only while a line is wanted. So pasted lines appear one by one,
 * each after the output of the last, and nothing that is typed ahead gets lost.
 */
import readline from 'node:readline/promises';
import { PassThrough, type Writable } from 'node:stream';
import { commonStart, listChoices } from './choices';
import type { Answer, LineSource, Question } from './line-source';
import { printable } from './text';

const CONTROL_C = '\x03';
const DEFAULT_WIDTH = 80;
/** Up to and with a key that may end the line: Enter or Ctrl+D. */
// eslint-disable-next-line no-control-regex
const UP_TO_ENDING = /[^\r\x04]*[\r\x04]|[^\r\x04]+/g;
const COMPLETE = Symbol('complete');

export interface Keyboard {
  /** It may have `columns`, and emit `resize`. */
  readonly output: Writable & { readonly columns?: number };
  /** Ctrl+C, pressed while no line is wanted. */
  interrupt(): void;
  /** Ctrl+Z. */
  suspend?(): void;
}

interface OpenQuestion extends Question {
  readonly editor: readline.Interface;
  readonly keys: PassThrough;
  readonly resolve: (answer: Answer) => void;
}

export class LineEditor implements LineSource {
  readonly isInteractive = true;
  private readonly typedAhead: (string | typeof COMPLETE)[] = [];
  private open?: OpenQuestion;
  private draft = '';
  private isCompleting = false;
  private hasEnded = false;
  private endedInReturn = false;

  constructor(private readonly keyboard: Keyboard) {}

  /** Takes what the terminal sends: keys, or pasted text. */
  type(data: string): void {
    if (data.includes(CONTROL_C)) this.interrupt();
    const rest = data.slice(this.endedInReturn && data[0] === '\n' ? 1 : 0);
    this.endedInReturn = data.endsWith('\r');
    const text = rest.slice(rest.lastIndexOf(CONTROL_C) + 1).replace(/\r?\n/g, '\r');
    // A Tab that is pressed comes last. One in pasted text is a part of it.
    const keys = text.replace(/\t$/, '');
    for (const piece of keys.match(UP_TO_ENDING) ?? []) this.typedAhead.push(piece);
    if (keys !== text) this.typedAhead.push(COMPLETE);
    this.feed();
  }

  /** The terminal has gone. */
  end(): void {
    this.hasEnded = true;
    this.answer('ended');
  }

  ask(question: Question): Promise<Answer> {
    if (this.hasEnded) return Promise.resolve('ended');
    const { output } = this.keyboard;
    const keys = new PassThrough();
    const history = [...(question.history ?? [])];
    const editor = readline.createInterface({
      input: keys,
      output,
      terminal: true,
      prompt: question.prompt,
      history,
      historySize: history.length + 1,
    });
    editor.on('line', (line) => this.answer({ line }));
    editor.on('close', () => this.open?.editor === editor && this.leave('\n', 'ended'));
    // Without a listener, Ctrl+Z would suspend whatever process we are a part of.
    editor.on('SIGTSTP', () => {
      this.keyboard.suspend?.();
      editor.prompt(true);
    });
    return new Promise((resolve) => {
      this.open = { ...question, editor, keys, resolve };
      editor.prompt();
      if (this.draft) editor.write(this.draft);
      this.draft = '';
      this.feed();
    });
  }

  withdraw(): void {
    if (!this.open) return;
    this.draft = this.open.editor.line;
    this.erase(this.open.editor);
    this.answer('withdrawn');
  }

  private interrupt(): void {
    this.typedAhead.length = 0;
    if (!this.open) return this.keyboard.interrupt();
    this.open.editor.write(null, { name: 'end' });
    this.leave('^C\n', 'interrupted');
  }

  private leave(ending: string, answer: Answer): void {
    this.keyboard.output.write(ending);
    this.answer(answer);
  }

  private answer(answer: Answer): void {
    const { open } = this;
    this.open = undefined;
    open?.editor.close();
    open?.resolve(answer);
  }

  private erase(editor: readline.Interface): void {
    editor.setPrompt('');
    editor.write(null, { name: 'end' });
    editor.write(null, { name: 'u', ctrl: true });
  }

  private feed(): void {
    for (let next; this.open && !this.isCompleting && (next = this.typedAhead.shift());) {
      if (next === COMPLETE) void this.complete(this.open);
      else this.open.keys.emit('data', next);
    }
  }

  private async complete(question: OpenQuestion): Promise<void> {
    const { editor, complete } = question;
    const typed = editor.line.slice(0, editor.cursor);
    if (!complete || typed.trim() === '') return editor.write('    ');
    this.isCompleting = true;
    const found = await complete(typed).catch(() => undefined);
    this.isCompleting = false;
    if (found?.choices.length && this.open === question) {
      const replaced = typed.slice(Math.max(0, typed.length - found.replaced));
      const common = commonStart(found);
      if (found.choices.length === 1 || common.length > replaced.length) {
        for (let left = [...replaced].length; left > 0; left--) {
          editor.write(null, { name: 'backspace' });
        }
        editor.write(printable(common).replaceAll('\n', ' '));
      } else {
        this.printAbove(
          question,
          listChoices(found, this.keyboard.output.columns ?? DEFAULT_WIDTH),
        );
      }
    }
    this.feed();
  }

  private printAbove({ editor, prompt }: OpenQuestion, text: string): void {
    const { line, cursor } = editor;
    this.erase(editor);
    this.keyboard.output.write(`${prompt}${line}\n${text}`);
    editor.setPrompt(prompt);
    editor.prompt();
    editor.write(line);
    while (editor.cursor > cursor) editor.write(null, { name: 'left' });
  }
}
