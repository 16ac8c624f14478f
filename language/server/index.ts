/** Language features for `.pic` and `.hsx`, for editors and consoles. */
export { findCells } from './cells';
export { complete } from './complete';
export { startLanguageServer } from './lsp/server';
