// Ghostty's terminal core, which needs no display. It is native code, so it does not load on every system.
const core = await import('ghostty-opentui').catch(() => undefined)

/** Options for a test or a suite that needs it. */
export const needsGhostty = { skip: !core?.hasPersistentTerminalSupport() && "Ghostty's core does not load here" }

const WIDER_THAN_ANY_LINE = 1000

const withoutBlankEnd = (lines) => lines.slice(0, lines.findLastIndex(Boolean) + 1)

/** A bare space shows only its background, and counts for nothing at the end of a row. */
function cellsOf(spans) {
  const { UNDERLINE, STRIKETHROUGH, INVERSE } = core.StyleFlags
  const cells = spans.flatMap(({ text, fg, bg, flags }) =>
    Array.from(text, (char) =>
      char === ' ' && !(flags & (UNDERLINE | STRIKETHROUGH | INVERSE)) ? (bg ?? '') : `${char} ${fg} ${bg} ${flags}`,
    ),
  )
  return withoutBlankEnd(cells)
}

/** Ghostty, and what a person would see on it. It parses each write at once. */
export function ghostty(cols = 20, rows = 6) {
  const terminal = new core.PersistentTerminal({ cols, rows })
  const listeners = new Set()
  const all = () => terminal.getJson().lines.map(({ spans }) => spans)
  const textOf = (spans) =>
    spans
      .map(({ text }) => text)
      .join('')
      .trimEnd()
  const write = (data = '') => terminal.feed(data)
  return {
    /** For `createTerminal`. */
    sink: {
      write,
      isTTY: true,
      width: () => terminal.cols,
      height: () => terminal.rows,
      onResize(listener) {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
    },
    write,
    resize(newCols, newRows) {
      terminal.resize(newCols, newRows)
      for (const listener of [...listeners]) listener()
    },
    lines: () => all().slice(-terminal.rows).map(textOf),
    scrollback: () => all().slice(0, -terminal.rows).map(textOf),
    /** The characters of each row of the screen, with their pens. */
    cells: () => all().slice(-terminal.rows).map(cellsOf),
    cursor: () =>
      terminal
        .getCursor()
        .map((place) => place + 1)
        .reverse(),
    /** All its text, with wrapped rows joined. Only a wider window shows which those are, so this is the last thing to ask. */
    unwrapped() {
      terminal.resize(WIDER_THAN_ANY_LINE, terminal.rows)
      return withoutBlankEnd(all().map(textOf))
    },
    dispose: () => terminal.destroy(),
  }
}
