/** What steps send and how long they pause, with no program and no waiting. The cursor is on the last of `lines`. */
export async function dryRun(steps, lines = ['ready', '>']) {
  const log = []
  const session = {
    send: (input) => log.push(input),
    sleep: async (milliseconds) => void log.push(milliseconds),
    look: async () => ({ lines, cursorLine: lines.length - 1, applicationArrows: false }),
    screenshot: async (path) => void log.push(`shot ${path}`),
    scroll: (rows) => log.push(`scroll ${rows}`),
    exited: true,
  }
  for (const each of steps) await each(session)
  return log
}
