import { UserError } from '../../language/errors';
import { catalog } from '../commands';
import { loadLazyBundle } from '../compute/bundles';
import type * as LanguageServer from './language-server.lazy';
import { declareVerb } from './verb';

export const lspVerb = declareVerb(
  {
    name: 'lsp',
    operands: '',
    summary: 'Serve .pic and .hsx to any editor, by the Language Server Protocol.',
    flags: {
      stdio: { description: 'Talk over the standard streams. This is the only way, and required.' },
      clientProcessId: { value: 'ID', description: 'End when this process does. Editors add it.' },
    },
  },
  ({ flags }) => {
    if (flags.stdio === undefined) throw new UserError('usage: tartan lsp --stdio');
    (loadLazyBundle('language-server') as typeof LanguageServer).serveOverStandardStreams(
      catalog(),
    );
  },
);
