// Deterministic text animations for benchmarks and tests.

/** Rows and columns are 1-based, colours are 0xAABBGGRR, and a paper of 0 is the default background. It fits the screen. */
export interface Span {
  row: number
  col: number
  text: string
  ink: number
  paper: number
  bold: boolean
}

/** Returns `count` frames. A frame is all that is on screen, drawn in order on a blank one. */
type TextScene = (cols: number, rows: number, count: number) => Span[][]

const rgb = (r, g, b) => (0xff000000 | (b << 16) | (g << 8) | r) >>> 0
const span = (row, col, text, ink, paper = 0, bold = false) => ({ row, col, text, ink, paper, bold })
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** A well-mixed 24-bit number that depends only on its arguments. */
function hash(a, b = 0, c = 0) {
  let h = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b) ^ Math.imul(c + 1, 0xc2b2ae35)
  h = Math.imul(h ^ (h >>> 15), 0x2c1b3c6d)
  return (h ^ (h >>> 12)) >>> 8
}

const [TEXT, FAINT, BAR] = [rgb(205, 214, 244), rgb(108, 112, 134), rgb(49, 50, 68)]
const HUES = [rgb(243, 139, 168), rgb(166, 227, 161), rgb(249, 226, 175), rgb(137, 180, 250), rgb(203, 166, 247)]
const WORDS =
  'const return await buffer frame width => { } ( ) = + index render cursor colour 0 255 "text" if for'.split(' ')
const statusLine = (row, cols, text) => span(row, 1, ` ${text}`.padEnd(cols), TEXT, BAR, true)

/** Coloured words from `col` on, up to a length that depends on `seed`. */
function words(row, col, cols, seed) {
  const spans = []
  const end = col + (hash(seed) % (cols - col - 10))
  for (let n = 0; col < end; n++) {
    const word = WORDS[hash(seed, n) % WORDS.length]
    spans.push(span(row, col, word, HUES[hash(seed, n, 1) % HUES.length]))
    col += word.length + 1
  }
  return spans
}

/** A full page of highlighted code, in which one character is typed in each frame. */
const editor = (cols, rows, count) =>
  times(count, (t) => [
    ...times(rows - 1, (y) => [
      span(y + 1, 1, `${y + 1}`.padStart(4), FAINT),
      ...(y === rows >> 1
        ? [span(y + 1, 6, 'the quick brown fox '.repeat(cols).slice(0, 1 + (t % (cols - 6))), TEXT)]
        : words(y + 1, 6, cols, y)),
    ]).flat(),
    statusLine(rows, cols, `main.ts  line ${(rows >> 1) + 1}, column ${t + 2}`),
  ])

/** A log that scrolls one row in each frame, between a fixed title and a changing status line. */
const log = (cols, rows, count) =>
  times(count, (t) => [
    statusLine(1, cols, 'Build log'),
    ...times(rows - 2, (y) => [
      span(y + 2, 1, `12:${`${(t + y) / 10}`.padStart(6, '0')}`, FAINT),
      ...words(y + 2, 12, cols, 1000 + t + y),
    ]).flat(),
    statusLine(rows, cols, `${t + rows - 2} lines`),
  ])

/** Two bordered panels of gauges, of which about one in five changes in each frame. */
const dashboard = (cols, rows, count) =>
  times(count, (t) =>
    times(2, (side) => {
      const [left, width] = [1 + side * (cols >> 1), cols >> 1]
      const gauge = (y) => {
        const share = hash(side, y, Math.floor((t + y) / 5)) % 101
        const filled = Math.round((share * (width - 18)) / 100)
        return [
          span(y + 2, left, '│', FAINT),
          span(y + 2, left + 2, `cpu${side * rows + y}`, TEXT),
          span(y + 2, left + 10, '█'.repeat(filled), HUES[share < 70 ? 1 : share < 90 ? 2 : 0]),
          span(y + 2, left + 10 + filled, '░'.repeat(width - 18 - filled), FAINT),
          span(y + 2, left + width - 7, `${share}%`.padStart(5), TEXT, 0, true),
          span(y + 2, left + width - 1, '│', FAINT),
        ].filter(({ text }) => text)
      }
      return [
        span(1, left, `┌${'─'.repeat(width - 2)}┐`, FAINT),
        ...times(rows - 2, gauge).flat(),
        span(rows, left, `└${'─'.repeat(width - 2)}┘`, FAINT),
      ]
    }).flat(),
  )

/** Falling half-width katakana: one span for each lit cell, and most of them change colour in each frame. */
const matrix = (cols, rows, count) =>
  times(count, (t) =>
    times(cols, (x) => {
      const head = Math.floor(hash(x) + t * (0.3 + (hash(x, 1) % 70) / 100)) % (rows + 16)
      return times(16, (age) => {
        const glyph = String.fromCharCode(0xff66 + (hash(x, head - age) % 56))
        return span(
          head - age + 1,
          x + 1,
          glyph,
          age ? rgb(0, 255 - age * 15, 60 - age * 3) : rgb(255, 255, 255),
          0,
          !age,
        )
      }).filter(({ row }) => row >= 1 && row <= rows)
    }).flat(),
  )

const PHRASES = ['你好，世界', 'こんにちは', '안녕하세요', 'naïve café', 'shipped 🚀', '👍 looks good', 'привет']

/** Wide characters and emoji in a list, under a highlight that moves down one row in each frame. */
const list = (cols, rows, count) =>
  times(count, (t) =>
    times(rows, (y) => {
      const paper = y === t % rows ? BAR : 0
      const cell = (n) => span(y + 1, 2 + n * 16, PHRASES[hash(y, n) % PHRASES.length], HUES[n % HUES.length], paper)
      return [...(paper ? [span(y + 1, 1, ' '.repeat(cols), TEXT, paper)] : []), ...times((cols - 2) >> 4, cell)]
    }).flat(),
  )

export const textScenes: Record<string, TextScene> = { editor, log, dashboard, matrix, list }
