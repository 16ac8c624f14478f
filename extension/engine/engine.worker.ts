import { parentPort, workerData } from 'node:worker_threads';
import { EngineServer } from './server';

if (parentPort) new EngineServer(parentPort, workerData as Int32Array);
