import { createTerminal } from 'inkpaper'
import { onKey } from 'inkpaper/input'

/** A terminal in the shape of xterm.js, whose keys and replies the test sends. */
export function scripted(more = {}) {
  const readers = new Set()
  const asked = []
  const term = createTerminal({
    cols: 80,
    rows: 24,
    ...more,
    loadAddon() {},
    write: (data) => asked.push(data),
    onData(reader) {
      readers.add(reader)
      return { dispose: () => readers.delete(reader) }
    },
  })
  const send = (...reads) => {
    for (const read of reads) for (const reader of [...readers]) reader(read)
  }
  return { term, asked, readers, send }
}

export function listening() {
  const terminal = scripted()
  const keys = []
  const stop = onKey(terminal.term, (key) => keys.push(key))
  return { ...terminal, keys, stop, names: () => keys.map(({ name, alt }) => (alt ? `alt+${name}` : name)) }
}

export function keysOf(...reads) {
  const { send, keys, stop } = listening()
  send(...reads)
  stop()
  return keys
}

export const key = (name, more = {}) => ({ name, text: '', ctrl: false, alt: false, shift: false, ...more })

/** Teaches xterm.js kitty's two stacks of flags, and returns them. It takes up only the `supported` flags. */
export function withKittyKeyboard(xterm, supported = 31) {
  const stacks = { normal: [], alternate: [] }
  const stack = () => stacks[xterm.buffer.active.type]
  const on = (prefix, act) =>
    xterm.parser.registerCsiHandler({ prefix, final: 'u' }, ([flags]) => {
      act(flags)
      return true
    })
  on('>', (flags) => stack().push(flags & supported))
  on('<', () => stack().pop() ?? stack().push('popped too often'))
  on('?', () => supported && xterm.input(`\x1b[?${stack().at(-1) ?? 0}u`))
  return stacks
}
