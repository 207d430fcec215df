export const runtime = 'bun' in process.versions ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * The median time of each pass, in milliseconds, after one pass of warm-up. Passes take turns, so that a busy moment on
 * the machine costs all of them alike. In each turn a quick pass is repeated for at least 50 ms.
 */
export async function race(passes: Record<string, () => unknown>, rounds = 5): Promise<Record<string, number>> {
  const times = Object.fromEntries(Object.keys(passes).map((name) => [name, [] as number[]]))
  for (let round = 0; round <= rounds; round++) {
    for (const [name, pass] of Object.entries(passes)) {
      const start = performance.now()
      let count = 0
      do {
        await pass()
        count++
      } while (performance.now() - start < 50)
      if (round > 0) times[name].push((performance.now() - start) / count)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]))
}

/** Three significant digits, or a whole number above that. */
export const figure = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(value >= 10 ? 3 : 2)

export const times = (ratio: number): string => `${figure(ratio)}x`

/** Prints rows as a Markdown table. */
export function table(title: string, rows: Record<string, string | number>[]): void {
  const names = Object.keys(rows[0])
  const line = (cells: (string | number)[]) =>
    `| ${cells.map((it) => (typeof it === 'number' ? figure(it) : it)).join(' | ')} |`
  const rule = `|${names.map((_, i) => (i ? '--:' : '---')).join('|')}|`
  console.log(
    [`${title}\n`, line(names), rule, ...rows.map((row) => line(names.map((name) => row[name]))), ''].join('\n'),
  )
}

/** Megabytes in use after a full collection, typed arrays included. */
export function memory(): number {
  for (let i = 0; i < 3; i++) {
    if (globalThis.Bun) globalThis.Bun.gc(true)
    else globalThis.gc()
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}
