import { expected } from '../../core/check.ts'

/** By the byte order mark, or by where an ASCII first character has its zero. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8'
}

/** A file as text, from UTF-8 or UTF-16. A character cut short at the very end is dropped. */
export function decodeText(call: string, input: string | Uint8Array | ArrayBuffer, lenient = false): string {
  if (typeof input === 'string') return input.replace(/^\ufeff/, '')
  if (typeof input?.byteLength !== 'number') throw expected(call, 'text or bytes', input)
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input)
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: !lenient }).decode(bytes, { stream: true })
  } catch {
    const [before] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)
    throw new SyntaxError(`line ${before.split('\n').length}: it is not ${encoding.toUpperCase()} text`)
  }
}
