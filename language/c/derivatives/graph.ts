/** A computation with no statements left, in which equal subexpressions are one node. */
import type { Partials, RealFunction } from './partials';

type Operation =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'parameter' | 'coordinate'; readonly position: number }
  /** `chain` multiplies, but takes 0 × ∞ as 0. `select` has a condition and then two values. */
  | { readonly kind: '+' | '-' | '*' | '/' | 'chain' | 'negate' | 'select' }
  | { readonly kind: 'call'; readonly callee: number; readonly partials: Partials }
  /** JavaScript that is constant between its steps; `$0` and `$1` stand for the operands. */
  | { readonly kind: 'step'; readonly template: string };

export type GraphNode = Operation & {
  /** Greater than those of its operands. */
  readonly id: number;
  readonly operands: readonly GraphNode[];
  readonly variesByPoint: boolean;
};

export function constantIn(node: GraphNode): number | undefined {
  return node.kind === 'constant' ? node.value : undefined;
}

function keyOf(operation: Operation): string {
  if (operation.kind !== 'constant') return JSON.stringify(operation);
  return Object.is(operation.value, -0) ? '-0' : String(operation.value);
}

export class Graph {
  readonly nodes: GraphNode[] = [];
  readonly callees: RealFunction[] = [];
  private readonly known = new Map<string, GraphNode>();
  readonly zero = this.constant(0);
  readonly one = this.constant(1);

  node(operation: Operation, ...operands: GraphNode[]): GraphNode {
    const ids = operands.map(({ id }) => id);
    if (['+', '*', 'chain'].includes(operation.kind)) ids.sort((a, b) => a - b);
    const key = `${keyOf(operation)} ${ids.join()}`;
    const found = this.known.get(key);
    if (found) return found;
    const variesByPoint =
      operation.kind === 'coordinate' || operands.some((operand) => operand.variesByPoint);
    const made = { ...operation, id: this.nodes.length, operands, variesByPoint };
    this.nodes.push(made);
    this.known.set(key, made);
    return made;
  }

  constant(value: number): GraphNode {
    return this.node({ kind: 'constant', value });
  }

  call(implementation: RealFunction, partials: Partials, operands: GraphNode[]): GraphNode {
    if (!this.callees.includes(implementation)) this.callees.push(implementation);
    const callee = this.callees.indexOf(implementation);
    return this.node({ kind: 'call', callee, partials }, ...operands);
  }

  select(condition: GraphNode, whenTrue: GraphNode, whenFalse: GraphNode): GraphNode {
    if (whenTrue === whenFalse) return whenTrue;
    return this.node({ kind: 'select' }, condition, whenTrue, whenFalse);
  }

  /** The nodes that the results need, each after its operands. */
  neededFor(results: readonly GraphNode[]): GraphNode[] {
    const needed = new Set(results);
    for (const node of needed) node.operands.forEach((operand) => needed.add(operand));
    return this.nodes.filter((node) => needed.has(node));
  }
}
