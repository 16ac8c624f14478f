#!/usr/bin/env node
import { describeFault, ExitRequest, UserError } from '../../language/errors';
import { didYouMean } from '../../language/suggest';
import { faultOf } from '../engine/faults';
import { findVerb, VERBS } from './verbs';
import { Terminal } from './terminal';

/** Flags that piapp takes before `-exec`. They concern its windows, so they change nothing here. */
const PIAPP_FLAGS = /^-(term|termread|nored|doublered|small|hidezswin|nosig|nosigfpe|nosigsegv)$/;
const VERB_FLAGS: Readonly<Record<string, string>> = {
  '--help': 'help',
  '-h': 'help',
  '--version': 'version',
};

/** Rewrites other spellings, such as piapp's `-term -exec FILE`, as a verb and its words. */
function normalize(words: readonly string[]): readonly string[] {
  const [first, ...rest] = words;
  if (first === undefined) return ['console'];
  if (PIAPP_FLAGS.test(first)) return normalize(rest);
  if (first === '-tmpdir') return normalize(rest.slice(1));
  if (first === '-exec') return ['run', '--keep-going', '--language', 'pic', ...rest];
  if (rest[0] === '--help') return ['help', first];
  return Object.hasOwn(VERB_FLAGS, first) ? [VERB_FLAGS[first], ...rest] : words;
}

async function main(terminal: Terminal): Promise<void> {
  const [name, ...words] = normalize(process.argv.slice(2));
  const verb = findVerb(name);
  if (!verb) {
    const hint =
      didYouMean(
        name,
        VERBS.map((each) => each.name),
      ) || '; "tartan help" lists them';
    throw new UserError(`unknown command "${name}"${hint}`);
  }
  await verb.run(words, terminal);
}

function exitStatusAfter(error: unknown, terminal: Terminal): number {
  if (error instanceof ExitRequest) return error.status;
  const { message, location } = faultOf(error);
  terminal.write(
    'stderr',
    `${location ? describeFault(message, location) : `tartan: ${message}`}\n`,
  );
  return 1;
}

const terminal = new Terminal();
main(terminal)
  .catch((error: unknown) => (process.exitCode = exitStatusAfter(error, terminal)))
  .finally(() => terminal.clearProgress());
