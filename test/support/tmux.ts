import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { output, run, scratch } from './processes.ts'
import { emulator } from './terminals.ts'

export const quote = (argv) => argv.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ')

/** Runs `act` with a shell in a tmux server of its own, and ends the server afterwards. */
export async function withTmux(cols, rows, act) {
  const folder = scratch()
  const base = ['tmux', '-u', '-S', join(folder, 'socket'), '-f', join(folder, 'conf')]
  writeFileSync(join(folder, 'conf'), 'set -g status off\nset -g default-terminal tmux-256color\n')
  const tmux = (...args) => output([...base, ...args])
  const shell = `env PS1='$ ' COLORTERM=truecolor HISTFILE=/dev/null bash --norc --noprofile`
  tmux('new-session', '-d', '-x', `${cols}`, '-y', `${rows}`, shell)

  const pane = {
    tmux,
    keys: (...keys) => tmux('send-keys', ...keys),
    text: (...flags) => tmux('capture-pane', '-p', ...flags),
    lines: () => pane.text().split('\n').slice(0, -1),
    /** tmux format variables, such as `cursor_flag`, as numbers. */
    get: (...names) =>
      tmux('display', '-p', names.map((name) => `#{${name}}`).join(' '))
        .trim()
        .split(' ')
        .map(Number),
    resize: (x, y) => tmux('resize-window', '-x', `${x}`, '-y', `${y}`),
    /** Runs a shell line on a cleared screen. */
    start(line) {
      writeFileSync(join(folder, 'line'), `printf '\\033[H\\033[2J\\033[3J'; ${line}\n`)
      pane.keys(`. ${join(folder, 'line')}`, 'Enter')
    },
    async until(condition) {
      const met = () => (condition instanceof RegExp ? condition.test(pane.text()) : condition())
      for (const end = Date.now() + 30_000; !(await met()); await sleep(30)) {
        if (Date.now() > end) throw new Error(`waited in vain for ${condition}:\n${pane.text()}`)
      }
    },
    /** The pane's cells with their colours. */
    async screen() {
      const screen = emulator(...pane.get('pane_width', 'pane_height'))
      const captured = pane.text('-e', '-N').split('\n').slice(0, -1)
      await screen.write(captured.map((line, y) => `\x1b[${y + 1}H${line}`).join(''))
      return screen
    },
  }
  try {
    await pane.until(/\$/)
    return await act(pane)
  } finally {
    run([...base, 'kill-server'])
  }
}
