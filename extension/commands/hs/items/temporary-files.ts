import { randomInt } from 'node:crypto';
import { tmpdir } from 'node:os';
import { text } from '../../../../language/parameters';
import { asInteger } from '../../../../language/word';
import { hsxCommands } from '../../declare';

const command = hsxCommands('Housekeeping');

const NAME_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const RANDOM_LENGTH = 10;
const OWNER_ONLY = 0o600;

/** Not from the session's generator, whose sequence a script may rely on. */
function randomName(): string {
  const pick = (): string => NAME_CHARACTERS[randomInt(NAME_CHARACTERS.length)];
  return Array.from({ length: RANDOM_LENGTH }, pick).join('');
}

const tempdir = command({
  name: 'hs::tempdir',
  summary: "Gives the system's folder for temporary files.",
  example: 'puts [file isdirectory [hs::tempdir]]',
  parameters: {},
  run: () => tmpdir(),
});

const tempfile = command({
  name: 'hs::tempfile',
  summary: 'Makes a new file that only you can read, and gives its name and an open channel.',
  example: [
    'lassign [hs::tempfile notes_ .txt] name channel',
    'puts $channel "first line"',
    'close $channel',
    'file delete $name',
  ].join('\n'),
  parameters: {
    prefix: text(`The start of the path. ${RANDOM_LENGTH} random letters and digits follow it.`),
    suffix: text('The end of the name.'),
  },
  run({ prefix, suffix }, { tcl }) {
    const name = prefix + randomName() + suffix;
    const channel = tcl.call(['::open', name, 'RDWR CREAT EXCL', asInteger(OWNER_ONLY)]);
    return [name, channel.text()];
  },
});

export const temporaryFileCommands = [tempdir, tempfile];
