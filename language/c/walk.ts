import type { Expression } from './tree';

function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'cell':
      return node.index ? [node.index] : [];
    case 'pick':
      return [node.index, ...node.options];
    case 'reduce':
      return node.filter ? [node.filter, node.operand] : [node.operand];
    case 'fallback':
      return [node.operand, node.otherwise];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'call':
    case 'library-call':
      return node.operands;
    case 'assign':
      return [node.target, node.operand];
    case 'offset':
      return [node.operand, node.index];
    default:
      if ('left' in node) return [node.left, node.right];
      return 'operand' in node ? [node.operand] : [];
  }
}

/** Whether the expression, or any part of it, passes the test. */
export function someNode(node: Expression, test: (node: Expression) => boolean): boolean {
  return test(node) || operandsOf(node).some((operand) => someNode(operand, test));
}

/** A cell whose double may have lost digits that the column still has. */
export function isLongCell(node: Expression): boolean {
  const storedType = node.kind === 'cell' && node.input.storedType;
  return storedType === 'int64' || storedType === 'uint64';
}
