import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Stopped } from '../../../language/errors';
import { parseExpression, parseScript } from '../../../language/tcl/parser';
import { testInterpreter, TIERS } from './support';

const SEED = 11;
const RUNS = 400;

const pick = (words) => fc.constantFrom(...words.split(/\s+/));
const noise = fc.string({
  unit: fc.constantFrom(...'ab1.e {}[]()$"\\;#\n*+-?:,<&|^%'),
  maxLength: 30,
});

/** None of these touches files, programs, channels or timers. */
const command = fc.constantFrom(
  ...`set unset incr append lappend lset lindex lrange linsert lreplace lassign lrepeat lsort lsearch concat
    join split list expr eval subst format scan regexp regsub switch if catch try throw error return apply
    proc upvar uplevel global variable foreach lmap tailcall`.split(/\s+/),
  ...Object.entries({
    string: 'compare first index is last map match range repeat replace totitle trim wordend',
    dict: 'create exists filter for get incr lappend map merge remove set unset update with',
    array: 'get names set unset',
    binary: 'format scan encode decode',
    namespace: 'eval delete import path upvar which ensemble children',
    info: 'level vars frame default complete',
    clock: 'format scan add',
    trace: 'add variable',
  }).flatMap(([name, subcommands]) => subcommands.split(' ').map((each) => `${name} ${each}`)),
);
const word = fc.oneof(
  pick(`a b l d a(1) ::a n::a $a $l $d {*}$l 0 1 2 -1 1.5 end end-1 08 NaN Inf 1e30 99999999999999999999 {} * - --
    -all -index -nocase -stride -code -start -format break integer write variable create %s %d %5.2f %c %Y a* f2 H*
    @3 (a|b)* __proto__ constructor toString`),
  noise.map((text) => `"${text.replace(/[[$"\\]/g, '\\$&')}"`),
);
const call = fc
  .tuple(command, fc.array(word, { maxLength: 5 }))
  .map(([name, args]) => [name, ...args].join(' '));

const { expression, script } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    pick(
      '$a $b $x $s $e(1) 0 1 2 -3 7 0.5 2.0 1e308 Inf 2147483647 9007199254740991 9007199254740993 "0x10" true',
    ),
    fc
      .tuple(
        tie('expression'),
        pick('+ - * / + - * / % >> & | ^ < <= == != eq in && ||'),
        tie('expression'),
      )
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(pick('- + ! ~ abs sqrt int double round exp bool max'), tie('expression'))
      .map(([name, inner]) => `${name}(${inner})`),
    fc
      .tuple(tie('expression'), tie('expression'), tie('expression'))
      .map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
  ),
  statement: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      'incr a',
      'lappend l $a',
      'append s $b',
      'lset l 0 $x',
      'dict set d $a $l',
      'unset b',
      'incr e($a)',
      'break',
      'continue',
      'return $a',
      'upvar 0 a b',
      'set ::g $l',
    ),
    fc
      .tuple(pick('a b x e(1)'), tie('expression'))
      .map(([name, value]) => `set ${name} [expr {${value}}]`),
    fc
      .tuple(tie('expression'), tie('script'), tie('script'))
      .map(([test, yes, no]) => `if {${test}} {${yes}} else {${no}}`),
    fc
      .tuple(
        fc.constantFrom(
          'foreach x {1 2.5}',
          'lmap {a b} {3 4 5}',
          'for {set i 0} {[incr fuel -1] > 0} {incr i}',
          'catch',
          'eval',
        ),
        tie('script'),
      )
      .map(([head, body]) => `lappend log [${head} {${body}}]`),
    fc
      .tuple(tie('script'), tie('script'))
      .map(([one, other]) => `switch -- $a {1 - 2 {${one}} default {${other}}}`),
  ),
  script: fc.array(tie('statement'), { maxLength: 3 }).map((statements) => statements.join('\n')),
}));

it('parses any text, and keeps every fault inside it', () => {
  fc.assert(
    fc.property(noise, (source) =>
      [...parseScript(source).errors, ...parseExpression(source).errors].every(
        ({ start, end }) => start >= 0 && start <= end && end <= source.length,
      ),
    ),
    { seed: SEED, numRuns: 5 * RUNS },
  );
});

it('answers any call with a result or a Tcl error', () => {
  fc.assert(
    fc.property(
      fc.array(call, { minLength: 8, maxLength: 8 }),
      fc.constantFrom(0, Infinity),
      (calls, hotRuns) => {
        const { run, outcome } = testInterpreter({ hotRuns, budget: 5000 });
        run('set a 1; set l {x {y z} 3}; set d {k v}');
        for (const each of calls) {
          try {
            expect(outcome(each)).toMatch(/^(=>|!!)/);
          } catch (error) {
            if (!(error instanceof Stopped)) throw error;
          }
        }
      },
    ),
    { seed: SEED, numRuns: RUNS },
  );
});

it('gives the same results whether code is walked or compiled', () => {
  const interpreters = TIERS.map(([, hotRuns]) => testInterpreter({ hotRuns }));
  const start =
    'set a 1; set b 2.5; set x -4; set s 3; set l {p q}; set d {}; set e(1) 2.0; set fuel 4; set log {}';
  fc.assert(
    fc.property(
      fc.oneof(
        script,
        expression.map((text) => `lappend log [expr {${text}}]`),
      ),
      (body) => {
        const source = `proc f {} {${start}\n${body}\nlist $a $x $s $l $d [array get e] $log}; f`;
        const [walked, compiled] = interpreters.map(({ outcome }) => outcome(source));
        expect(compiled).toBe(walked);
      },
    ),
    { seed: SEED, numRuns: 3 * RUNS },
  );
});
