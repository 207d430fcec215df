/** The parts of `gifenc` that are used here. It ships no types. A colour is its red, green and blue. */
declare module 'gifenc' {
  export function quantize(rgba: Uint8Array, colors: number): number[][]

  /** Without `auto`, it writes only the frames. */
  export function GIFEncoder(options: { auto: boolean }): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void
    bytes(): Uint8Array
  }

  interface FrameOptions {
    palette: number[][]
    colorDepth: number
    transparent: boolean
    transparentIndex: number
    dispose: number
  }
}
