import type { Graph, GraphNode } from './graph';

/** Arithmetic on derivatives, most of which are 0 or 1. */
class SlopeAlgebra {
  constructor(private readonly graph: Graph) {}

  /** The derivative of a node, given those of its operands. */
  slopeOf(node: GraphNode, slopes: readonly GraphNode[]): GraphNode {
    const { graph } = this;
    const [left, right] = node.operands;
    switch (node.kind) {
      case '+':
        return this.sum(slopes[0], slopes[1]);
      case '-':
        return this.difference(slopes[0], slopes[1]);
      case 'negate':
        return this.difference(graph.zero, slopes[0]);
      case '*':
        return this.sum(this.product(slopes[0], right), this.product(left, slopes[1]));
      case '/': {
        const above = this.difference(slopes[0], this.product(node, slopes[1]));
        return this.product(above, graph.node({ kind: '/' }, graph.one, right));
      }
      case 'select':
        return graph.select(left, slopes[1], slopes[2]);
      case 'call':
        return node.partials.reduce((total, partial, position) => {
          if (!partial) return total;
          const outer = graph.call(partial, [], [node, ...node.operands]);
          return this.sum(total, this.product(outer, slopes[position]));
        }, graph.zero);
      default:
        return graph.zero;
    }
  }

  private sum(left: GraphNode, right: GraphNode): GraphNode {
    if (left === this.graph.zero) return right;
    return right === this.graph.zero ? left : this.graph.node({ kind: '+' }, left, right);
  }

  private difference(left: GraphNode, right: GraphNode): GraphNode {
    if (right === this.graph.zero) return left;
    if (left === this.graph.zero) return this.graph.node({ kind: 'negate' }, right);
    return this.graph.node({ kind: '-' }, left, right);
  }

  private product(left: GraphNode, right: GraphNode): GraphNode {
    const { zero, one } = this.graph;
    if (left === zero || right === zero) return zero;
    if (left === one) return right;
    return right === one ? left : this.graph.node({ kind: 'chain' }, left, right);
  }
}

/** Adds to the graph the derivative of `result` by one of its inputs. */
export function differentiate(graph: Graph, result: GraphNode, input: GraphNode): GraphNode {
  const algebra = new SlopeAlgebra(graph);
  const slopes = new Map([[input, graph.one]]);
  const slopeOf = (node: GraphNode): GraphNode => slopes.get(node) ?? graph.zero;
  for (const node of graph.neededFor([result])) {
    if (node.operands.every((operand) => slopeOf(operand) === graph.zero)) continue;
    slopes.set(node, algebra.slopeOf(node, node.operands.map(slopeOf)));
  }
  return slopeOf(result);
}
