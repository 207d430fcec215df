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

export class ReflowTracker {
  #marker: Marker | undefined

  private constructor(private readonly xterm: Xterm) {}

  static of(writer: object): ReflowTracker | undefined {
    try {
      return 'registerMarker' in writer && (writer as Xterm).buffer ? new ReflowTracker(writer as Xterm) : undefined
    } catch {
      // The headless one shows its buffer only with `allowProposedApi`.
      return undefined
    }
  }

  /** Notes the line where all that has been written leaves the cursor. */
  mark(): void {
    this.xterm.write('', () => {
      this.#marker?.dispose()
      this.#marker = this.xterm.registerMarker(0)
    })
  }

  /** Call this straight after a resize. */
  measure(): number {
    const lines = this.xterm.buffer.active
    const cursor = lines.baseY + lines.cursorY
    const marked = this.#marker?.line ?? -1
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
    return rows
  }

  dispose(): void {
    this.xterm.write('', () => this.#marker?.dispose())
  }
}
