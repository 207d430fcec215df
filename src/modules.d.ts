/** Types for the dependencies that ship none. */
declare module 'gifenc' {
  export function quantize(rgba: Uint8Array, colors: number): number[][]
}
