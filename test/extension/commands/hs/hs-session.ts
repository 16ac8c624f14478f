import { testSession } from '../../../support/session';

const PROCEDURES = `
  proc dimension h {string index [hs::type $h] 3}
  proc bins h {hs::data_to_list [hs::[dimension $h]d_hist_bin_contents $h]}
  proc errors {h {sign p}} {hs::data_to_list [hs::[dimension $h]d_hist_errors $h $sign]}
  proc block {h args} {hs::[dimension $h]d_hist_block_fill $h {*}$args; return $h}
  proc line {contents args} {
    set n [llength $contents]
    block [hs::create_1d_hist 0 line T x n $n 0 $n] $contents {*}$args
  }
  proc plane {nx ny args} {block [hs::create_2d_hist 0 plane T x y n $nx $ny 0 $nx 0 $ny] {*}$args}
  proc cube {nx ny nz args} {
    block [hs::create_3d_hist 0 cube T x y z n $nx $ny $nz 0 $nx 0 $ny 0 $nz] {*}$args
  }
  proc titles ids {lmap id $ids {hs::title $id}}
`;

/** A session that has run `setUp`, with procedures that make and read histograms of unit bins. */
export function hsSession(setUp = '') {
  const session = testSession();
  session.hsx(PROCEDURES + setUp);
  return {
    ...session,
    bins: (id: string) => session.numbers(`bins ${id}`),
    errors: (id: string, sign = 'p') => session.numbers(`errors ${id} ${sign}`),
    /** The message of the error that a script must raise. */
    failure(script: string) {
      try {
        return `no error, but "${session.hsx(script)}"`;
      } catch (error) {
        return (error as Error).message;
      }
    },
  };
}
