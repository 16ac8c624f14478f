import { findLibraryFunction } from '../library/functions';
import type { Constant, Expression, ExpressionOf } from '../tree';
import { isLong, LONG } from '../types';
import { isLongCell } from '../walk';
import { missingElement, type CellReader } from './cells';
import { combined, converted, fitted, numberText, zeroText } from './numbers';
import { reductionText } from './reductions';
import { isBoxed, nameOfVariable, type Symbols } from './symbols';

/** Writes expressions as JavaScript. Each result is safe to use as an operand. */
export class ExpressionWriter {
  constructor(
    readonly symbols: Symbols,
    private readonly cells: CellReader,
  ) {}

  /** A JavaScript boolean. */
  condition(node: Expression): string {
    switch (node.kind) {
      case 'compare':
        return this.comparison(node);
      case 'not':
        return `(!${this.condition(node.operand)})`;
      case 'and':
        return `(${this.condition(node.left)} && ${this.condition(node.right)})`;
      case 'or':
        return `(${this.condition(node.left)} || ${this.condition(node.right)})`;
      default:
        return `(${this.value(node)} !== 0)`;
    }
  }

  value(node: Expression): string {
    switch (node.kind) {
      case 'constant':
        return this.constant(node);
      case 'variable':
        return nameOfVariable(node.variable) + (isBoxed(node.variable) ? '[0]' : '');
      case 'cell':
        return this.cell(node, false);
      case 'pick':
        return this.pick(node);
      case 'row':
        return '(firstRow + row)';
      case 'element':
        return 'element';
      case 'row-count':
        return 'rowCount';
      case 'reduce':
        return reductionText(
          node,
          this.value(node.operand),
          node.filter && this.condition(node.filter),
        );
      case 'fallback':
        return this.fallback(node);
      case 'convert':
        return this.conversion(node);
      case 'negate':
        return fitted(`-${this.value(node.operand)}`, node.type);
      case 'arithmetic':
        return this.arithmetic(node);
      case 'compare':
      case 'not':
      case 'and':
      case 'or':
        return `(${this.condition(node)} ? 1 : 0)`;
      case 'sequence':
        return `(${this.value(node.left)}, ${this.value(node.right)})`;
      case 'conditional':
        return `(${this.condition(node.condition)} ? ${this.value(node.whenTrue)} : ${this.value(node.whenFalse)})`;
      case 'library-call':
        return this.libraryCall(node);
      case 'call': {
        const depth = `deeper(depth, ${this.symbols.site(node.span)})`;
        return `f${node.callee.id}(${[depth, ...this.values(node.operands)].join()})`;
      }
      case 'assign':
        return this.assignment(node);
      case 'address':
        return `pointer(${nameOfVariable(node.variable)}, 0)`;
      case 'offset':
        return `move(${this.value(node.operand)}, ${this.value(node.index)})`;
      case 'distance':
        return `distance(${this.value(node.left)}, ${this.value(node.right)})`;
      case 'dereference':
        return (
          this.arrayElement(node) ??
          `load(${this.value(node.operand)}, ${this.symbols.site(node.span)})`
        );
    }
  }

  private values(nodes: readonly Expression[]): string[] {
    return nodes.map((node) => this.value(node));
  }

  private constant({ type, value }: Constant): string {
    if (typeof value === 'string') return this.symbols.text(value);
    return type.kind === 'pointer' ? zeroText(type) : numberText(value, type);
  }

  private cell(node: ExpressionOf<'cell'>, exact: boolean): string {
    return this.cells.read(node, node.index && this.value(node.index), exact);
  }

  private pick(node: ExpressionOf<'pick'>): string {
    const at = this.symbols.temporary();
    const among = (first: number, end: number): string => {
      if (end - first === 1) return this.value(node.options[first]);
      const middle = (first + end) >>> 1;
      return `(${at} < ${middle} ? ${among(first, middle)} : ${among(middle, end)})`;
    };
    const { length } = node.options;
    const isThere = `(${at} = ${this.value(node.index)}) >= 0 && ${at} < ${length}`;
    return `(${isThere} ? ${among(0, length)} : ${missingElement(node)})`;
  }

  private fallback({ operand, otherwise }: ExpressionOf<'fallback'>): string {
    const [before, result] = [this.symbols.temporary(), this.symbols.temporary()];
    const tried = `${before} = skip, skip = false, ${result} = ${this.value(operand)}`;
    return `(${tried}, skip ? (skip = ${before}, ${this.value(otherwise)}) : (skip = ${before}, ${result}))`;
  }

  private conversion({ operand, type }: ExpressionOf<'convert'>): string {
    if (operand.kind === 'cell' && isLongCell(operand) && type.kind === 'integer') {
      return converted(`(${this.cell(operand, true)} || 0n)`, LONG, type);
    }
    return converted(this.value(operand), operand.type, type);
  }

  private arithmetic({ operator, left, right, type, span }: ExpressionOf<'arithmetic'>): string {
    const divides = type.kind === 'integer' && (operator === '/' || operator === '%');
    const isSafe = !divides || (right.kind === 'constant' && right.value !== 0n);
    const [first, second] = this.values([left, right]);
    return combined(
      operator,
      first,
      isSafe ? second : `divisor(${second}, ${this.symbols.site(span)})`,
      type,
    );
  }

  private comparison({ operator, left, right }: ExpressionOf<'compare'>): string {
    // JavaScript compares a bigint with a number by their exact values.
    const sides = [left, right];
    const [first, second] = sides.map((side) =>
      side.kind === 'cell' ? this.cell(side, true) : this.value(side),
    );
    const mayDifferInType = sides.some((side) => isLongCell(side) || isLong(side.type));
    const strictness = !mayDifferInType && (operator === '==' || operator === '!=') ? '=' : '';
    return `(${first} ${operator}${strictness} ${second})`;
  }

  private libraryCall({ name, operands }: ExpressionOf<'library-call'>): string {
    const needs = findLibraryFunction(name)?.needs;
    const given = [...(needs ? [needs] : []), ...this.values(operands)];
    return `${this.symbols.libraryFunction(name)}(${given.join()})`;
  }

  /** An element of an array that is named outright needs no pointer. */
  private arrayElement({ operand, span }: ExpressionOf<'dereference'>): string | undefined {
    const indices: Expression[] = [];
    let base = operand;
    for (; base.kind === 'offset'; base = base.operand) indices.unshift(base.index);
    if (base.kind !== 'address') return undefined;
    const array = nameOfVariable(base.variable);
    const position = this.values(indices).join(' + ') || '0';
    return `${array}[within(${position}, ${array}, ${this.symbols.site(span)})]`;
  }

  private assignment({ target, operand }: ExpressionOf<'assign'>): string {
    if (target.kind !== 'dereference') return `(${this.value(target)} = ${this.value(operand)})`;
    const element = this.arrayElement(target);
    if (element) return `(${element} = ${this.value(operand)})`;
    return `store(${this.value(target.operand)}, ${this.value(operand)}, ${this.symbols.site(target.span)})`;
  }
}
