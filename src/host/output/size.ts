/**
 * Keeps a TTY stream's size true. The runtime reads it only on SIGWINCH, which a stopped job is never sent and a loop
 * that never yields never hears.
 */

/** Node's and Bun's TTY streams. `_refreshSize` asks the system, and emits `resize` if the answer is new. */
interface Stream {
  columns?: number
  rows?: number
  _refreshSize?(): void
  emit(event: string): unknown
}

/** A frame must be drawn for one size. So that holds until the program yields, or for this many milliseconds. */
const LONGEST_FRAME = 100
/** From then on, an answer is good for this long. */
const SHELF_LIFE = 10

/** Returns the function that asks the system for a stream's size, if that is due. */
function watch(stream: Stream): () => void {
  // The runtime's method runs on a stand-in, so that no listener is called in the middle of a draw.
  const standIn: Stream = Object.create(stream, { emit: { value: () => {} } })
  const measure = (): string => {
    standIn._refreshSize?.()
    return `${standIn.columns} ${standIn.rows}`
  }
  Object.assign(standIn, { columns: stream.columns, rows: stream.rows })
  // Only a change is passed on, so a size that the program has set by hand stays until then.
  let known = measure()
  /** When to ask again. It is 0 once the program has yielded. */
  let due = 0
  const onYield = (): void => {
    due = 0
  }

  return () => {
    const now = performance.now()
    if (now < due) return
    if (due === 0) Promise.resolve().then(onYield)
    due = now + (due === 0 ? LONGEST_FRAME : SHELF_LIFE)
    const before = known
    known = measure()
    const { columns, rows } = standIn
    if (known === before || (columns === stream.columns && rows === stream.rows)) return
    Object.assign(stream, { columns, rows })
    // The runtime will now find nothing new, so telling the listeners falls to us.
    process.nextTick(() => stream.emit('resize'))
  }
}

const watched = new WeakMap<object, () => void>()

/** Brings a stream's `columns` and `rows` up to date. Any other object is left as it is. */
export function refreshSize(stream: object | undefined): void {
  if (!stream || !('_refreshSize' in stream)) return
  if (!watched.has(stream)) watched.set(stream, watch(stream as Stream))
  watched.get(stream)?.()
}
