/** ANSI art is drawn for DOS. This rewrites it for a terminal of today, where that differs. */
import { attributesOf, BRIGHT, INK_SLOT, PAPER_SLOT, RESET, STYLES } from '../../../core/ansi/attributes.ts'
import { cls } from '../../../core/ansi/screen.ts'
import { sgr } from '../../../core/ansi/style.ts'
import { INK, PAPER } from '../../../core/color/code.ts'
import { TAB_STOP } from '../../../core/unicode/width.ts'

const TOKEN = /\x1b\[([0-?]*)([@-~])|\r?\n|./gs
/** Art editors write a 24-bit colour as `CSI 0;r;g;b t` for the background, and with 1 for text. */
const TRUE_COLOR = /^([01]);(\d+;\d+;\d+)$/
const EXTENDED = 8
const WHITE = 7
const BLACK = 0
const ENDS = { bold: 22, blink: 25 }

/** DOS has no bold type: bold is a bright text colour, and blink may be a bright background. */
function colorRewriter(brightBackgrounds: boolean): (params: string) => string {
  const plain = { ink: `${INK + WHITE}`, paper: `${PAPER + BLACK}`, bold: false, blink: false }
  let pen = { ...plain }
  const brighter = (params: string): string => (/^[34][0-7]$/.test(params) ? `${+params + BRIGHT}` : params)
  return (params) => {
    const others: string[] = []
    for (const { text, n, slot, ends } of attributesOf(params)) {
      if (n === RESET) pen = { ...plain }
      if (n === STYLES.bold || n === ENDS.bold) pen.bold = !ends
      else if (n === STYLES.blink || n === ENDS.blink) pen.blink = !ends
      else if (slot === INK_SLOT) pen.ink = ends ? plain.ink : text
      else if (slot === PAPER_SLOT) pen.paper = ends ? plain.paper : text
      else others.push(text || `${RESET}`)
    }
    const ink = pen.bold ? brighter(pen.ink) : pen.ink
    const paper = pen.blink && brightBackgrounds ? brighter(pen.paper) : pen.paper
    // Black is the default background, so that a theme's own shows there.
    return sgr([...others, ink, paper === plain.paper ? PAPER + 9 : paper].join(';'))
  }
}

/**
 * DOS wraps as soon as a row is full, where a terminal waits for the next character, and it erases the screen and homes
 * the cursor in one.
 */
export function fromDos(text: string, cols: number, brightBackgrounds: boolean): string {
  const rewriteColors = colorRewriter(brightBackgrounds)
  // Text without sequences was written in an editor, where a full row has its line end like any other.
  const editorText = !text.includes('\x1b')
  let x = 0
  let savedX = 0
  let wrapped = false

  function sequence(token: string, params: string, letter: string): string {
    const [first, second] = params.split(';').map((field) => Number(field) || 1)
    if (letter === 'm') return rewriteColors(params)
    const [, layer, channels] = (letter === 't' && TRUE_COLOR.exec(params)) || []
    if (channels) return rewriteColors(`${(layer === '1' ? INK : PAPER) + EXTENDED};2;${channels}`)
    if (letter === 'C') x += first
    if (letter === 'D') x -= first
    if (letter === 'H' || letter === 'f') x = (second ?? 1) - 1
    if (letter === 's') savedX = x
    if (letter === 'u') x = savedX
    const clears = letter === 'J' && first === 2
    x = clears ? 0 : Math.max(0, Math.min(cols - 1, x))
    return clears ? cls : token
  }

  return text.replace(TOKEN, (token, params: string, letter: string | undefined) => {
    const followsWrap = wrapped
    wrapped = false
    if (letter) return sequence(token, params, letter)
    if (/^[\r\n]/.test(token)) {
      x = 0
      return followsWrap && editorText ? '' : token
    }
    if (token === '\b') x = Math.max(0, x - 1)
    else if (token === '\t') x = Math.min(cols - 1, x + TAB_STOP - (x % TAB_STOP))
    else if (token >= ' ' && ++x === cols) {
      x = 0
      wrapped = true
      // A row that scrolls in would take the background, but art is given a screen that never scrolls.
      return `${token}\n`
    }
    return token
  })
}
