/** Runs scripts and expressions by walking their trees. Code that runs often is compiled instead. */
import type { ExpressionTree } from '../parser/syntax';
import { toBoolean, toItems } from '../values/convert';
import { TclError } from '../values/tcl-error';
import { concatenate, fromBoolean, toText, type Value } from '../values/value';
import { passThrough } from './completion';
import { BINARY_OPERATORS, UNARY_OPERATORS } from './operators';
import type { Call, Operand, Script } from './program';
import type { Runtime } from './runtime';

export function evaluateOperand(tcl: Runtime, operand: Operand): Value {
  switch (operand.kind) {
    case 'constant':
      return operand.value;
    case 'variable': {
      const key = operand.key && toText(evaluateOperand(tcl, operand.key));
      return tcl.frame.read(tcl.frame.find(operand.name), operand.name, key);
    }
    case 'script':
      return evaluateCalls(tcl, operand.calls);
    case 'joined': {
      let joined: Value = '';
      for (const part of operand.parts) joined = concatenate(joined, evaluateOperand(tcl, part));
      return joined;
    }
  }
}

function expandWords(tcl: Runtime, { name, args, expanded }: Call): Value[] {
  const words: Value[] = [];
  for (const [index, operand] of [name, ...args].entries()) {
    const word = evaluateOperand(tcl, operand);
    if (expanded?.[index]) for (const item of toItems(word)) words.push(item);
    else words.push(word);
  }
  return words;
}

export function evaluateCalls(tcl: Runtime, calls: readonly Call[]): Value {
  let result: Value = '';
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index];
    tcl.commandCount++;
    try {
      if (call.site && !tcl.stepper) {
        const args: Value[] = [];
        for (let at = 0; at < call.args.length; at++) {
          args.push(evaluateOperand(tcl, call.args[at]));
        }
        result = (call.site.resolve(tcl) ?? tcl.unknown).run(tcl, args, call.site.name);
      } else {
        const words = expandWords(tcl, call);
        result = tcl.stepper ? tcl.stepper(words) : tcl.invoke(words);
      }
    } catch (thrown) {
      throw passThrough(thrown, call.place);
    }
  }
  return result;
}

export function raiseSyntaxError({ fault }: Script): void {
  if (fault) throw passThrough(new TclError(fault.message), fault.place);
}

export function evaluateTree(tcl: Runtime, tree: ExpressionTree<Operand>): Value {
  switch (tree.kind) {
    case 'operand':
      return evaluateOperand(tcl, tree.operand);
    case 'unary':
      return UNARY_OPERATORS[tree.operator](evaluateTree(tcl, tree.operand));
    case 'chain': {
      let left = evaluateTree(tcl, tree.first);
      for (let index = 0; index < tree.links.length; index++) {
        const { operator, right } = tree.links[index];
        if (operator !== '&&' && operator !== '||') {
          left = BINARY_OPERATORS[operator](left, evaluateTree(tcl, right));
        } else {
          const isDecided = toBoolean(left) === (operator === '||');
          left = fromBoolean(toBoolean(isDecided ? left : evaluateTree(tcl, right)));
        }
      }
      return left;
    }
    case 'choice': {
      const holds = toBoolean(evaluateTree(tcl, tree.condition));
      return evaluateTree(tcl, holds ? tree.ifTrue : tree.ifFalse);
    }
    case 'call': {
      const args = tree.arguments.map((argument) => evaluateTree(tcl, argument));
      const site = tcl.functionSite(tree.name);
      return (site.resolve(tcl) ?? tcl.unknown).run(tcl, args, site.name);
    }
  }
}
