/** What steps send and how long they pause, with no program and no waiting. The cursor is on the last of `lines`, and each pause ends `lateness` late. */
export async function dryRun(steps, lines = ['ready', '>'], lateness = 0) {
  const log = []
  const session = {
    send: (input) => log.push(input),
    now: 0,
    async sleep(milliseconds) {
      log.push(milliseconds)
      session.now += milliseconds + lateness
    },
    look: async () => ({ lines, cursorLine: lines.length - 1, applicationArrows: false }),
    screenshot: async (path) => void log.push(`shot ${path}`),
    scroll: (rows) => log.push(`scroll ${rows}`),
    exited: true,
  }
  for (const each of steps) await each(session)
  return log
}
