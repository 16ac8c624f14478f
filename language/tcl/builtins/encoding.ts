import { ENCODING_NAMES, encodingNamed, UTF8, type Encoding } from '../io/encodings';
import { listOf } from '../values/list';
import { unsupported } from '../values/tcl-error';
import { ByteArray, toBytes, toText, type Value } from '../values/value';
import { absentSubcommand } from './absent';
import type { BuiltinEnsemble } from './builtin';

function chosenEncoding(args: readonly Value[]): Encoding {
  return args.length === 2 ? encodingNamed(toText(args[0])) : UTF8;
}

export const ENCODING: BuiltinEnsemble = {
  usage: 'encoding subcommand ?arg ...?',
  summary: 'Converts between text and the bytes that store it.',
  example: 'string length [encoding convertto utf-8 \\u00b5m]',
  subcommands: [
    {
      usage: 'convertfrom ?encoding? data',
      summary: 'Reads bytes as text.',
      example: 'encoding convertfrom utf-8 \\xc2\\xb5m',
      run: (_, args) =>
        chosenEncoding(args).decode(toBytes(args[args.length - 1]).toString('latin1')),
    },
    {
      usage: 'convertto ?encoding? data',
      summary: 'Gives the bytes of a text.',
      example: 'encoding convertto iso8859-1 \\u00b5m',
      run: (_, args) => new ByteArray(chosenEncoding(args).encode(toText(args[args.length - 1]))),
    },
    absentSubcommand('encoding', 'dirs', 'encoding files'),
    {
      usage: 'names',
      summary: 'Lists the known encodings.',
      example: 'encoding names',
      run: () => listOf([...ENCODING_NAMES]),
    },
    {
      usage: 'system ?encoding?',
      summary: 'Gives the default encoding, which is always utf-8.',
      example: 'encoding system',
      run: (_, [name]) => {
        if (name === undefined) return UTF8.name;
        if (encodingNamed(toText(name)) === UTF8) return '';
        throw unsupported(
          'encoding system',
          'default encoding other than utf-8; use fconfigure -encoding',
        );
      },
    },
  ],
};
