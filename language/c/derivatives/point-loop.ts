import { numberText } from '../javascript/numbers';
import { instantiate } from '../javascript/runtime';
import { DOUBLE } from '../types';
import { differentiate } from './differentiate';
import type { Graph, GraphNode } from './graph';

/**
 * Writes the value at each point, and the derivatives by those parameters for which there is an
 * array. An array after those of the parameters takes the derivative by the first coordinate.
 * `values` decides the number of points.
 */
export type PointLoop = (
  coordinates: readonly Float64Array[],
  parameters: Float64Array,
  values: Float64Array,
  derivatives?: readonly (Float64Array | undefined)[],
) => void;

function codeOf(node: GraphNode): string {
  const operands = node.operands.map(({ id }) => `n${id}`);
  const [first, second, third] = operands;
  switch (node.kind) {
    case 'constant':
      return numberText(node.value, DOUBLE);
    case 'parameter':
      return `parameters[${node.position}]`;
    case 'coordinate':
      return `coordinate${node.position}[point]`;
    case 'chain':
      return `${first} * ${second} || 0`;
    case 'negate':
      return `-${first}`;
    case 'select':
      return `${first} !== 0 ? ${second} : ${third}`;
    case 'call':
      return `callee${node.callee}(${operands.join()})`;
    case 'step':
      return node.template.replaceAll('$0', first).replaceAll('$1', second);
    default:
      return `${first} ${node.kind} ${second}`;
  }
}

function compileLoop(
  graph: Graph,
  result: GraphNode,
  wanted: readonly number[],
  slopes: readonly GraphNode[],
): PointLoop {
  const nodes = graph.neededFor([result, ...slopes]);
  const definitions = (variesByPoint: boolean): string =>
    nodes
      .filter((node) => node.variesByPoint === variesByPoint)
      .map((node) => `const n${node.id} = ${codeOf(node)};`)
      .join('\n');
  const code = `const [${graph.callees.map((_, index) => `callee${index}`).join()}] = callees;
    return function ([coordinate0, coordinate1, coordinate2], parameters, values, derivatives) {
      ${wanted.map((position) => `const by${position} = derivatives[${position}];`).join('')}
      ${definitions(false)}
      for (let point = 0; point < values.length; point++) {
        ${definitions(true)}
        values[point] = n${result.id};
        ${wanted.map((position, index) => `by${position}[point] = n${slopes[index].id};`).join('')}
      }
    };`;
  return instantiate({ code, texts: [], spans: [] }, {}, { callees: graph.callees }) as PointLoop;
}

/** `inputs` has the parameters, then the coordinates. Each set of derivatives gets a loop of its own, when it is first asked for. */
export function graphLoop(
  graph: Graph,
  result: GraphNode,
  inputs: readonly GraphNode[],
): PointLoop {
  const loops = new Map<string, PointLoop>();
  return (coordinates, parameters, values, derivatives = []) => {
    const wanted = derivatives.flatMap((array, position) => (array ? position : []));
    let loop = loops.get(wanted.join());
    if (!loop) {
      const slopes = wanted.map((position) => differentiate(graph, result, inputs[position]));
      loop = compileLoop(graph, result, wanted, slopes);
      loops.set(wanted.join(), loop);
    }
    loop(coordinates, parameters, values, derivatives);
  };
}
