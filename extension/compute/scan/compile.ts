import { compileProgram, optionalSource } from '../../../language/c';
import type { Source } from '../../../language/c/problems';
import type { Program } from '../../../language/c/tree';
import type { Table } from '../../objects/table';
import type { Selection } from './request';

export function expressionSources(expressions: readonly string[]): Source[] {
  return expressions.map((text) => ({ role: 'expression', text }));
}

export function compileSelection(
  table: Table,
  selection: Selection,
  outputs: readonly Source[],
): Program {
  const sources = {
    declarations: optionalSource('declarations', selection.declarations),
    statements: optionalSource('statements', selection.statements),
    cut: optionalSource('cut', selection.cut),
    outputs,
  };
  const columns = table.columns.map(({ info }) => ({
    ...info,
    standsForFloat: selection.columnsAreFloats && info.type === 'float64',
  }));
  return compileProgram(sources, columns);
}
