// Everyone in the text race starts from the same spans, whose colours are its own objects already.
import { Color, createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { openTuiPainter, terminalKitScreen } from './peers.ts'
import { type Stage, sink } from './stage.ts'
import type { Span } from './text-scenes.ts'

const channels = (pixel: number) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255] as const

/** Gives spans colours of another kind. As in a program with a theme, each is made once. The default becomes undefined. */
function recolor<T>(make: (r: number, g: number, b: number) => T) {
  const made = new Map<number, T>()
  const color = (pixel: number): T | undefined => {
    if (pixel && !made.has(pixel)) made.set(pixel, make(...channels(pixel)))
    return made.get(pixel)
  }
  return (spans: Span[]) =>
    spans.map(({ row, col, text, ink, paper, bold }) => ({
      row,
      col,
      text,
      ink: color(ink),
      paper: color(paper),
      bold,
    }))
}

function ours(stage: Stage) {
  const screen = createScreen(createTerminal(sink(stage), { colorLevel: 3 }).alt())
  const prepare = recolor((r, g, b) => new Color(r / 255, g / 255, b / 255))
  const draw = (spans: ReturnType<typeof prepare>) =>
    screen.draw((s) => {
      for (const { row, col, text, ink, paper, bold } of spans) {
        s.moveTo(row, col).ink(ink)
        if (paper) s.paper(paper)
        else s.resetPaper()
        if (bold) s.bold()
        else s.noBold()
        s.text(text)
      }
    })
  return { prepare, draw }
}

async function openTui(stage: Stage) {
  const { RGBA, TextAttributes } = await import('@opentui/core')
  const prepare = recolor((r, g, b) => RGBA.fromInts(r, g, b))
  const painter = await openTuiPainter<ReturnType<typeof prepare>>(stage, (buffer, spans) => {
    for (const { row, col, text, ink, paper, bold } of spans)
      buffer.drawText(text, col - 1, row - 1, ink, paper, bold ? TextAttributes.BOLD : 0)
  })
  return { ...painter, prepare }
}

async function terminalKit(stage: Stage) {
  const screen = await terminalKitScreen(stage)
  const colored = recolor((r, g, b) => ({ r, g, b }))
  const prepare = (spans: Span[]) =>
    colored(spans).map(({ row, col, text, ink, paper, bold }) => ({
      text,
      options: { x: col - 1, y: row - 1, attr: screen.object2attr({ color: ink, bgColor: paper, bold }) },
    }))
  function draw(spans: ReturnType<typeof prepare>): void {
    screen.clear()
    for (const { options, text } of spans) screen.put(options, '%s', text)
    screen.draw({ delta: true })
  }
  return { prepare, draw }
}

export const TEXT_CONTENDERS = {
  screen: ours,
  ...('bun' in process.versions && { OpenTUI: openTui }),
  'terminal-kit': terminalKit,
}
