import './data/data.css';
import './data/table.css';
import type { FromTablePanel, ToTablePanel } from '../data/messages';
import { TablePanel } from './data/table-panel';

const editor = acquireVsCodeApi();
const panel = new TablePanel((message) => editor.postMessage(message));
window.addEventListener('message', ({ data }: MessageEvent<ToTablePanel>) => panel.receive(data));
editor.postMessage({ type: 'ready' } satisfies FromTablePanel);
