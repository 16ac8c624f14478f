import type { Display } from './description';

/** Whether the display needs a 3-D pad, in which flat ones do not show. */
export function isSolid(display: Display): boolean {
  const { cellView } = display.style;
  const hasHeights = cellView === 'lego' || cellView === 'surface';
  switch (display.kind) {
    case 'surface':
    case 'voxels':
      return true;
    case 'points':
      return display.z !== undefined;
    case 'fit':
      return isSolid(display.data);
    case 'projection':
      return display.axes.length === 3 || (display.axes.length === 2 && hasHeights);
    case 'adaptive':
      return display.axes.length === 2 && cellView === 'lego';
    case 'tartan':
    case 'image':
    case 'scattered-contour':
      return hasHeights;
    default:
      return false;
  }
}
