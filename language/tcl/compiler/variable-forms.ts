/** The built-ins that read or change a variable, compiled in line. */
import { increment } from '../runtime/operators';
import type { Operand } from '../runtime/program';
import { toList } from '../values/convert';
import { elementAt, nestedElement, withNestedElement, withNestedEntry } from '../values/indices';
import { appendTo } from '../values/value';
import type { Emitter, Form } from './emitter';
import { Access, referenceIn } from './variables';

/** `write` gets the variable named by the first argument, and the values of the others. */
function onVariable(
  write: (out: Emitter, variable: Access, values: string[]) => string,
  suits: (valueCount: number) => boolean = () => true,
): Form {
  return (out, [name, ...rest]: readonly Operand[]) => {
    const reference = referenceIn(name);
    if (!reference || !suits(rest.length)) return undefined;
    const variable = new Access(out, reference);
    return write(
      out,
      variable,
      rest.map((operand) => out.operand(operand)),
    );
  };
}

/** The indices or keys of `lset` and `dict set`, as an array, and then the new value. */
function pathAndValue(values: readonly string[]): string[] {
  return [`[${values.slice(0, -1).join(', ')}]`, values[values.length - 1]];
}

export const VARIABLE_FORMS: Readonly<Record<string, Form>> = {
  set: onVariable((_, variable, values) =>
    values.length === 0 ? variable.read() : variable.write(values[0]),
  ),
  incr: onVariable((out, variable, [step = '1']) => {
    const old = variable.peek();
    const areSmall = [old, step]
      .map((each) => `typeof ${each} === 'number' && (${each} | 0) === ${each}`)
      .join(' && ');
    return variable.write(
      out.keep(`${areSmall} ? ${old} + ${step} : ${out.constant(increment)}(${old}, ${step})`),
    );
  }),
  append: onVariable(
    (out, variable, values) =>
      values.reduce(
        (head, tail) => variable.write(out.call(appendTo, head, tail)),
        out.keep(`${variable.peek()} ?? ''`),
      ),
    (count) => count > 0,
  ),
  lappend: onVariable(
    (out, variable, values) => {
      const list = out.call(toList, `${variable.peek()} ?? ''`);
      return variable.write(out.keep(list + values.map((value) => `.appended(${value})`).join('')));
    },
    (count) => count > 0,
  ),
  lset: onVariable((out, variable, values) =>
    variable.write(out.call(withNestedElement, variable.read(), ...pathAndValue(values))),
  ),
  'dict set': onVariable((out, variable, values) =>
    variable.write(out.call(withNestedEntry, `${variable.peek()} ?? ''`, ...pathAndValue(values))),
  ),
  'info exists': onVariable((_, variable) => variable.exists()),
  lindex: (out, args) => {
    const [list, ...indices] = args.map((operand) => out.operand(operand));
    return indices.length === 1
      ? out.call(elementAt, list, indices[0])
      : out.call(nestedElement, list, `[${indices.join(', ')}]`);
  },
};
