/** ANSI art is drawn for DOS. This rewrites it for a terminal of today, where that differs. */
import { attributesOf, BOLD_SLOT, BRIGHT, INK_SLOT, PAPER_SLOT, slotNamed } from '../../../core/ansi/attributes.ts'
import { Pen } from '../../../core/ansi/pen.ts'
import { cls } from '../../../core/ansi/screen.ts'
import { tokenize } from '../../../core/ansi/sequences.ts'
import { sgr } from '../../../core/ansi/style.ts'
import { isCsi, isSgr, type Token, tokenOf } from '../../../core/ansi/token.ts'
import { INK, PAPER } from '../../../core/color/code.ts'
import { CursorTracker } from '../../../core/unicode/cursor-tracker.ts'

/** Art editors write a 24-bit colour as `CSI 0;r;g;b t` for the background, and with 1 for text. */
const TRUE_COLOR = /^([01]);(\d+;\d+;\d+)$/
const EXTENDED = 8
const WHITE_INK = `${INK + 7}`
const BLACK_PAPER = `${PAPER}`
const DEFAULT_PAPER = `${PAPER + 9}`
const BLINK_SLOT = slotNamed('blink')
const COLOR_SLOTS = [BOLD_SLOT, BLINK_SLOT, INK_SLOT, PAPER_SLOT]

/** The SGR parameters that a token stands for, if it sets colours or styles. */
function sgrParamsOf(token: Token): string | undefined {
  if (isSgr(token)) return token.params
  const [, role, channels] = (isCsi(token, 't') && TRUE_COLOR.exec(token.params)) || []
  return channels && `${(role === '1' ? INK : PAPER) + EXTENDED};2;${channels}`
}

/** DOS has no bold type: bold is a bright text colour, and blink may be a bright background. */
function colorRewriter(brightBackgrounds: boolean): (params: string) => string {
  const pen = new Pen()
  const color = (slot: number, unset: string, isBright: boolean): string => {
    const params = pen.get(slot).slice('\x1b['.length, -1) || unset
    return isBright && /^[34][0-7]$/.test(params) ? `${+params + BRIGHT}` : params
  }
  return (params) => {
    pen.apply(params)
    const others = attributesOf(params).filter(({ slot }) => !COLOR_SLOTS.includes(slot))
    const ink = color(INK_SLOT, WHITE_INK, pen.get(BOLD_SLOT) !== '')
    const paper = color(PAPER_SLOT, BLACK_PAPER, brightBackgrounds && pen.get(BLINK_SLOT) !== '')
    // Black is the default background, so that a theme's own shows there.
    return sgr([...others.map(({ text }) => text), ink, paper === BLACK_PAPER ? DEFAULT_PAPER : paper].join(';'))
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
  const cursor = new CursorTracker(cols)
  let justWrapped = false

  /** Each character of a code page takes one cell. */
  function print(run: string): string {
    let rows = ''
    for (let at = 0; at < run.length; ) {
      const part = run.slice(at, at + Math.max(1, cols - cursor.x))
      at += part.length
      cursor.follow(tokenOf('text', part))
      justWrapped = cursor.x === cols
      if (justWrapped) cursor.move({ x: 0, down: 1 })
      // A row that scrolls in would take the background, but art is given a screen that never scrolls.
      rows += justWrapped ? `${part}\n` : part
    }
    return rows
  }

  function rewrite(token: Token): string {
    if (token.kind === 'text') return print(token.text)
    const isSpareLineEnd = editorText && justWrapped && (token.text === '\r' || token.text === '\n')
    justWrapped &&= token.text === '\r'
    if (isSpareLineEnd) return ''
    const params = sgrParamsOf(token)
    if (params !== undefined) return rewriteColors(params)
    const clears = isCsi(token, 'J') && token.params === '2'
    if (clears) cursor.move({ x: 0, y: 0 })
    else cursor.follow(token)
    return clears ? cls : token.text
  }

  return Array.from(tokenize(text), rewrite).join('')
}
