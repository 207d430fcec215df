// Runs inside the terminal, and plays scenes a frame at a time as the test asks. Its argument is the test's socket.
import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { setImmediate as yieldOnce } from 'node:timers/promises'
import { WriteStream } from 'node:tty'
import { Terminal } from 'inkpaper'
import { manualClock } from '../../support/clock.ts'
import { SCENES } from './scenes.ts'

// Time passes, and tickers run, only when the test says so. Otherwise a loaded machine could make one drag look like many
// resizes, or have a frame cross with one by chance.
const clock = manualClock()
performance.now = clock.now
globalThis.setInterval = (tick, interval) => ({ stop: clock.every(interval, tick) })
globalThis.clearInterval = (timer) => timer.stop()

// While `isDeaf`, news of a resize does not arrive, as when it is still on its way over a network.
let isDeaf = false
const { _refreshSize } = WriteStream.prototype
WriteStream.prototype._refreshSize = function () {
  if (!isDeaf) _refreshSize.call(this)
}

const term = Terminal.out
let scene
let kept = []

/** `longest` is the most cells that a line may have. */
function stageFor({ longest, emoji, isControl }) {
  let count = 0
  const keep = (text) => kept[kept.push(text) - 1]
  const line = (filler = '.') => {
    const cells = count++ % 3 === 0 ? longest - 14 : 4
    return `<line ${count} ${filler.repeat(filler === '.' ? cells : cells / 2)}>`
  }
  return { term, emoji, isControl, keep, line, print: (text) => console.log(keep(text)) }
}

const COMMANDS = {
  async begin(name, marker, options) {
    term.clearScreen('down').println(marker)
    kept = []
    scene = SCENES[name](stageFor(options))
    await scene.next()
  },
  async frame(milliseconds) {
    clock.pass(milliseconds)
    await scene.next(true)
  },
  /** Returns the lines that should now stand below the first marker. */
  async end(marker) {
    await scene.next(false)
    const stage = stageFor({})
    for (const text of ['<after>', '<and after>', marker]) stage.print(text)
    return kept
  },
  deafen(on) {
    isDeaf = on
  },
  /** The size that the system has for the terminal. */
  size() {
    const size = []
    process.stdout._handle.getWindowSize(size)
    process.stdout._refreshSize()
    return size
  },
}

/** A terminal answers a question about its cursor only once it has parsed all that came before. */
async function parsed() {
  await yieldOnce()
  writeSync(1, '\x1b[6n')
  for (let input = ''; !/\[\d+;\d+R/.test(input); ) input += await once(process.stdin, 'data')
}

process.stdin.setRawMode(true)
const socket = connect(process.argv[2])
for await (const request of createInterface(socket)) {
  const [name, ...args] = JSON.parse(request)
  try {
    const result = await COMMANDS[name](...args)
    await parsed()
    socket.write(`${JSON.stringify({ result })}\n`)
  } catch (error) {
    socket.write(`${JSON.stringify({ error: error.stack })}\n`)
  }
}
process.exit()
