/** The built-ins that run scripts and expressions, compiled in line when those are constants. */
import { readArms, readBranches } from '../runtime/clauses';
import { Code, isJump, Outcome } from '../runtime/completion';
import type { Call, Expression, Operand } from '../runtime/program';
import { readTryClauses } from '../runtime/try-clauses';
import { toDict, toList, toTexts } from '../values/convert';
import { globMatch } from '../values/glob-match';
import { listOf, type TclList } from '../values/list';
import { TclError } from '../values/tcl-error';
import { toText, type Value } from '../values/value';
import type { Emitter, Form } from './emitter';
import { compileCondition, compileValue } from './expressions';
import { Access, namedReference } from './variables';

/** Raised while a form reads its arguments, before it has written anything. */
function unsuitable(): TclError {
  return new TclError('this call is left to the built-in');
}

function constantOf(operand: Operand): Value {
  if (operand.kind !== 'constant') throw unsuitable();
  return operand.value;
}

function callsOf(out: Emitter, body: Value): readonly Call[] {
  const { calls, isCompilable } = out.tcl.script(body);
  if (!isCompilable) throw unsuitable();
  return calls;
}

function expressionOf(out: Emitter, text: Value): Expression {
  const expression = out.tcl.expression(text);
  if (!expression.isCompilable) throw unsuitable();
  return expression;
}

/** `prepare` reads the arguments and gives the writer. Any fault is left to the built-in to report. */
function form(prepare: (out: Emitter, args: readonly Operand[]) => () => string): Form {
  return (out, args) => {
    let write: () => string;
    try {
      write = prepare(out, args);
    } catch (error) {
      if (error instanceof TclError) return undefined;
      throw error;
    }
    return write();
  };
}

interface Choice {
  /** Writes the test; absent for a choice that is always taken. */
  readonly test?: () => string;
  readonly calls: readonly Call[];
}

function writeChoices(out: Emitter, choices: readonly Choice[]): string {
  const result = out.keep("''");
  const label = out.newName();
  out.block(`${label}:`, () => {
    for (const { test, calls } of choices) {
      out.block(`if (${test?.() ?? 'true'})`, () =>
        out.line(`${result} = ${out.calls(calls)}; break ${label};`),
      );
    }
  });
  return result;
}

/** Writes one turn of the loop called `loop`. Jumps may also be thrown, from procedures. */
function writeTurn(out: Emitter, loop: string, calls: readonly Call[], results?: string): void {
  const turn = out.newName();
  const exits = { ...out.exits, break: `break ${loop};`, continue: `break ${turn};` };
  out.block(`${turn}: try`, () => {
    const value = out.withExits(exits, () => out.calls(calls));
    if (results) out.line(`${results}.push(${value});`);
  });
  out.block('catch (thrown)', () => {
    out.line(`if (${out.constant(isJump)}(thrown, ${Code.break})) break ${loop};`);
    out.line(`if (!${out.constant(isJump)}(thrown, ${Code.continue})) throw thrown;`);
  });
}

/** Writes a loop that runs each of `scripts` in every turn. */
export function writeLoop(
  out: Emitter,
  test: Expression,
  scripts: readonly (readonly Call[])[],
): string {
  const loop = out.newName();
  out.block(`${loop}: for (;;)`, () => {
    out.line(`host.safePoint(); ${out.placeStatement}`);
    out.line(`if (!${compileCondition(out, test.tree)}) break;`);
    for (const calls of scripts) writeTurn(out, loop, calls);
  });
  return "''";
}

function entriesOf(dict: Value): TclList {
  return listOf([...toDict(dict).pairs()]);
}

function walk(collects: boolean, isDict = false): Form {
  return form((out, args) => {
    if (args.length % 2 === 0) throw unsuitable();
    const calls = callsOf(out, constantOf(args[args.length - 1]));
    const groups = args
      .slice(0, -1)
      .flatMap((names, at) => (at % 2 === 0 ? [toTexts(constantOf(names))] : []));
    if (groups.some((names) => (isDict ? names.length !== 2 : names.length === 0))) {
      throw unsuitable();
    }
    return () => {
      const lists = groups
        .map((_, at) => out.operand(args[2 * at + 1]))
        .map((list) => out.call(isDict ? entriesOf : toList, list));
      const turns = out.keep(
        `Math.max(${lists.map((list, at) => `${list}.length / ${groups[at].length}`)})`,
      );
      const results = collects ? out.keep('[]') : undefined;
      const [loop, turn] = [out.newName(), out.newName()];
      out.block(`${loop}: for (let ${turn} = 0; ${turn} < ${turns}; ${turn}++)`, () => {
        out.line(`host.safePoint(); ${out.placeStatement}`);
        for (const [at, names] of groups.entries()) {
          for (const [offset, name] of names.entries()) {
            const element = out.keep(
              `${lists[at]}.items[${turn} * ${names.length} + ${offset}] ?? ''`,
            );
            new Access(out, namedReference(name)).write(element);
          }
        }
        writeTurn(out, loop, calls, results);
      });
      return results ? out.call(listOf, results) : "''";
    };
  });
}

const switchForm = form((out, args) => {
  const options = args.slice(0, -2).map((option) => toText(constantOf(option)));
  const mode = /^(?:(-exact|-glob) ?)?(?:--)?$/.exec(options.join(' '));
  if (!mode || args.length < 2) throw unsuitable();
  const arms = readArms([constantOf(args[args.length - 1])]).map((arm) => ({
    ...arm,
    calls: callsOf(out, arm.body),
  }));
  return () => {
    const text = out.text(args[args.length - 2]);
    const matches = (pattern: string): string =>
      mode[1] === '-glob'
        ? `${out.constant(globMatch)}(${out.constant(pattern)}, ${text})`
        : `${out.constant(pattern)} === ${text}`;
    const choices = arms.map(({ patterns, isDefault, calls }) => ({
      calls,
      test: isDefault ? undefined : () => patterns.map(matches).join(' || '),
    }));
    return writeChoices(out, choices);
  };
});

/** Writes a script, and gives the name of its `Outcome`. */
function writeCapture(out: Emitter, calls: readonly Call[]): string {
  const outcome = out.keep('undefined');
  out.branch(
    'try',
    outcome,
    () => `new ${out.constant(Outcome)}(${out.withExits({}, () => out.calls(calls))})`,
  );
  out.branch('catch (thrown)', outcome, () => `tcl.outcomeOf(${out.blamed('thrown')})`);
  out.line(out.placeStatement);
  return outcome;
}

const tryForm = form((out, args) => {
  const [body, ...clauses] = args.map(constantOf);
  const [calls, finish] = [callsOf(out, body), readTryClauses(clauses)];
  return () => out.call(finish, 'tcl', writeCapture(out, calls));
});

const catchForm = form((out, args) => {
  const [body, ...names] = args.map(constantOf);
  const calls = callsOf(out, body);
  return () => {
    const outcome = writeCapture(out, calls);
    names.forEach((name, at) =>
      new Access(out, namedReference(toText(name))).write(
        out.keep(`${outcome}.${at === 0 ? 'value' : 'options()'}`),
      ),
    );
    return out.keep(`${outcome}.code`);
  };
});

function jump(kind: 'break' | 'continue'): Form {
  return (out) => {
    const statement = out.exits[kind];
    if (statement === undefined) return undefined;
    out.line(statement);
    return "''";
  };
}

export const CONTROL_FORMS: Readonly<Record<string, Form>> = {
  expr: form((out, args) => {
    if (args.length > 1) throw unsuitable();
    const { tree } = expressionOf(out, constantOf(args[0]));
    return () => compileValue(out, tree);
  }),
  if: form((out, args) => {
    const choices = readBranches(args.map(constantOf)).map(({ condition, body }) => {
      const test = condition === undefined ? undefined : expressionOf(out, condition);
      return { test: test && (() => compileCondition(out, test.tree)), calls: callsOf(out, body) };
    });
    return () => writeChoices(out, choices);
  }),
  while: form((out, [condition, body]) => {
    const [test, calls] = [
      expressionOf(out, constantOf(condition)),
      callsOf(out, constantOf(body)),
    ];
    return () => writeLoop(out, test, [calls]);
  }),
  for: form((out, [first, condition, ...rest]) => {
    const test = expressionOf(out, constantOf(condition));
    const [start, next, body] = [first, ...rest].map((script) => callsOf(out, constantOf(script)));
    return () => {
      out.calls(start);
      return writeLoop(out, test, [body, next]);
    };
  }),
  foreach: walk(false),
  lmap: walk(true),
  'dict for': walk(false, true),
  switch: switchForm,
  catch: catchForm,
  try: tryForm,
  break: jump('break'),
  continue: jump('continue'),
  return: (out, args) => {
    if (!out.exits.canReturn || args.length > 1) return undefined;
    out.line(`return ${args.length === 0 ? "''" : out.operand(args[0])};`);
    return "''";
  },
};
