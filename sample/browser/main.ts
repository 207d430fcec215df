// The terminal effects, unchanged, in xterm.js. `npm run browser` serves this page.
import '@xterm/xterm/css/xterm.css'
import { Terminal } from '@xterm/xterm'
import { animate, createTerminal, type Tick } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { fire } from '../effects/fire.ts'
import { matrix } from '../effects/matrix.ts'
import { rotozoom } from '../effects/rotozoom.ts'

const xterm = new Terminal({ fontSize: 16, scrollback: 0 })
xterm.open(document.querySelector('main') as HTMLElement)
const term = createTerminal(xterm).alt().cursor(false)

function fit(): void {
  const { width, height } = (document.querySelector('.xterm-screen') as HTMLElement).getBoundingClientRect()
  xterm.resize(Math.floor((innerWidth * xterm.cols) / width), Math.floor(((innerHeight - 44) * xterm.rows) / height))
}
addEventListener('resize', fit)
fit()

function rain() {
  const screen = createScreen(term)
  return (tick: Tick) => screen.draw((s) => matrix(s, tick))
}

let draw: (tick: Tick) => void = fire(term)
for (const [name, effect] of Object.entries({ fire, matrix: rain, rotozoom })) {
  const onclick = () => {
    draw = effect(term.resetText().cls())
  }
  document.querySelector('nav')?.append(Object.assign(document.createElement('button'), { textContent: name, onclick }))
}
await animate(term, (tick) => draw(tick))
