/** Puts the encoded parts of an animation together, as a GIF or an APNG file. */

import type { Area, Piece, Size } from '../raster/geometry.ts'
import * as gif from './gif-writer.ts'
import { bigEndian, chunk, header, imageData } from './png-writer.ts'
import { concat } from './reader.ts'

/** A rectangle of the picture, already encoded. */
export interface Patch extends Area {
  data: Uint8Array
}

/** An animation whose frames are encoded, and ready to be put in a file. */
export interface EncodedAnimation extends Size {
  /** 0 is for ever. */
  loops: number
  /** Each with its delay in milliseconds. */
  frames: { patch: Patch; delay: number }[]
}

/** How one file format encodes a patch, and puts the patches together. */
export interface AnimationEncoder {
  encode(piece: Piece): Uint8Array
  assemble(animation: EncodedAnimation): Uint8Array
}

export function toPatch({ encode }: Pick<AnimationEncoder, 'encode'>, piece: Piece): Patch {
  const { x, y, width, height } = piece
  return { x, y, width, height, data: encode(piece) }
}

/** Both formats keep a delay in sixteen bits. */
const LONGEST_DELAY = 0xffff

/** The frames with their delays in whole units of so many milliseconds. One that lasts too long is repeated. */
function inUnits(frames: EncodedAnimation['frames'], unit: number): EncodedAnimation['frames'] {
  let time = 0
  return frames.flatMap(({ patch, delay }) => {
    // Each end is rounded, rather than each length, so that rounding never adds up.
    const units = Math.round((time + delay) / unit) - Math.round(time / unit)
    const pieces = Math.ceil(units / LONGEST_DELAY)
    time += delay
    return Array.from({ length: pieces }, (_, i) => ({ patch, delay: Math.floor((units + i) / pieces) }))
  })
}

export const GIF: AnimationEncoder = {
  encode: gif.frame,
  assemble: ({ width, height, loops, frames }) =>
    concat([
      gif.header(width, height, loops),
      ...inUnits(frames, 10).flatMap(({ patch, delay }) => gif.withDelay(patch.data, delay)),
      gif.TRAILER,
    ]),
}

/** Each patch is cleared before the next. In a plain `GIF`, its clear pixels show what was there. */
export const CLEARING_GIF: AnimationEncoder = { ...GIF, encode: (piece) => gif.frame(piece, 'clear') }

/** `head` is the signature, and the chunks that say how the patches store their pixels. */
export function assembleApng(head: Uint8Array, { loops, frames }: EncodedAnimation): Uint8Array {
  const timed = inUnits(frames, 1)
  let sequence = 0
  const chunks = timed.flatMap(({ patch, delay }, i) => [
    // The last two bytes say that the patch replaces its area, and stays.
    chunk('fcTL', bigEndian(4, sequence++, patch.width, patch.height, patch.x, patch.y), bigEndian(2, delay, 1000, 0)),
    i === 0 ? chunk('IDAT', patch.data) : chunk('fdAT', bigEndian(4, sequence++), patch.data),
  ])
  return concat([head, chunk('acTL', bigEndian(4, timed.length, loops)), ...chunks, chunk('IEND')])
}

export const APNG: AnimationEncoder = {
  encode: imageData,
  assemble: (animation) => assembleApng(header(animation), animation),
}
