import type { OutputStream } from '../../language/interpreter';
import type { EngineEvent } from './protocol';

const FLUSH_LENGTH = 65_536;

/** Joins small writes, so that a script that prints in a loop does not flood its caller with messages. */
export class OutputBuffer {
  private stream: OutputStream = 'stdout';
  private text = '';
  private isForConsole = false;

  constructor(private readonly send: (event: EngineEvent) => void) {}

  write(stream: OutputStream, text: string, isForConsole: boolean): void {
    if (stream !== this.stream || isForConsole !== this.isForConsole) this.flush();
    this.isForConsole = isForConsole;
    this.stream = stream;
    this.text += text;
    if (this.text.length >= FLUSH_LENGTH) this.flush();
  }

  flush(): void {
    if (this.text === '') return;
    const { stream, text, isForConsole } = this;
    this.text = '';
    this.send({ type: 'output', stream, text, isForConsole });
  }
}
