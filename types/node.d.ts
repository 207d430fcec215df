export { Terminal } from './host/standard.js';
export * from './index.js';
