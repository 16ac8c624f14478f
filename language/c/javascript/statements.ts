import type { Definition, Program, Statement, UserFunction, Variable } from '../tree';
import { innermostType, valueCount } from '../types';
import type { ExpressionWriter } from './expressions';
import { zeroText } from './numbers';
import { TICK } from './reductions';
import { isBoxed, nameOfVariable } from './symbols';

/** A call that holds this many values counts as one more level, which bounds memory too. */
const VALUES_PER_LEVEL = 10_000;

function isStoredInArray(variable: Variable): boolean {
  return variable.type.kind === 'array' || isBoxed(variable);
}

/** All variables exist from the start of their function, so that no jump can pass one by. */
export function declareVariables(variables: readonly Variable[]): string {
  const declare = (variable: Variable): string => {
    const zero = zeroText(innermostType(variable.type));
    const start = isStoredInArray(variable)
      ? `filled(${valueCount(variable.type)}, ${zero})`
      : zero;
    return `let ${nameOfVariable(variable)} = ${start};`;
  };
  return variables.map(declare).join('');
}

function writeDefinition(writer: ExpressionWriter, { variable, values }: Definition): string {
  const name = nameOfVariable(variable);
  const zero = zeroText(innermostType(variable.type));
  if (!isStoredInArray(variable)) {
    const value = values.get(0);
    return `${name} = ${value ? writer.value(value) : zero};`;
  }
  const count = valueCount(variable.type);
  const clear = values.size < count ? `${name}.fill(${zero}); fuel -= ${count};` : '';
  const stores = Array.from(
    values,
    ([position, value]) => `${name}[${position}] = ${writer.value(value)};`,
  );
  return clear + stores.join('');
}

function writeStatement(writer: ExpressionWriter, node: Statement): string {
  const block = (body: readonly Statement[]): string => `{${writeStatements(writer, body)}}`;
  switch (node.kind) {
    case 'define':
      return writeDefinition(writer, node);
    case 'expression':
      return `${writer.value(node.expression)};`;
    case 'if':
      return `if ${writer.condition(node.condition)} ${block(node.whenTrue)} else ${block(node.whenFalse)}`;
    case 'loop': {
      const condition = writer.condition(node.condition);
      const body = `{${TICK} ${writeStatements(writer, node.body)}}`;
      if (node.testsLast) return `do ${body} while ${condition};`;
      return `for (; ${condition}; ${node.step ? writer.value(node.step) : ''}) ${body}`;
    }
    case 'switch':
      return `switch (${writer.value(node.subject)}) ${block(node.body)}`;
    case 'label':
      return node.value ? `case ${writer.value(node.value)}:` : 'default:';
    case 'return':
      return `return ${node.value ? writer.value(node.value) : ''};`;
    default:
      return `${node.kind};`;
  }
}

export function writeStatements(
  writer: ExpressionWriter,
  statements: readonly Statement[],
): string {
  return statements.map((statement) => writeStatement(writer, statement)).join('\n');
}

function writeFunction(writer: ExpressionWriter, definition: UserFunction): string {
  const { id, parameters, locals, result, body = [] } = definition;
  const code = writeStatements(writer, body);
  const boxes = parameters
    .filter(isBoxed)
    .map(nameOfVariable)
    .map((name) => `${name} = [${name}];`);
  const held = locals.reduce((count, { type }) => count + valueCount(type), 0);
  return `function f${id}(${['depth', ...parameters.map(nameOfVariable)].join()}) {
    depth += ${Math.floor(held / VALUES_PER_LEVEL)}; fuel -= ${held}; ${TICK}
    ${boxes.join('')} ${declareVariables(locals)} ${writer.symbols.declareTemporaries()}
    ${code}
    return ${zeroText(result)};
  }`;
}

/** The functions and global variables of a program, which its row code then refers to. */
export function writeDeclarations(
  writer: ExpressionWriter,
  { functions, globals }: Program,
): string {
  const definitions = functions.map((definition) => writeFunction(writer, definition)).join('\n');
  const start = writeStatements(writer, globals);
  return `const depth = 0; let fuel = 0;
    ${declareVariables(globals.map(({ variable }) => variable))}
    ${definitions}
    { ${writer.symbols.declareTemporaries()} ${start} }`;
}
