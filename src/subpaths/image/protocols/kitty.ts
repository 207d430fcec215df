/** The commands of kitty's graphics protocol: `ESC _ G keys ; base64 ESC \`. */
import type { Area, Size } from '../../../media/raster/geometry.ts'
import type { Sizing } from '../target.ts'
import type { Payload } from './kitty-payload.ts'

const CHUNK = 4096

/** `q=2` keeps the terminal from answering, and older ones need it on every chunk. So do the keys in `repeated`. */
function inChunks(keys: string, data: string, repeated = ''): string {
  let text = ''
  for (let at = 0; at < data.length; at += CHUNK) {
    const more = at + CHUNK < data.length ? 1 : 0
    text += `\x1b_G${at === 0 ? keys : repeated}q=2,m=${more};${data.slice(at, at + CHUNK)}\x1b\\`
  }
  return text
}

/** How an image shows at the cursor. */
export interface Placement {
  readonly id: number
  /** In cells. */
  readonly size: Size
  readonly sizing: Sizing
  /** Its place in the stack, from 0. */
  readonly z?: number
}

/**
 * An image has one placement, so a new one moves it. That takes the image's own id (`p`), since in iTerm2 it replaces
 * those of other images with its id too. Given rows alone, the terminal works out the columns.
 */
function placementKeys({ id, size: { width, height }, sizing, z }: Placement): string {
  // `C=1` holds the cursor still.
  const cells = { cells: `c=${width},r=${height},C=1,`, shape: `r=${height},C=1,`, pixels: '' }[sizing]
  return `i=${id},${z ? `z=${z},` : ''}p=${id},${cells}`
}

const LARGEST_ID = 0x7fffffff

/** At random, since an id that an earlier program used would take its picture off the screen. */
export const newId = (): number => 1 + Math.floor(Math.random() * LARGEST_ID)

/** Sends an image, and shows it (`a=T`). */
export const transmit = ({ keys, data }: Payload, placement: Placement): string =>
  inChunks(`a=T,${keys},${placementKeys(placement)}`, data)

/** Sends an image, and does not show it (`a=t`). */
export const upload = ({ keys, data }: Payload, id: number): string => inChunks(`a=t,${keys},i=${id},`, data)

/** Shows an image that the terminal has (`a=p`). */
export const place = (placement: Placement): string => `\x1b_Ga=p,${placementKeys(placement)}q=2\x1b\\`

/**
 * Draws on the first frame of an image (`a=f,r=1`). Up to 0.48, kitty adds a frame instead unless the last chunk says
 * that too. With `X=1` the pixels replace those beneath, even clear ones. kitty 0.45 to 0.48.2 reads `C=1` for that.
 */
export const patch = (id: number, { keys, data }: Payload, { x, y }: Area, blends: boolean): string =>
  inChunks(`a=f,r=1,i=${id},${keys},x=${x},y=${y},${blends ? '' : 'X=1,C=1,'}`, data, 'a=f,r=1,')

/** Takes an image off the screen, and keeps its pixels. iTerm2 keeps them only if the placement is named. */
export const hide = (id: number): string => `\x1b_Ga=d,d=i,i=${id},p=${id},q=2\x1b\\`

/** Takes an image off the screen, and frees its pixels. */
export const free = (id: number): string => `\x1b_Ga=d,d=I,i=${id},q=2\x1b\\`
