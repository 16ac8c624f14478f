import './data/data.css';
import './data/header.css';
import type { ToHeaderPanel } from '../data/messages';
import { HeaderPanel } from './data/header-panel';

const panel = new HeaderPanel();
window.addEventListener('message', ({ data }: MessageEvent<ToHeaderPanel>) => panel.receive(data));
acquireVsCodeApi().postMessage({ type: 'ready' });
