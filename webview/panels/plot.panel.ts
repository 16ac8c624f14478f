import 'uplot/dist/uPlot.min.css';
import './plot/plot.css';
import type { FromPlotPanel, ToPlotPanel } from '../figure/messages';
import { PlotPanel } from './plot/plot-panel';
import { loadPlotFonts, watchPixelRatio, watchTheme } from './surroundings';

const editor = acquireVsCodeApi();

function send(message: FromPlotPanel): void {
  editor.postMessage(message);
}

const panel = new PlotPanel(send);
loadPlotFonts(() => panel.redraw());
watchTheme(() => panel.redraw());
watchPixelRatio(() => panel.resized());
window.addEventListener('message', ({ data }: MessageEvent<ToPlotPanel>) => panel.receive(data));
send({ type: 'ready' });
