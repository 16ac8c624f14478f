import { TclError } from '../values/tcl-error';
import type { Device } from './devices';

/** The two ends of a pipe within one script. */
export function memoryPipe(): [reader: Device, writer: Device] {
  let held = '';
  let isWriterOpen = true;
  let isReaderOpen = true;
  const isReady = (): boolean => held !== '' || !isWriterOpen;
  const read = (): string => {
    if (!isReady()) throw new TclError('the pipe is empty: reading it would wait forever');
    const bytes = held;
    held = '';
    return bytes;
  };
  const write = (bytes: string): void => {
    if (!isReaderOpen) throw new TclError('error writing to a pipe: broken pipe', 'POSIX EPIPE');
    held += bytes;
  };
  return [
    { isReady, read, close: () => (isReaderOpen = false) },
    { write, close: () => (isWriterOpen = false) },
  ];
}
