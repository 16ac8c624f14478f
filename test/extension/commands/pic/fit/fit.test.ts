import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { UNMONITORED } from '../../../../../extension/compute/monitor';
import { Stopped } from '../../../../../language/errors';
import { hasPythonModule, hasShared, sharedPath, SYSTEM_PYTHON } from '../../../../support/outside';
import { testSession } from '../../../../support/session';

const SPECTRUM = `newvec v 4000 x<1000?5+0.2*GauRand():-3*log(drand01()) nodisp
newh1d h 0 12 60
projh1d h v val ! ! nodisp`;

const close = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

function fitting(script = '', files = {}) {
  const session = testSession(files);
  session.pic(script);
  const result = (name: string) => Number(session.pic(`echo \${fit.${name}}`));
  return { ...session, result };
}

/** A histogram whose bins are 2 wide. */
function withContents(contents: string) {
  const session = fitting();
  session.hsx(`hs::1d_hist_block_fill [hs::create_1d_hist 1 h home x n 4 0 8] {${contents}}`);
  return session;
}

describe('conventions', () => {
  test('counts are fitted by likelihood, and a constant is the height of the bins', () => {
    const { pic, result } = withContents('0 1 0 3');
    expect(pic('fit h pol0')).toContain('Likelihood chi-square 6.592 for 3 degrees of freedom');
    expect(['a0', 'a0.error', 'yield1', 'yield1.error', 'ndof'].map(result)).toEqual(
      close([1, 0.5, 4, 2, 3]),
    );
  });

  test.each([
    ['method=L2', 1, '2 empty bins included'],
    ['method=L2 empty=skip', 2, '2 empty bins left out'],
    ['method=ls', 2, '2 empty bins left out'],
    ['method=ls empty=use', 2 / 3, '2 empty bins included'],
    ['method=ml', 1, 'extended likelihood'],
  ])('%s', (options, constant, words) => {
    const { pic, result } = withContents('0 2 0 2');
    expect(pic(`fit h pol0 ${options}`)).toContain(words);
    expect(result('a0')).toBeCloseTo(constant, 5);
  });

  test('the yields add up to the entries in the range', () => {
    const { pic, result } = fitting(`${SPECTRUM}\nfit h gauss+exp quiet`);
    expect(result('yield1') + result('yield2')).toBeCloseTo(Number(pic('echo ${h.ndata}')), 1);
    expect(result('yield2.error')).toBeCloseTo(result('norm.error'), 3);
    expect(Math.abs(result('area') - 1000)).toBeLessThan(4 * result('area.error'));
    expect(pic('echo ${fit.status} ${fit.names}')).toBe('good area mean sigma norm slope');
  });

  test('a line through points with errors has the errors of the closed form', () => {
    const files = { 'p.csv': 'x,y,e\n-1,1,0.5\n0,3,0.5\n1,4,0.5\n9,0,0.5\n' };
    const { result } = fitting('open p.csv t\nfit t.y%x pol1 errors=e cut=x<5 quiet', files);
    const wanted = { a0: 8 / 3, a1: 1.5, 'a1.error': 0.5 / Math.SQRT2, chi2: 2 / 3, ndof: 1 };
    for (const [name, value] of Object.entries(wanted)) expect(result(name)).toBeCloseTo(value, 5);
  });

  test('events give their mean and deviation, and a test of the fit', () => {
    const { pic, result } = fitting(
      'newvec v 2000 3+GauRand() nodisp\nfit v.val gauss range=-9:15 quiet',
    );
    expect(result('mean')).toBeCloseTo(Number(pic('echo ${v.mean}')), 4);
    expect(result('mean.error')).toBeCloseTo(result('sigma') / Math.sqrt(2000), 5);
    expect(result('prob')).toBeGreaterThan(0.001);
    pic('fit v.val cauchy quiet');
    expect(result('prob')).toBeLessThan(1e-9);
  });

  test('a small sample is not taken as cut at its extremes, but a cut one is', () => {
    const { pic, result } = fitting('newvec v 3000 GauRand() nodisp', {
      's.csv': 'x\n1\n2\n3\n4\n5\n',
    });
    expect(pic('open s.csv t\nfit t.x gauss')).toContain('with no limits');
    expect(['area', 'mean', 'sigma'].map(result)).toEqual(
      [5, 3, Math.SQRT2].map((value) => expect.closeTo(value, 2)),
    );
    expect(pic('fit v.val gauss cut=val>-0.5')).not.toContain('with no limits');
    expect(Math.abs(result('mean'))).toBeLessThan(4 * result('mean.error'));
  });

  test('a background that falls below 0 adds nothing there to its yield', () => {
    const { result } = fitting(
      'newvec v 400 2*(1-sqrt(drand01())) nodisp\nfit v.val pol1 range=0:10 bins=200 quiet',
    );
    expect(result('yield1') / 400).toBeCloseTo(1, 2);
  });

  test('weights are fitted by least squares', () => {
    const { pic, result } = fitting(SPECTRUM);
    expect(pic('fit v.val gauss+exp range=0,12 bins=60 weight=0.5')).toContain('(ls) on 60 bins');
    expect(Math.abs(result('area') - 500)).toBeLessThan(4 * result('area.error'));
  });

  test('a vector is fitted against its index, and a profile by its means', () => {
    const { pic, result } = fitting(
      'newvec v 30 4*exp(-x/7)+1 nodisp\nfit v a*exp(-x/tau)+c quiet',
    );
    expect(['a', 'tau', 'c'].map(result)).toEqual(close([4, 7, 1]));
    pic('newprof p -0.5 29.5 10\nprojprof p v n 2*n+1 ! ! nodisp\nfit p pol1 quiet');
    expect(['a0', 'a1'].map(result)).toEqual(close([1, 2]));
  });

  test('functions of hs and formulas join in a sum', () => {
    const { hsx, pic, result } = fitting(SPECTRUM);
    hsx('hs::function gauss copy line; hs::function line configure -parameters {n m s}');
    pic('fit h line+a*exp(-x/tau) quiet');
    expect([result('m'), result('tau') / 10]).toEqual([
      expect.closeTo(5, 1),
      expect.closeTo(0.3, 1),
    ]);
  });
});

describe('options', () => {
  test('fix, bounds and range', () => {
    const { pic, result } = fitting(SPECTRUM);
    const report = pic('fit h gauss+exp fix=sigma:0.25 mean=5.1:6 range=2:9');
    expect(['sigma', 'sigma.error', 'mean', 'points'].map(result)).toEqual(
      close([0.25, 0, 5.1, 35]),
    );
    expect(report).toMatch(/mean .* at bound/);
  });

  test('a start says which peak is which', () => {
    const { pic, result } = fitting('newvec v 3000 (x<600?2:8)+0.2*GauRand() nodisp');
    pic('fit v.val gauss+gauss mean1=8 quiet');
    expect([result('mean1'), result('mean2')].map(Math.round)).toEqual([8, 2]);
  });

  test('MINOS gives the interval of a Poisson mean', () => {
    const { pic, result } = withContents('0 1 0 3');
    pic('fit h pol0 minos quiet');
    for (const end of ['lower', 'upper']) {
      const mean = 1 + result(`a0.${end}`);
      expect(8 * (mean - 1 - Math.log(mean))).toBeCloseTo(1, 2);
    }
  });

  test('a quiet fit still warns when it is not good', () => {
    const { pic, output } = fitting(SPECTRUM);
    expect(pic('fit h a*b*exp(-x/3) quiet\necho ${fit.status}')).toBe('doubtful');
    expect(output.stderr).toContain('is not good');
  });
});

describe('drawing', () => {
  test('the curve joins a plot of the data, in place of an earlier one', () => {
    const { session } = fitting(
      `${SPECTRUM}\nzone 2 1\ndisp h\nfit h exp quiet\nfit h gauss+exp quiet logy`,
    );
    const { pads = [] } = session.windows.current?.description ?? {};
    expect(pads.map(({ displays }) => displays.length)).toEqual([2]);
    const [pad] = session.windows.current?.figure(UNMONITORED, 'export').pads ?? [];
    expect(pad.y.scale).toBe('log');
  });

  test('nodisp opens no window', () => {
    expect(fitting(`${SPECTRUM}\nfit h exp quiet nodisp`).session.windows.all()).toEqual([]);
  });
});

test.each([
  ['fit h guass+exp', 'unknown function "guass"; did you mean "gauss"?'],
  ['fit h gauss*exp', 'does not depend on x'],
  ['fit h a*x^2', 'pow'],
  ['fit h a*x+', 'in the formula'],
  ['fit h a*x*y', 'the data are 1-D'],
  ['fit h a*sqrt(-1-x*x)', 'is undefined'],
  ['fit h power', 'needs a range above 0'],
  ['fit h gauss meen=3', 'no parameter "meen"; did you mean "mean"?'],
  ['fit h gauss fix=mean', 'needs a value'],
  ['fit h gauss mean=1 mean=2:3', 'outside its bounds'],
  ['fit h gauss minso', 'did you mean "minos"?'],
  ['fit h gauss range=5:1', '5 is not below 1'],
  ['fit h gauss range=20:30', 'no data'],
  ['fit h gauss range=0:5,0:5', 'the range has 2 axes'],
  ['fit h gauss cut=x>1', 'cut= does not apply'],
  ['fit v.val gauss cut=0', 'no data'],
  ['fit v.1 gauss', 'all the data lie at 1'],
  ['fit v.val gauss method=ls', 'ls'],
  ['fit nothing gauss', 'nothing'],
  ['echo ${fit.mean}', 'run fit first'],
  ['fit h exp quiet\necho ${fit.slop}', 'did you mean "slope"?'],
])('%s is refused', (line, message) => {
  expect(() => fitting(SPECTRUM).pic(line)).toThrow(message);
});

test('a fit can be stopped, and then leaves no results', () => {
  const { pic, stopAfter } = fitting(`${SPECTRUM}\nfit h exp quiet`);
  stopAfter(50);
  expect(() => pic('fit h gauss+exp')).toThrow(Stopped);
  expect(() => pic('echo ${fit.slope}')).toThrow('no fit');
});

const IMINUIT = `
import json, sys, numpy as np
from iminuit import Minuit
from scipy.integrate import quad
from scipy.special import voigt_profile
m = np.genfromtxt(sys.argv[1], delimiter=',', names=True)['M']
low, high = m.min(), m.max()
def cost(area, mean, sigma, width, norm, slope):
    peak = lambda x: area * voigt_profile(x - mean, sigma, width / 2)
    rest = norm * slope * np.exp(slope * (m - low)) / np.expm1(slope * (high - low))
    return quad(peak, low, high, points=[mean])[0] + norm - np.log(peak(m) + rest).sum()
fit = Minuit(cost, area=9000, mean=91, sigma=1.3, width=2.8, norm=1500, slope=-0.05)
fit.errordef = 0.5
fit.tol = 0.001
fit.migrad().hesse()
print(json.dumps({name: [fit.values[name], fit.errors[name]] for name in fit.parameters}))
`;

test.skipIf(!hasShared || !hasPythonModule('iminuit'))(
  'the Z peak agrees with iminuit',
  () => {
    const file = sharedPath('data', 'csv', 'Zmumu_Run2011A_masses.csv');
    const { result } = fitting(`open ${file} z\nfit z.M voigt+exp quiet nodisp`);
    const printed = execFileSync(SYSTEM_PYTHON, ['-c', IMINUIT, file], { encoding: 'utf8' });
    const theirs = Object.entries<number[]>(JSON.parse(printed));
    expect(theirs).toHaveLength(6);
    for (const [name, [value, error]] of theirs) {
      expect(Math.abs(result(name) - value) / error, name).toBeLessThan(0.05);
      expect(Math.abs(result(`${name}.error`) - error) / error, name).toBeLessThan(0.05);
    }
  },
  120_000,
);

describe('awkward fits', () => {
  test.each([
    ['a*exp(-pow((x-m)/s,2)/2)', 's=-1'],
    ['a/s*exp(-pow((x-m)/s,2)/2)', 's=-1'],
  ])('the width of %s is positive, and the mean keeps its sign', (formula, start) => {
    const { result } = fitting(
      `newvec v 2000 GauRand()-3 nodisp\nfit v.val ${formula} bins=30 ${start} quiet`,
    );
    expect(result('s')).toBeCloseTo(1, 1);
    expect(result('m')).toBeCloseTo(-3, 0);
    expect(result('a')).toBeGreaterThan(0);
  });

  test('a lone Gaussian with far outliers gives the mean of the events', () => {
    const { pic, result } = fitting(
      'newvec v 200 x<2?100*(x+1):5+GauRand() nodisp\nfit v.val gauss quiet',
    );
    expect(result('converged')).toBe(1);
    expect(result('mean')).toBeCloseTo(Number(pic('echo ${v.mean}')), 2);
  }, 60_000);

  test('method=ml says that it is run as eml', () => {
    const { pic, output } = withContents('1 2 3 2');
    pic('fit h pol0 method=ml');
    expect(output.stderr).toContain('ml is run as eml');
  });

  test('more parameters than bins leave no degrees of freedom', () => {
    expect(withContents('1 2 3 2').pic('fit h pol5')).toContain('0.000 for no degrees of freedom');
  });

  test('tiny yields keep their digits', () => {
    const { pic } = fitting('newvec v 400 GauRand() nodisp');
    expect(pic('fit v.val pol0 bins=1 weight=1e-30')).toMatch(/pol0 +4\.000e-28 +2\.00e-29/);
  });
});
