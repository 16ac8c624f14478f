/**
 * Scans of a table under C code. Each reports progress, can be stopped between chunks, and may
 * be started again from within its own safe points.
 */
export { countRows, evaluate, forEachBatch } from './evaluate';
export { project } from './project';
export type { Batch, Evaluation, Projection, Selection, Summary } from './request';
export { summarize } from './summarize';
