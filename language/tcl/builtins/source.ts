import fs from 'node:fs';
import { decodeScript, normalizeScript } from '../../script-text';
import { encodingNamed, type Encoding } from '../io/encodings';
import { nativePath, trySystem } from '../io/system';
import { completeReturn, Jump } from '../runtime/completion';
import type { Runtime } from '../runtime/runtime';
import { badChoice } from '../values/choices';
import { Literal } from '../values/literal';
import { toText, type Value } from '../values/value';
import { Misuse, type Builtin } from './builtin';

/** Control-Z ends a script, so that data may follow it in the file. */
const END_OF_SCRIPT = '\x1a';

export function scriptLiteral(text: string, file: string, firstLine = 1): Literal {
  return new Literal(text.split(END_OF_SCRIPT, 1)[0], { file, firstLine });
}

export function sourceFile(tcl: Runtime, file: string, encoding?: Encoding): Value {
  const bytes = trySystem(`couldn't read file "${file}"`, () =>
    fs.readFileSync(nativePath(tcl, file)),
  );
  const text = encoding
    ? normalizeScript(encoding.decode(bytes.toString('latin1')))
    : decodeScript(bytes);
  const previous = tcl.scriptFile;
  tcl.scriptFile = file;
  try {
    return tcl.evaluateIn(tcl.frame, scriptLiteral(text, file), `file "${file}"`);
  } catch (thrown) {
    if (thrown instanceof Jump && thrown.level > 0) return completeReturn(thrown);
    throw thrown;
  } finally {
    tcl.scriptFile = previous;
  }
}

export const SOURCE: Builtin = {
  usage: 'source ?-encoding name? fileName',
  summary: 'Runs the script in a file.',
  example: 'set f [open setup.hsx w]; puts $f {set bins 50}; close $f; source setup.hsx',
  options: { '-encoding name': 'How the file stores its characters.' },
  run: (tcl, args) => {
    if (args.length === 1) return sourceFile(tcl, toText(args[0]));
    if (args.length === 2) throw new Misuse();
    if (toText(args[0]) !== '-encoding') throw badChoice(toText(args[0]), ['-encoding'], 'option');
    return sourceFile(tcl, toText(args[2]), encodingNamed(toText(args[1])));
  },
};
