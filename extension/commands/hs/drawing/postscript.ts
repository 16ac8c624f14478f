import type { PlotWindow } from '../../../displays/windows';
import type { CommandContext } from '../../context';
import { exportPostScript } from '../../export-window';
import { Preferences } from './preferences';

export function writePostScript(window: PlotWindow, file: string, context: CommandContext): void {
  exportPostScript(window, file, context, context.state(Preferences).values.minLineWidth);
}
