/** SAUCE, the record that ANSI art carries in its last 128 bytes. */

export interface Sauce {
  /** The file without the record and its comments. */
  content: Uint8Array
  cols: number | undefined
  /** Blink means a bright background ("iCE colours"). */
  brightBackgrounds: boolean
  /** It was drawn in one of the Amiga's fonts, which are Latin-1. */
  amiga: boolean
}

const SIZE = 128
/** Where the fields are. */
const AT = { dataType: 94, fileType: 95, width: 96, comments: 104, flags: 105, font: 106 }
const CHARACTER_DATA = 1
/** After ASCII and ANSI. Later kinds keep something else in the width's field. */
const ANSIMATION = 2
const COMMENT_LINE = 64
const NO_BLINK = 1

const holds = (bytes: Uint8Array, at: number, text: string): boolean =>
  Array.from(text).every((char, i) => bytes[at + i] === char.charCodeAt(0))

export function readSauce(bytes: Uint8Array): Sauce | undefined {
  const start = bytes.length - SIZE
  if (!holds(bytes, start, 'SAUCE00')) return undefined
  const record = bytes.subarray(start)
  const comments = start - record[AT.comments] * COMMENT_LINE - 'COMNT'.length
  const hasWidth = record[AT.dataType] === CHARACTER_DATA && record[AT.fileType] <= ANSIMATION
  return {
    content: bytes.subarray(0, holds(bytes, comments, 'COMNT') ? comments : start),
    cols: (hasWidth && record[AT.width] | (record[AT.width + 1] << 8)) || undefined,
    brightBackgrounds: (record[AT.flags] & NO_BLINK) !== 0,
    amiga: holds(record, AT.font, 'Amiga'),
  }
}
