export interface Place {
  readonly row: number;
  readonly column: number;
}

/** Where a key leads, as in a spreadsheet. The place may lie beyond the table's edges. */
export function placeAfter(event: KeyboardEvent, from: Place, pageRows: number): Place | undefined {
  const { row, column } = from;
  const isFar = event.ctrlKey || event.metaKey;
  const step = isFar ? Infinity : 1;
  const places: Readonly<Record<string, Place | undefined>> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    // With Ctrl, these two change the editor's tab.
    PageUp: isFar ? undefined : { row: row - pageRows, column },
    PageDown: isFar ? undefined : { row: row + pageRows, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return event.altKey ? undefined : places[event.key];
}
