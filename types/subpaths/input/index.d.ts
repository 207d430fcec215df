/** `inkpaper/input`: keys, and what a terminal says about itself. */
export type { Probe } from '../../core/ansi/probe.js';
export type { Key } from './keys.js';
export { onKey } from './on-key.js';
export { type ProbeOptions, probe } from './probe.js';
