/** Turns scripts and expressions that run often into JavaScript functions. */
import { Code, Jump } from '../runtime/completion';
import type { Call, Expression, Operand, Script } from '../runtime/program';
import type { Runtime } from '../runtime/runtime';
import { toItems } from '../values/convert';
import { concatenate } from '../values/value';
import { findBuiltin } from './built-ins';
import type { Compilation, Use } from './compilation';
import { CONTROL_FORMS, writeLoop } from './control-forms';
import { Emitter, type Exits, type Form } from './emitter';
import { compileCondition, compileValue } from './expressions';
import { VARIABLE_FORMS } from './variable-forms';
import { Access } from './variables';

const FORMS: Readonly<Record<string, Form | undefined>> = { ...VARIABLE_FORMS, ...CONTROL_FORMS };

/** Bodies nested deeper than this are run by their built-ins, and compiled on their own. */
const DEEPEST_FORM = 30;

class Compiler extends Emitter {
  private depth = 0;

  operand(operand: Operand): string {
    switch (operand.kind) {
      case 'constant':
        return this.constant(operand.value);
      case 'variable':
        return new Access(this, operand).read();
      case 'script': {
        const result = this.calls(operand.calls);
        this.line(this.placeStatement);
        return result;
      }
      case 'joined':
        return operand.parts.reduce(
          (head, part) => this.call(concatenate, head, this.operand(part)),
          "''",
        );
    }
  }

  calls(calls: readonly Call[]): string {
    const result = this.keep("''");
    this.depth++;
    // Each command has a block of its own, so that its temporaries take no room on the stack later.
    for (const call of calls) {
      this.branch('', result, () => this.at(call.place, () => this.command(call)));
    }
    this.depth--;
    return result;
  }

  private command({ name, args, expanded, site }: Call): string {
    const values = (operands: readonly Operand[]): string[] =>
      operands.map((each) => this.operand(each));
    if (!site) {
      const words = [name, ...args].map((word, at) => {
        const value = this.operand(word);
        return expanded?.[at] ? `...${this.keep(`${this.call(toItems, value)}.slice()`)}` : value;
      });
      return this.keep(`tcl.invoke([${words.join(', ')}])`);
    }
    const builtin = findBuiltin(this, site.name, args);
    if (!builtin) return this.invoke(site, values(args));
    const { declaration, command, depth } = builtin;
    const own = args.slice(depth);
    const inLine = this.depth < DEEPEST_FORM ? FORMS[builtin.name]?.(this, own) : undefined;
    if (inLine !== undefined) return inLine;
    if (declaration.pure) return this.call(declaration.pure, ...values(own));
    const calledAs = this.constant(depth === 0 ? site.name : builtin.name);
    return this.call(command.run, 'tcl', `[${values(own).join(', ')}]`, calledAs);
  }
}

function exitsFor(out: Emitter, use: Use): Exits {
  if (use !== 'turn') return { canReturn: use === 'procedure' };
  const leave = (code: number): string => `return ${out.constant(new Jump(code))};`;
  return { break: leave(Code.break), continue: leave(Code.continue) };
}

export function compile(tcl: Runtime, code: Script | Expression, use: Use): Compilation {
  const out = new Compiler(tcl);
  out.exits = exitsFor(out, use);
  if ('calls' in code) return out.finish(use, out.calls(code.calls));
  if (use === 'value') return out.finish(use, compileValue(out, code.tree));
  return out.finish(use, `${compileCondition(out, code.tree)} ? 1 : 0`);
}

/** Compiles the rest of a `while` or `for` that has already run for long. */
export function compileLoop(
  tcl: Runtime,
  test: Expression,
  scripts: readonly Script[],
): Compilation {
  const out = new Compiler(tcl);
  return out.finish(
    'script',
    writeLoop(
      out,
      test,
      scripts.map(({ calls }) => calls),
    ),
  );
}
