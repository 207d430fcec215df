/** The type of each `#font/*` module. */
declare const atlas: string
export default atlas
