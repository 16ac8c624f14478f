import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { declarer } from '../../../language/declare';
import { ExitRequest, Stopped } from '../../../language/errors';
import { integer, repeated, text } from '../../../language/parameters';
import { isComplete, PIC_BUILTINS } from '../../../language/pic';
import { decodeScript } from '../../../language/script-text';
import { asInteger } from '../../../language/word';
import { temporaryFolder } from '../../support/folders';
import { hasShared, sharedPath } from '../../support/outside';
import { picHarness } from './harness';

const declare = declarer('pic', 'Test');
const described = { summary: '', example: '' };

describe('what scripts print', () => {
  test.each([
    ['set v ( a b c )\ni = 2\necho $v[i] $v[$i] ${v}[0] $#v', 'c c a b c[0] 3'],
    ['v[2] = 7\necho $#v "<$v>"', '3 <  7>'],
    ['set p q\nset q 5\necho $[p] ${$p} $(p)s \\$p', '5 5 qs $p'],
    ["set x 1\necho it's $x", "it's 1"],
    ['set x 1\necho "a \'$x\' $x" $x;', "a '$x' 1 1;"],
    ["echo 'a'b c'd e'", "a b c'd e'"],
    ['x = 1 2 + 3\ny = 3*-x\nz = -1/0\nw = $z+1\necho $x $y $z $w', '15 -45 -inf -inf'],
    ['set word abc\nx = word+1\necho $x', '1'],
    ['E = 5\nx = 2*E\nend = 3\necho $x $end', '10 3'],
    ["t = 'two words' dropped\necho $#t $t", '1 two words'],
    ['x = floor(1e6*(erf(1)+j0(1)))\ny = randpm1()\necho $x $y', '1.6078980e+06 -0.5'],
    [
      'rpneval a 0 1 atan2 pi /\nrpneval b 1 3 sigmean -\nrpneval c -7.9 2 %\necho $a $b $c',
      '0.5 -1 -1',
    ],
    ['rpneval a 1 2 print +', '1 2'],
    ["set s 'a\\-b-c'\nvar2words s w -\necho $#w $w[0]", '2 a-b'],
    ['for x -0.3:0.35:0.1\necho $x\nend', '-0.3\n-0.2\n-0.1\n0\n0.1\n0.2\n0.3'],
    ['for x 0:2.1:0.7\necho $x\nend', '0\n0.7\n1.4'],
    ['n = 1000*1000\nfor i $n:1000002\necho $i\nend', '1000000\n1000001'],
    ['for i 3:0:-1\necho $i\nend\nforeach w ( )\necho $w\nend', ''],
    ['set v ( a b )\nforeach w v\nv[2] = 1\necho $w\nend', 'a\nb'],
    ['for i 0:3\nfor j 0:3\nbreakall\nend\necho no\nend\nbreak\necho $i $j', '0 0'],
    ['defscript s\nbreak\nendscript\nfor i 0:2\ns\necho $i\nend', '0\n1'],
    [
      'defscript s\nfor i 4:9\nreturn got $i\nend\necho no\nendscript\ns\necho "[$retstr]"',
      '[got 4]',
    ],
    ['defscript s uses $1\necho ${*} / $*\nendscript\ns a b\nlistscripts', 'sab / a b\ns  uses $1'],
    ['defscript sleep\necho mine\nendscript\nsleep\nclearscript sleep\nsleep 0', 'mine'],
    ['defscript s\nfor i 0:3\nstop\nend\nendscript\necho a\ns\necho b', 'a'],
    ['if ( 1 == 2 ) then\nif ( $no == 1 ) then\nendif\necho a\nelse\necho b\nendif # done', 'b'],
    ["alias show 'echo $x'\nset x 4\nshow cm\nalias echo echo >\necho a", '4 cm\n> a'],
    ['alias done end\nfor i 0:2\necho $i\ndone', '0\n1'],
    ['\uFEFF  # indented \\\r\necho a \\  \r\n# skipped\r\nb\r\necho\tlast', 'a b\nlast'],
    ['set v ( 1 2 )\nx = 1\nalias a b c\nlistvars\nlistalias', 'v (2 elements)\nx\na = b c'],
  ])('%j', (source, printed) => {
    expect(picHarness().run(source)).toBe(printed);
  });
});

describe('faults', () => {
  test.each([
    ['\necoh a', '2: unknown command "ecoh"; did you mean "echo"?', '-1'],
    ['x=3', '1: unknown command "x=3"; an assignment needs spaces around "="', '-1'],
    ['set mass 1\necho $mas', '2: unknown variable "mas"; did you mean "mass"?', '99'],
    ['set v ( a )\necho $v[1]', '2: "v" has no element 1: its size is 1', '99'],
    ['echo $1', '1: there is no argument $1: the script was given 0', '99'],
    ['echo ${a', '1: "${" has no closing "}"', '99'],
    ['echo $constructor', '1: unknown variable "constructor"', '99'],
    ['x = sqr(2)', '1: unknown function "sqr"; did you mean "sqrt"?', '98'],
    ['x = 2^3', '1: expected one of + - * / before "^3"', '98'],
    ['x = pow(2)', '1: pow takes 2 arguments, not 1', '98'],
    ['y = 1\nvarcexpoff\nx = y', '3: unknown variable "y"; after varcexpoff, write $y', '98'],
    ['rpneval x 1 +', '1: rpneval: "+" needs 2 on the stack, which holds 1', '98'],
    ['sleep', '1: sleep: wrong number of arguments: should be "sleep seconds"', '1'],
    ['set x a b', expect.stringContaining('set: several words need quotes'), '1'],
    ['v[1e9] = 1', '1: a vector holds at most 10000000 elements', '1'],
    ['exec absent', '1: exec: cannot read "absent.pic": no such file or directory', '1'],
    ['for i 0:3:0\nend', '1: for: a step of 0 never reaches 3', '91'],
    ['for i 3\nend', '1: for: expected first:end or first:end:step but got "3"', '91'],
    ['echo\nfor i 0:3\necho', '2: "for" has no "end"', '91'],
    ['if (1 == 1) then\nendif', expect.stringContaining('1: if: should be'), '92'],
    ['endscript', '1: "endscript" belongs to no "defscript"', '93'],
    ['defscript s\n\nx = y\nendscript\ns', '3: unknown variable "y"', '98'],
    [`x = ${'('.repeat(5000)}`, '1: the expression is nested more than 200 deep', '98'],
    ['for i 0:1\n'.repeat(5000), '1: blocks are nested more than 200 deep', '91'],
    [
      'set x a\nfor i 0:99\nset x $x$x$x$x$x\nend',
      expect.stringContaining('3: the line grows'),
      '99',
    ],
  ])('%#: $1', (source, message, status) => {
    const { fault, run } = picHarness();
    expect(fault(source)).toEqual(message);
    expect(run('echo $status')).toBe(status);
  });

  test('keepGoing reports each fault and runs the next line', () => {
    const { run, output } = picHarness();
    const source = 'for i 0:2\nnope\necho $status\nend\necho $status';
    expect(run(source, { keepGoing: true, firstLine: 10 })).toBe('-1\n-1\n0');
    expect(output.stderr).toBe('test.pic:11: unknown command "nope"\n'.repeat(2));
  });

  test('runaway recursion is reported once, even when keeping going', () => {
    const { run, output } = picHarness();
    expect(run('defscript s\ns\ns\nendscript\ns\necho on', { keepGoing: true })).toBe('on');
    expect(output.stderr).toMatch(/^test.pic:2: scripts are nested [^\n]*\n$/);
  });

  test('a file that runs itself ends in the same error', () => {
    const { fault } = picHarness(temporaryFolder({ 'self.pic': 'exec self' }));
    expect(fault('exec self')).toContain('nested too deeply');
  });

  test('an unclosed quote warns, and the earlier words run', () => {
    const { run, output } = picHarness();
    expect(run("echo a 'b c")).toBe('a');
    expect(output.stderr).toContain("test.pic:1: warning: a quote is never closed, so 'b c is");
  });

  test('Stop ends an empty endless loop, whatever keepGoing says', () => {
    const { run, state } = picHarness();
    state.safePointsLeft = 100;
    expect(() => run('for i 0:inf\nend', { keepGoing: true })).toThrow(Stopped);
    expect(run('break\necho $i')).toBe('98');
  });

  test('exitpiapp asks to exit', () => {
    expect(() => picHarness().run('exitpiapp 3', { keepGoing: true })).toThrow(new ExitRequest(3));
  });
});

describe('surroundings', () => {
  test('$v asks the interpreter first and ${v} the application; the environment is last', () => {
    const { run, application } = picHarness();
    application.set('v', 'theirs').set('h2.mean', '7');
    expect(run('echo $v\nset v mine\nset n 2\necho $v ${v} ${h$n.mean}')).toBe(
      'theirs\nmine theirs 7',
    );
    expect(run('echo "$PATH"')).toBe(process.env.PATH);
  });

  test('a fragment keeps the arguments of the script before it', () => {
    const { run } = picHarness();
    run('', { arguments: ['a b', 'c'] });
    expect(run('echo $# $2')).toBe('2 c');
  });

  test('files need no last newline, and a fault names the file that holds it', () => {
    const folder = temporaryFolder({ 'in.txt': 'a\r\n\r\nb', 'bad.pic': 'echo $0 $1\nnope' });
    const { run, output } = picHarness(folder);
    expect(run('forinfile l in.txt\necho "<$l>"\nend')).toBe('<a>\n<>\n<b>');
    expect(run('exec bad 1', { keepGoing: true })).toBe('bad.pic 1');
    expect(output.stderr).toContain(`${folder}/bad.pic:2: `);
  });

  test('readstdin, autoiniranf, tracing and timing', () => {
    const { run, input, output, state } = picHarness();
    input.push('one line');
    expect(run('readstdin a\nreadstdin b\necho $status $a\nautoiniranf')).toBe('1 one line');
    expect(state.reseeds).toBe(1);
    run('traceon\nx = 1\ntraceoff\ntimingon\ny = 2\ntimingoff\nz = 3');
    expect(output.stderr).toMatch(/^\+ x = 1\n\+ traceoff\n\d+\.\d{3} s: y = 2\n$/);
  });

  test('an application command gets its words, and its result goes to $retval', () => {
    const { run, fault, define } = picHarness();
    const parameters = { n: integer('') };
    define(declare({
      name: 'twice',
      ...described,
      parameters,
      run: ({ n }) => [asInteger(2 * n), n],
    }));
    expect(run('twice 1e+06\necho $retval[0] $retval[1]')).toBe('2000000 1e+06');
    expect(fault('\ntwice x')).toBe('2: twice: n: expected an integer but got "x"');
    expect(run('listcommands')).toContain('twice');
    expect(run('help twice')).toContain('twice n');
  });

  test.each([
    ['c-code', 'code $x   f("a  b", $x);', '1|f("a  b", 1);'],
    ['script', 'code $x puts "$x" ; puts \'', '1|puts "$x" ; puts \''],
    ['script', 'code "a b" "puts $x"', 'a b|puts $x'],
    ['script', 'code a', 'a|'],
  ])('a last %s parameter takes the rest of %j', (role, line, expected) => {
    const { interpreter, define } = picHarness();
    const parameters = { first: text(''), rest: repeated(text('', role)) };
    const run = ({ first, rest }) => `${first}|${rest.join('|')}`;
    define(declare({ name: 'code', ...described, parameters, run }));
    expect(interpreter.run({ source: `x = 1\n${line}`, file: 'test.pic' })).toBe(expected);
  });

  test('a command may run the interpreter again', () => {
    const { interpreter, run, define } = picHarness();
    const inner = () => interpreter.run({ source: 'echo $1\nbreak\nreturn', file: 'inner' });
    define(declare({ name: 'again', ...described, parameters: {}, run: inner }));
    expect(run('defscript s\nfor i 0:2\nagain\nend\nendscript\ns a')).toBe('a\na');
  });
});

test.each([
  ['echo a', true],
  ['echo a \\', false],
  ['for i 0:3\n if ( a == b ) then\n endif', false],
  ['for i 0:3\nend', true],
  ['endif', true],
])('isComplete(%j) is %s', (source, expected) => {
  expect(isComplete(source)).toBe(expected);
});

test.each(PIC_BUILTINS)('the example of $name runs, and uses it', ({ name, example }) => {
  expect(picHarness(temporaryFolder()).fault(example, { arguments: [] })).toMatch(
    /^no fault$|exit 0$/,
  );
  expect(example.split(/\s+/)).toContain(name);
});

describe.skipIf(!hasShared)('output recorded from the original', () => {
  const names = hasShared ? fs.readdirSync(sharedPath('cases/pic')) : [];
  test.each(names.filter((name) => name.endsWith('.pic')))('%s', (name) => {
    const path = sharedPath('cases/pic', name);
    const { run, output } = picHarness(temporaryFolder());
    run(decodeScript(fs.readFileSync(path)));
    // The last digit of a function's value depends on the mathematics library.
    const rounded = (text: string) =>
      text.replace(/\d\.\d{13,}e\S+/g, (n) => Number(n).toPrecision(14));
    expect(rounded(output.stdout)).toBe(
      rounded(fs.readFileSync(path.replace(/pic$/, 'out'), 'utf8')),
    );
  });
});
