/** Types for the dependencies that ship none. */
declare module 'gifenc' {
  export function quantize(rgba: Uint8Array, colors: number): number[][]
}

/** Bun gives the path of a file that is imported `with { type: 'file' }`. */
declare module '*.wasm' {
  const path: string
  export default path
}
