import { execFileSync, spawn } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import type { Lap } from './race';

export const COMPILE_COMMAND = 'gcc -O3 -march=native';

/** A compiled program that runs one lap for each line it is sent, and times itself. */
export function startCPeer(folder: string, code: string, flags: string[], words: string[]) {
  const program = path.join(folder, 'peer');
  const [compiler, ...options] = COMPILE_COMMAND.split(' ');
  execFileSync(compiler, [...options, ...flags, '-x', 'c', '-', '-o', program, '-lm'], {
    input: code,
  });
  const child = spawn(program, words, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async lap(): Promise<Lap> {
      child.stdin.write('\n');
      const { value, done } = await lines.next();
      if (done) throw new Error('the C peer ended early');
      const [milliseconds, ...result] = value.split(' ').map(Number);
      return { milliseconds, result };
    },
    stop: () => child.stdin.end(),
  };
}
