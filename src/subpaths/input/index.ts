/** `inkpaper/input`: keys, and what a terminal says about itself. */
import '#host'

export type { Probe } from '../../core/ansi/probe.ts'
export { type HeldKeys, heldKeys } from './held-keys.ts'
export type { Key } from './keys.ts'
export { onKey } from './on-key.ts'
export { pace } from './pace.ts'
export { type ProbeOptions, probe } from './probe.ts'
