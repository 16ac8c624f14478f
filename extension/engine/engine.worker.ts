import { parentPort, workerData } from 'node:worker_threads';
import type { EngineStart } from './protocol';
import { EngineServer } from './server';

if (parentPort) new EngineServer(parentPort, workerData as EngineStart);
