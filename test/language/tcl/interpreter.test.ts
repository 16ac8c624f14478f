import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { declarer } from '../../../language/declare';
import { ExitRequest, Stopped, UserError } from '../../../language/errors';
import { integer } from '../../../language/parameters';
import { asInteger } from '../../../language/word';
import { temporaryFolder } from '../../support/folders';
import { testInterpreter, TIERS } from './support';

function define(tcl, name, invoke) {
  tcl.define({ info: { name }, invoke });
}

describe('declared commands', () => {
  it('live in namespaces that export them', () => {
    const { tcl, run } = testInterpreter();
    define(tcl, 'hs::answer', () => asInteger(42));
    expect(run('package require hs 1.0; namespace import hs::*; answer')).toBe('42');
    tcl.undefine('hs::answer');
    expect(run('info commands answer')).toBe('');
  });

  it('give results that keep their type', () => {
    const { tcl, run } = testInterpreter();
    define(tcl, 'all', () => [
      2,
      asInteger(2),
      2n ** 64n,
      true,
      undefined,
      'a b',
      Float64Array.of(1, 0.5, NaN),
    ]);
    expect(run('all')).toBe('2.0 2 18446744073709551616 1 {} {a b} {1.0 0.5 NaN}');
  });

  it.each(TIERS)(
    'get binary strings that went through variables, lists and dicts (%s)',
    (_, hotRuns) => {
      const { tcl, run } = testInterpreter({ hotRuns });
      define(
        tcl,
        'floats',
        ([word]) => word.bytes() && Array.from(new Float32Array(word.bytes().buffer)),
      );
      run(
        'set b [binary format f2 {1 2}]; lappend l $b; dict set d k $l; append c $b $b; set a(1) $b',
      );
      expect(run('floats [lindex [dict get $d k] 0]')).toBe('1.0 2.0');
      expect(run('list [floats $c] [floats "$a(1)$b"]')).toBe(
        '{1.0 2.0 1.0 2.0} {1.0 2.0 1.0 2.0}',
      );
      expect(run('floats [string range $b 4 end]')).toBe('2.0');
      expect(run('floats abcd')).toBe('');
      define(tcl, 'inner', ([list]) => list.list()[0].bytes().length);
      expect(run('inner $l')).toBe('8.0');
    },
  );

  it('fail under their own name, as errors that can be caught', () => {
    const { tcl, outcome } = testInterpreter();
    const command = declarer(
      'hsx',
      'Test',
    )({ name: 'hs::half', parameters: { n: integer('') }, run: ({ n }) => n / 2 });
    tcl.define({ info: command, invoke: (words) => command.invoke(words, undefined) });
    expect(outcome('hs::half x')).toBe('!! hs::half: n: expected an integer but got "x"');
    expect(outcome('hs::half')).toBe('!! wrong # args: should be "hs::half n"');
  });

  it("may run scripts in their caller's scope or in one of their own", () => {
    const { tcl, run, failure } = testInterpreter();
    define(tcl, 'callback', ([script]) => tcl.evaluate(script.text()).text());
    define(tcl, 'formula', ([expression]) =>
      tcl.inLocalScope(() => {
        tcl.setVariable('x', 3);
        return tcl.evaluateExpression(expression.text()).number();
      }),
    );
    expect(run('proc f {x} {list [callback {incr x}] [formula {$x * 2}] $x}; f 1')).toBe('2 6.0 2');
    expect(failure('proc g {} {\n  error deep\n}\ncallback g')).toBe('test.hsx:2: deep');
    expect(() => tcl.call(['break'])).toThrow(UserError);
  });
});

describe.each(TIERS)('an uncaught error (%s)', (_, hotRuns) => {
  const failure = (source, details) => testInterpreter({ hotRuns }).failure(source, details);

  it('points at the innermost command', () => {
    const source =
      'proc f {} {\n  foreach x {1} {\n    if {$x} {\n      list \\\n a; set y [\nerror no]}}}\nf';
    expect(failure(source)).toBe('test.hsx:6: no');
    expect(failure('switch a {\n b {}\n a {\n  error no}}', { firstLine: 10 })).toBe(
      'test.hsx:13: no',
    );
    expect(failure('\nset s "\\n\\nerror no"\neval $s')).toBe('test.hsx:3: no');
    expect(failure('proc f {} {\nwhile {$nothing} {}}\nf')).toMatch(/^test.hsx:2: can't read/);
    expect(failure('\nreturn -code error no')).toBe('test.hsx:2: no');
    expect(failure('\nif 1 {\nbreak}')).toBe('test.hsx:3: invoked "break" outside of a loop');
    expect(failure('set a 1\nif 1 {\nset b')).toBe('test.hsx:2: missing close-brace');
  });

  it('points into a sourced file', () => {
    const folder = temporaryFolder({ 'lib.tcl': '\uFEFFproc f {} {\r\n  nosuch\r\n}\r\n' });
    expect(testInterpreter({ hotRuns, folder }).failure('source lib.tcl; f')).toBe(
      'lib.tcl:2: invalid command name "nosuch"',
    );
  });

  it('names what may have been meant, which catch does not see', () => {
    expect(failure('lapend a 1')).toBe(
      'test.hsx:1: invalid command name "lapend"; did you mean "lappend"?',
    );
    expect(failure('set energy 1; puts $enrgy')).toMatch(
      /no such variable; did you mean "energy"\?$/,
    );
    expect(failure('set n 1; proc f {} {puts $n}; f')).toMatch(/add "global n"$/);
    expect(failure('expr {sqr(2)}')).toMatch(/did you mean "sqrt"\?$/);
    expect(failure('string lenght a')).toMatch(/did you mean "length"\?$/);
    expect(testInterpreter({ hotRuns }).outcome('lapend')).toBe('!! invalid command name "lapend"');
  });
});

describe.each(TIERS)('Stop and exit (%s)', (_, hotRuns) => {
  it.each([
    'while 1 {catch {while 1 {}}}',
    'try {for {} 1 {} {}} on error {} {} finally {set cleaned 1}',
    'proc f {} {tailcall f}; f',
    'proc tick {} {after 0 tick}; tick; vwait never',
    'time {} 1000000000',
  ])('Stop ends %s', (script) => {
    const { run, host } = testInterpreter({ hotRuns, budget: 300 });
    expect(() => run(`proc main {} {${script}}; main`)).toThrow(Stopped);
    host.budget = Infinity;
    expect(run('info level')).toBe('0');
  });

  it.skipIf(process.platform === 'win32')('Stop ends a program that the script waits for', () => {
    const { run } = testInterpreter({ hotRuns, budget: 25 });
    expect(() => run('exec sleep 600')).toThrow(Stopped);
  });

  it('exit passes through catch, and open files are written', () => {
    const folder = temporaryFolder();
    const { run } = testInterpreter({ hotRuns, folder });
    expect(() => run('puts [open out.txt w] kept; catch {exit 3}')).toThrow(new ExitRequest(3));
    expect(fs.readFileSync(path.join(folder, 'out.txt'), 'utf8')).toMatch(/^kept/);
  });
});

describe('a run', () => {
  it('has arguments, a name, and the standard channels of the host', () => {
    const { run, output } = testInterpreter({ input: ['5 µm', 'rest'] });
    const source =
      '#!/bin/sh\nputs "$argc $argv [info script] [gets stdin]"; puts -nonewline stderr [read stdin]';
    run(source, { arguments: ['a b', 'c'] });
    expect(output).toEqual({ stdout: '2 {a b} c test.hsx 5 µm\n', stderr: 'rest\n' });
    expect(run('set argc')).toBe('2');
  });

  it('cannot delete the global namespace, and with it every command', () => {
    expect(testInterpreter().outcome('namespace delete {}')).toBe(
      '!! the global namespace cannot be deleted',
    );
  });

  it('can keep going after errors', () => {
    const { run, output } = testInterpreter();
    expect(run('error one\nset a 2', { keepGoing: true })).toBe('2');
    expect(output.stderr).toBe('test.hsx:1: one\n');
  });

  it('reports an error in a timer and goes on', () => {
    const { run, output } = testInterpreter();
    expect(run('after 0 {error late}; after 0 {set d 1}; vwait d; set d')).toBe('1');
    expect(output.stderr).toMatch(/^late\n/);
    expect(() => run('vwait never')).toThrow('would wait forever');
  });

  it.each([
    ['package require Tk', 'Tk'],
    ['button .b', 'Tk'],
    ['oo::class create A', 'TclOO'],
    ['coroutine c list', 'coroutines'],
    ['socket localhost 1', 'sockets'],
    ['interp create', 'child interpreters'],
    ['proc ::oo::define::meta {} {}', 'TclOO'],
  ])('says that %s is left out', (script, feature) => {
    expect(testInterpreter().failure(script)).toContain(`Tartan's Tcl has no ${feature}`);
  });
});

describe('limits', () => {
  it.each(['try {f} finally {}', 'try {f} on break {} {}', 'dict for {k v} {a b} {f}'])(
    'allow a thousand levels through %s',
    (call) => {
      const source = `proc f {} {if {[incr ::n] < 1000} {${call}}}; f; set n`;
      expect(testInterpreter().run(source)).toBe('1000');
    },
  );

  it('allow a thousand levels of recursion', () => {
    const source =
      'proc sum {n} {if {$n == 0} {return 0}; return [expr {$n + [sum [expr {$n - 1}]]}]}; sum 1000';
    expect(testInterpreter().run(source)).toBe('500500');
  });

  it.each([
    ['proc f {} {f}; f', 'too many nested evaluations'],
    ['set s {regexp (a|b)[incr ::n] a; eval $s}; eval $s', 'too many nested evaluations'],
    ['interp alias {} a {} b; interp alias {} b {} a; a', 'too many nested evaluations'],
    ['eval [string repeat "if 1 \\{" 2000][string repeat \\} 2000]', 'too many nested evaluations'],
    [
      'for {set l {}; set i 0} {$i < 50000} {incr i} {set l [list $l]}; puts $l',
      'too many nested evaluations',
    ],
    ['eval [string repeat \\[ 100000]', 'nested too deeply'],
    ['expr [string repeat ( 100000]1', 'nested too deeply'],
    ['regexp [string repeat ( 100000] a', 'too complex'],
    ['lrepeat 1000000000000 a', 'max length of a Tcl list'],
    ['string repeat ab 1000000000000', 'max length of a Tcl string'],
    ['format %9999999999d 1', 'max length of a Tcl string'],
    ['set s a; while 1 {append s $s}', 'too large'],
    ['expr {1 << 10**12}', 'too large'],
  ])('give a clear error for %s', (script, message) => {
    expect(testInterpreter().failure(script)).toContain(message);
  });
});
