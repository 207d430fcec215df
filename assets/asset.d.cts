/** The type of each `#asset/*` module: bytes, deflated and in base64. */
declare const packed: string
export = packed
