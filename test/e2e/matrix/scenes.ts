// What is shown in each terminal. A scene is a generator: it yields after each frame, and is told whether to go on.
// `print` prints a line that must be there at the end, and `keep` names one that the scene has left by other means.
// With `isControl` it draws no bars and no frames, which shows what the terminal does to the text by itself.
import { fullscreen } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { live, progress } from 'inkpaper/text'

const threeBars = ({ term, isControl }) =>
  isControl ? [] : ['a', 'b', 'c'].map((label) => progress(term, { label, total: 500 }))

function fill({ print, line }, count) {
  for (let n = 0; n < count; n++) print(line())
}

function drawFrame(screen, rows, frame) {
  screen.draw((s) => {
    for (let y = 0; y < rows; y++) s.println(`frame ${frame} `.padEnd(70, '#'))
  })
}

export const SCENES = {
  async *'lines beside bars'(stage) {
    fill(stage, 30)
    const bars = threeBars(stage)
    do {
      fill(stage, 2)
      for (const bar of bars) bar.add()
    } while (yield)
    for (const bar of bars) bar.clear()
  },

  async *'split lines'(stage) {
    const { term, keep, line } = stage
    fill(stage, 30)
    const bars = threeBars(stage)
    for (let goesOn = true; goesOn; ) {
      const text = keep(line())
      term.print(text.slice(0, -3))
      for (const bar of bars) bar.add()
      goesOn = yield
      term.println(text.slice(-3))
    }
    for (const bar of bars) bar.clear()
  },

  async *'bars in the top row'(stage) {
    const { term } = stage
    // As after Ctrl+L, though with no erasing: some terminals would copy the blank screen to the scrollback.
    term.print('\n'.repeat(term.height - 1)).up(term.height - 1)
    const bars = threeBars(stage)
    do for (const bar of bars) bar.add()
    while (yield)
    for (const bar of bars) bar.clear()
  },

  async *'a tall screen'(stage) {
    const rows = 20
    fill(stage, 30)
    const screen = createScreen(stage.term, { rows })
    let frame = 0
    do drawFrame(screen, rows, frame++)
    while (yield)
    const last = Array.from({ length: rows }, () => stage.keep(stage.line()))
    screen.draw((s) => s.print(last.join('\n')))
    screen.done()
  },

  async *'wide text'(stage) {
    const { term, print, keep, line, emoji } = stage
    fill(stage, 30)
    const status = live(term)
    let frame = 0
    do {
      print(line('漢'))
      status.update(`${frame++} ${'日本語🚀'.repeat(9)}`)
    } while (yield)
    status.clear()
    // Each emoji covers half of two wide characters.
    const screen = createScreen(term, { rows: emoji.length })
    screen.draw((s) => s.print(emoji.map(() => '漢字漢字').join('\n')))
    screen.draw((s) => s.print(emoji.map((one) => keep(`a${one}z`)).join('\n')))
    screen.done()
  },

  async *fullscreen(stage) {
    fill(stage, 30)
    let leave
    const left = new Promise((resolve) => {
      leave = resolve
    })
    const shown = fullscreen(stage.term, () => left)
    const screen = createScreen(stage.term)
    let frame = 0
    do {
      if (stage.isControl) stage.term.moveTo(stage.term.height, 1)
      else drawFrame(screen, stage.term.height, frame++)
      // This is held until the alternate screen has been left.
      fill(stage, 1)
    } while (yield)
    screen.done()
    leave()
    await shown
  },
}
