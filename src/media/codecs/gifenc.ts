/** `gifenc`, whichever build is loaded: Node sees the CommonJS one, and bundlers the ES one. */
/// <reference path="./gifenc-types.d.ts" />
import * as gifenc from 'gifenc'

export const { GIFEncoder, quantize } = 'quantize' in gifenc ? gifenc : (gifenc as { default: typeof gifenc }).default
