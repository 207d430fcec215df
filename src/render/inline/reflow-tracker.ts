/**
 * When xterm.js narrows, it moves the cursor down by as many rows as rewrapping adds, even if they are added below the
 * cursor. On an instance of it we can see how far that was. Elsewhere nobody can, and a stale row is left.
 */

interface Marker {
  readonly line: number
  dispose(): void
}

interface Xterm {
  write(data: string, parsed: () => void): void
  onWriteParsed(listener: () => void): { dispose(): void }
  registerMarker(offset: number): Marker | undefined
  readonly buffer: {
    readonly active: {
      readonly baseY: number
      readonly cursorY: number
      readonly length: number
      getLine(y: number): { readonly isWrapped: boolean } | undefined
    }
  }
}

/** Under this key, a sink of ours offers the xterm.js that it writes to. Such a one parses each write at once. */
export const XTERM: unique symbol = Symbol.for('inkpaper.xterm')

export class ReflowTracker {
  #marker: Marker | undefined
  /** Writes that xterm.js has yet to parse, and that hold more than live rows. */
  #unparsedPrints = 0
  /** The rows that earlier resizes have moved the cursor from the marker. A move back up is on its way for those. */
  #reported = 0
  readonly #subscription: { dispose(): void }

  private constructor(
    private readonly xterm: Xterm,
    private readonly hasQueue: boolean,
  ) {
    // The marker notes the line where the cursor was before any resize.
    this.#subscription = xterm.onWriteParsed(() => {
      this.#marker?.dispose()
      this.#marker = xterm.registerMarker(0)
      this.#reported = 0
    })
  }

  static of(writer: object): ReflowTracker | undefined {
    if (XTERM in writer) return new ReflowTracker(writer[XTERM] as Xterm, false)
    const xterm = writer as Xterm
    try {
      if (!('registerMarker' in writer && xterm.buffer)) return undefined
    } catch {
      // The headless one shows its buffer only with `allowProposedApi`.
      return undefined
    }
    return new ReflowTracker(xterm, true)
  }

  /** The last write held other output than live rows. */
  printed(): void {
    if (!this.hasQueue) return
    this.#unparsedPrints++
    this.xterm.write('', () => this.#unparsedPrints--)
  }

  /** The first live row has not been pushed into the scrollback. */
  get isInReach(): boolean {
    return !this.#marker || this.#marker.line >= this.xterm.buffer.active.baseY
  }

  /** How far a resize has moved the cursor, where it is safe to go back up by that much. Call this straight after one. */
  measure(): number {
    const lines = this.xterm.buffer.active
    const cursor = lines.baseY + lines.cursorY
    const marked = this.#marker?.line ?? -1
    // Output that is still queued will land where the cursor is now, and going up from there would erase it.
    if (this.#unparsedPrints > 0) return 0
    // Someone else's lines also lie between the mark and the cursor. Live rows never wrap, so counting those that do,
    // below each place where the cursor may have been, tells the two apart.
    const wrapped = (y: number): boolean => lines.getLine(y)?.isWrapped === true
    let added = 0
    for (let y = cursor + 1; y < lines.length; y++) if (wrapped(y)) added++
    let rows = 0
    for (; marked >= 0 && cursor - rows > marked; rows++) {
      if (wrapped(cursor - rows)) added++
      if (rows >= added) break
    }
    const more = Math.max(0, rows - this.#reported)
    this.#reported += more
    return more
  }

  dispose(): void {
    this.#subscription.dispose()
    this.#marker?.dispose()
  }
}
