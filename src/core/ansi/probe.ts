/** How a terminal can read pixels from this machine: in shared memory, or in a temporary file. */
export type Transfer = 'memory' | 'file'

/** What a terminal said about itself when it was asked. Whatever it did not say is left out. */
export interface Probe {
  /** The default colour of text, as `#rrggbb`. */
  foreground?: string | undefined
  /** The default background, as `#rrggbb`. */
  background?: string | undefined
  /** Whether the background is dark. */
  dark?: boolean | undefined
  /** The size of one cell, in pixels. */
  cell?:
    | {
        /** In pixels. */
        width: number
        /** In pixels. */
        height: number
      }
    | undefined
  /** The ways in which it takes pictures. An empty list says that it named none. */
  protocols?: readonly ('kitty' | 'iterm2' | 'sixel')[] | undefined
  /** How it can read a picture from this machine, in kitty's protocol. Without this, pixels travel with the text. */
  transfer?: Transfer | undefined
  /** It can change part of a picture in kitty's protocol, so that only that part needs sending. */
  patches?: boolean | undefined
  /** The largest sixel that it shows. */
  sixelLimit?:
    | {
        /** In pixels. */
        width: number
        /** In pixels. */
        height: number
      }
    | undefined
}
