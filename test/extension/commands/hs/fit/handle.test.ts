import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../../extension/compute/monitor';
import { Stopped } from '../../../../../language/errors';
import { testSession } from '../../../../support/session';

const PEAK = `
  set h [hs::create_1d_hist 1 Peak Demo mass events 8 0 4]
  hs::1d_hist_block_fill $h {3 12 41 77 80 47 15 2}
  set f [hs::fit $h gauss -verbose -1 -parameters {{area 130 5 variable {}} {mean 2 0.1 variable {}} {sigma 0.6 0.1 variable {}}}]`;

const LINE = `
  set t [hs::create_ntuple 2 Line Demo {x v e}]
  hs::fill_ntuple $t {0 1.1 0.2  1 2.9 0.2  2 5.2 0.2  3 6.8 0.2  4 9.1 0.2}
  set f [hs::fit [list $t -x x -v v -e e] linear_1d -verbose -1]`;

function sessionWith(script: string) {
  const session = testSession();
  session.hsx(script);
  return session;
}

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe('results', () => {
  test('a fit gives values, errors, the matrix and the status', () => {
    const { hsx, numbers } = sessionWith(`${LINE}; $f fit`);
    const error = Math.sqrt(0.004);
    expect(numbers('$f parameter a cget -errinfo')).toEqual(
      near([error, -error, error, Math.sqrt(2 / 3)]),
    );
    expect(numbers('$f cget -emat')).toEqual(near([0.004, -0.008, -0.008, 0.024]));
    expect(numbers('$f cget -ministat')).toEqual(near([2.675, 0, 1, 2, 2, 3]));
    expect(numbers('$f parameter a cget -step')).toEqual(near([error]));
    expect(hsx('list [$f cget -complete] [$f cget -good] [llength [$f info]]')).toBe('1 1 16');
  });

  test('an area is entries times bin width', () => {
    const { numbers } = sessionWith(`${PEAK}; $f configure -method eml; $f fit`);
    expect(numbers('$f subset 0 stats fit sum')).toEqual(near([277], 3));
    expect(numbers('$f parameter area cget -value')[0]).toBeCloseTo(277 / 2, 0);
  });

  test('a mapping carries errors to the parameters of the fit', () => {
    const { numbers } = sessionWith(`${LINE}
      $f function linear_1d configure -map {double twice = 2 * %a; a = twice; b = %1 + (7 %% 4);}
      $f fit`);
    expect(
      numbers(
        'list [$f parameter a cget -value] [$f parameter a cget -error] [$f parameter b cget -value]',
      ),
    ).toEqual(near([0.995, Math.sqrt(0.001), -1.96]));
    expect(numbers('$f function linear_1d cget -parvalues')).toEqual(near([1.99, 1.04]));
  });

  test('a second copy of the data, or a weight of 2, shrinks errors alike', () => {
    const { numbers } = sessionWith(`${LINE}; set g [$f copy]
      $f subset add [list $t -x x -v v -e e] -functions linear_1d; $f fit
      $g subset 0 configure -weight 2; $g fit`);
    expect(numbers('list [$f parameter a cget -error] [$g parameter a cget -error]')).toEqual(
      near([Math.sqrt(0.002), Math.sqrt(0.002)]),
    );
  });

  test('a fit reads the data as they are then', () => {
    const { numbers } = sessionWith(`${LINE}; $f fit; hs::fill_ntuple $t {5 11 0.2}; $f fit`);
    expect(numbers('$f subset 0 cget -points')).toEqual([6]);
  });

  test('repeated parameter names get a number', () => {
    const { hsx } = sessionWith(`${PEAK}; set f [hs::fit $h {gauss cauchy}]`);
    expect(hsx('$f parameter list')).toBe('area mean sigma area_2 peak hwhm');
  });

  test('fitvalues takes the model at the centres of bins', () => {
    const { numbers } = sessionWith(PEAK);
    const wanted = numbers('hs::function gauss eval {x 1.75} {area 130} {mean 2} {sigma 0.6}');
    expect(numbers('hs::1d_hist_bin_value [$f subset 0 fitvalues 2 m Demo 0] 3')).toEqual(
      near(wanted),
    );
  });

  test('the model fills histograms and ntuples', () => {
    const { numbers } = sessionWith(`${LINE}; $f parameter a set 2; $f parameter b set 1
      $f subset 0 plotfit [set h [hs::create_1d_hist 3 m Demo x y 2 0 2]]
      $f subset 0 plotfit [list [set c [hs::create_ntuple 4 c Demo {x y}]] {0 1 3}]`);
    expect(numbers('hs::data_to_list [hs::1d_hist_bin_contents $h]')).toEqual([2, 4]);
    expect(numbers('hs::data_to_list [hs::ntuple_contents $c]')).toEqual([0, 1, 0.5, 2, 1, 3]);
    expect(
      numbers('hs::data_to_list [hs::row_contents [$f subset 0 fitvalues 5 r Demo 1] 0]'),
    ).toEqual(near([0, 0.1]));
  });

  test.each([
    ['', '1.0', 'included'],
    ['-emptybins 0', '2.0', 'left out'],
  ])('empty bins with "%s" give %s', (option, level, words) => {
    const { hsx, output } =
      sessionWith(`set h [hs::create_1d_hist 1 d Demo x n 4 0 4]; hs::1d_hist_block_fill $h {0 2 0 2}
      set f [hs::fit [list [list $h ${option}]] const -method L2]; $f fit`);
    expect(hsx('format %.1f [$f parameter c cget -value]')).toBe(level);
    expect(output.stdout).toContain(`2 empty bins ${words}`);
  });

  test('a fit that is cut short is not complete, and says so', () => {
    const { hsx, output } = sessionWith(`${PEAK}; $f fit 1; $f print`);
    expect(hsx('list [$f cget -complete] [$f cget -status] [$f cget -good]')).toBe('0 error 0');
    expect(output.stdout).toContain('NOT CONVERGED');
    expect(output.stderr).toContain('limit on calls');
  });

  test('simulated tests follow the seed, and report their progress', () => {
    const { numbers, output } = sessionWith(`${PEAK}; $f fit`);
    const run = (name) => numbers(`hs::random_init 4; $f goodness ${name} 20 1`)[0];
    for (const name of ['ksmc', 'multires']) expect(run(name)).toBe(run(name));
    expect(output.stdout).toContain('20 of 20');
  });
});

describe('the life of a handle', () => {
  test('callbacks run at the global level, with the handle and the type', () => {
    const { hsx } =
      sessionWith(`${LINE}; foreach type {complete lostsync destruct} {$f callback add $type {lappend log}}
      proc work f {$f fit; $f configure -title new; $f parameter a set 1; $f parameter a set 2; $f delete}; work $f`);
    expect(hsx('string map [list $f F] $log')).toBe('F complete F lostsync F destruct');
  });

  test('it follows a rename, and frees its functions when its command goes', () => {
    const { hsx } = sessionWith(`${LINE}; rename $f line`);
    expect(hsx('namespace tail [line]')).toBe('line');
    expect(hsx('rename line {}; hs::function linear_1d cget -refcount')).toBe('0');
  });

  test('a script that names its handle can run twice', () => {
    const { session, hsx } = testSession();
    const script = {
      source: `${PEAK}; hs::fit $h cauchy -name mine`,
      file: 'twice.hsx',
      arguments: [],
    };
    session.run('hsx', script);
    session.run('hsx', script);
    expect(hsx('hs::function cauchy cget -refcount')).toBe('1');
  });

  test('a stopped fit changes nothing', () => {
    const { hsx, stopAfter } = sessionWith(PEAK);
    const before = hsx('$f info');
    stopAfter(10);
    expect(() => hsx('$f fit')).toThrow(Stopped);
    expect(hsx('$f info')).toBe(before);
  });

  test.each([
    ['$f fitt', 'did you mean "fit"'],
    ['$f parameter sigm set 1', 'did you mean "sigma"'],
    ['$f parameter mean configure -value 3 -bounds {2 1}', 'min < max'],
    ['$f parameter add mean', 'already'],
    ['$f parameter mean cget -error', 'has not been run'],
    ['$f configure -title x -errdef 0', 'positive'],
    ['$f subset 0 configure -weight 2 -filter {x >}', '-filter'],
    ['$f subset 0 configure -functions {cauchy nothing}', 'no function has the tag'],
    ['$f subset 0 configure -normregion {0 1 5}', 'unbinned'],
    ['$f subset 0 stats', 'subset 0 stats what quantities'],
    ['$f subset 3 info', 'no subset 3'],
    ['$f subset add [list $h -x mass]', 'no columns'],
    ['$f function add cauchy -params {{width 1}}', 'no parameter "width"'],
    ['$f function add gauss', 'already'],
    ['$f goodness chisq', 'has not been run'],
    ['$f tune', 'interactive fit panel'],
    ['hs::fit $h cauchy -mapping {{gauss null}}', 'not among the functions'],
    ['hs::fit $h cauchy -parameters {{a 1}}', '{name value step state bounds}'],
    ['hs::fit {} cauchy', 'at least one dataset'],
  ])('%s is refused, and changes nothing', (call, message) => {
    const { hsx } = sessionWith(PEAK);
    const state = () => hsx('list [$f info] [hs::function cauchy cget -refcount]');
    const before = state();
    expect(() => hsx(call)).toThrow(message);
    expect(state()).toBe(before);
  });

  test.each([
    ['$f function gauss configure -mapping {area = %aera;}', 'did you mean "area"'],
    ['$f parameter sigma delete', 'needs 3 parameters'],
    ['hs::delete $h', 'has been deleted'],
  ])('after %s a fit is refused', (change, message) => {
    expect(() => sessionWith(`${PEAK}; ${change}; $f fit`)).toThrow(message);
  });
});

describe('pictures', () => {
  const padsOf = ({ session }) => session.windows.current.figure(UNMONITORED, 'export').pads;

  test('show draws the curve over the data, in a multiplot that can be shown again', () => {
    const session = sessionWith(`${PEAK}; $f fit; set plots [$f show]`);
    expect(padsOf(session)[0].layers).toHaveLength(2);
    session.hsx('hs::multiplot [lindex $plots 0] show clear');
    expect(padsOf(session)[0].layers).toHaveLength(2);
  });

  test('contours draws each level, and gives an overlay', () => {
    const session = sessionWith(
      `${PEAK}; $f fit; hs::overlay [$f contours area sigma -levels {1 2} -plotpoints 8 -show 0] show`,
    );
    expect(padsOf(session)[0].layers.length).toBeGreaterThanOrEqual(2);
  });

  test('the manual covers the operations of subsets, functions and parameters', () => {
    const { output } = sessionWith('hs::fit_manual');
    for (const call of ['$f subset number plotfit', '$f function add', '$f parameter name set']) {
      expect(output.stdout).toContain(call);
    }
  });
});

describe('honesty', () => {
  test.each([
    ['eml', '{40 90 40 10} {20 30 20 10}', '0'],
    ['eml', '{2 8 6 0} {1.4 2.8 2.4 1}', '1'],
    ['chisq', '{-2 8 6 3}', '0'],
  ])('%s on the bins %s has -good %s', (method, contents, good) => {
    const { hsx } = sessionWith(`
      set h [hs::create_1d_hist 1 Bins Demo x n 4 0 4]
      hs::1d_hist_block_fill $h ${contents}
      set f [hs::fit $h const -method ${method} -verbose -1]
      $f fit`);
    expect(hsx('$f cget -good')).toBe(good);
    expect(hsx('$f cget -doubts').includes('for counts')).toBe(good === '0');
  });

  test('errors name hs::fit, and not the made-up name of the handle', () => {
    const { hsx } = sessionWith(`${PEAK}; catch {$f nosuch} message`);
    expect(hsx('set message')).toMatch(/^hs::fit handle: unknown operation "nosuch"/);
  });
});
