/** While a terminal has live rows, shows the live display all else that the process writes to it. */
import type { ForeignWrite } from '../../render/inline/devices.ts'
import { DESCRIPTORS, deviceAt } from './descriptors.ts'
import { leadsTo } from './pipeline.ts'
import type { Write } from './route.ts'
import { addFilter } from './writers/index.ts'

const CONTINUATION = 0x80
const LEAD = 0xc0

/** Whether UTF-8 ends before its last character does. */
function splitsCharacter(bytes: readonly number[]): boolean {
  let start = bytes.length - 1
  while (start > 0 && (bytes[start] & LEAD) === CONTINUATION) start--
  // A first byte has as many leading ones as its character has bytes.
  return bytes[start] >= LEAD && bytes.length - start < Math.clz32(~bytes[start] << 24)
}

/** Shows `listener` the writes to one descriptor, as text. */
function asText(listener: (write: ForeignWrite) => void, delayed: boolean): (write: Write) => void {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  /** The last bytes of all that has come. A character may be spread over several writes. */
  let last: number[] = []
  return (write) => {
    const { data, exact } = write
    last = typeof data === 'string' ? [] : [...last, ...data.subarray(-3)].slice(-3)
    if (typeof data === 'string') return listener({ text: data, exact, delayed, send: write.send })
    let isSent = false
    const send = (before: string, after: string): void => {
      isSent = true
      write.send(before, after)
    }
    const text = decoder.decode(data, { stream: true })
    listener({ text, exact, delayed, splitsCharacter: splitsCharacter(last), send })
    // It has to wait its turn, and the bytes were lent only for the call.
    if (!isSent) write.data = new Uint8Array(data)
  }
}

/** Hooks whichever of standard output and error reach a device, until the returned function is called. */
export function intercept(device: number, listener: (write: ForeignWrite) => void): () => void {
  const fds = DESCRIPTORS.filter((fd) => deviceAt(fd) === device || leadsTo(fd, device))
  const show = DESCRIPTORS.map((fd) => asText(listener, deviceAt(fd) !== device))
  return addFilter(fds, 'last', (write) => {
    show[write.fd - 1](write)
    return true
  })
}
