import { expect, test } from 'vitest';
import { hsSession } from '../hs-session';

test('there is no outside viewer, and a script does not wait for one', () => {
  const { hsx, output, failure } = hsSession();
  expect(hsx('list [hs::num_connected_scopes] [hs::socket_status] [hs::server_port]')).toBe(
    '0 0 -1',
  );
  hsx('hs::wait_num_scopes == 0; hs::wait_num_scopes < 1');
  expect(output.stderr).toBe('');
  hsx('hs::wait_num_scopes > 0');
  expect(output.stderr).toContain('not waiting');
  expect(failure('hs::wait_num_scopes about 0')).toContain('operator');
});
