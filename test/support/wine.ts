// The packed package on Node for Windows, under Wine. docs/windows.md says what that can show.
import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, openSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { installed, pack } from './package.ts'
import { ENV, scratch } from './processes.ts'
import { emulator } from './terminals.ts'
import { quote, withTmux } from './tmux.ts'

/** A folder with `node.exe` and `npm.cmd`. */
const NODE_FOLDER = process.env.INKPAPER_WINDOWS_NODE

export const needsWine = { skip: NODE_FOLDER ? false : 'INKPAPER_WINDOWS_NODE is not set' }

const [COLS, ROWS] = [60, 12]

/** Wine's console keeps escape sequences as cells, so what Node hands to the console is copied to a file as well. */
const COPY_CONSOLE = `
  const { appendFileSync } = require('node:fs')
  for (const { _handle: handle } of [process.stdout, process.stderr]) {
    for (const name of ['writeUtf8String', 'writeBuffer']) {
      const write = handle[name]
      handle[name] = (request, data) => (appendFileSync('console', data), write.call(handle, request, data))
    }
  }`

/** Makes a new Windows with a project that has the package installed. Call `stop` at the end. */
export function startWindows() {
  const app = installed([pack(), '--os=win32', '--cpu=x64'])
  const read = (name) => readFileSync(join(app.cwd, name))
  const wineEnv = {
    WINEPREFIX: scratch(),
    WINEDEBUG: '-all',
    // Or else Wine offers to download .NET and a browser engine.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    WINEPATH: `Z:${NODE_FOLDER.replaceAll('/', '\\')}`,
  }
  const node = ['wine', join(NODE_FOLDER, 'node.exe')]

  /** Output goes to a file, since Node for Windows cannot use a Unix pipe. */
  function run([command, ...args]) {
    const fd = openSync(join(app.cwd, 'output'), 'w')
    const options = { cwd: app.cwd, env: { ...ENV, ...wineEnv }, stdio: ['ignore', fd, fd], timeout: 100_000 }
    const { status, error } = spawnSync(command, args, options)
    closeSync(fd)
    if (error) throw error
    return { status, text: `${read('output')}` }
  }

  // The server would otherwise shut down, and have to start again, between programs.
  run(['wineserver', '--persistent=120'])
  run(['wine', 'winecfg', '-v', 'win10'])
  app.put('copy-console.cjs', COPY_CONSOLE)

  return {
    ...app,
    read,
    node: (...args) => run([...node, ...args]),
    inkpaper: (...args) => run([...node, 'node_modules/inkpaper/bin/inkpaper.js', ...args]),
    /** Runs Node in a console, and `act` beside it. Resolves to its status, and the screen that its output makes. */
    inConsole: (args, act = () => {}) =>
      withTmux(COLS, ROWS, async (pane) => {
        for (const name of ['console', 'status']) rmSync(join(app.cwd, name), { force: true })
        const textOf = (name) => (existsSync(join(app.cwd, name)) ? `${read(name)}` : '')
        const variables = Object.entries(wineEnv).map((pair) => pair.join('='))
        const command = ['env', '-u', 'TMUX', '-u', 'TERM', ...variables, ...node, '-r', './copy-console.cjs', ...args]
        pane.start(`cd ${quote([app.cwd])}; ${quote(command)}; echo $? > status`)
        await act({ keys: pane.keys, until: (text) => pane.until(() => textOf('console').includes(text)) })
        await pane.until(() => textOf('status').endsWith('\n'))
        const screen = emulator(COLS, ROWS, { convertEol: true })
        await screen.write(textOf('console'))
        return { status: Number(textOf('status')), sent: textOf('console'), screen }
      }),
    stop: () => run(['wineserver', '--kill']),
  }
}
