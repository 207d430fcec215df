// `width` and `wrap` beside their peers. Then their time, and that of streams and charts, against the size of the input.
import { createTerminal } from 'inkpaper'
import { heatmap, lineChart, sparkline } from 'inkpaper/chart'
import { textStream, width, wrap } from 'inkpaper/text'
import stringWidth from 'string-width'
import wrapAnsi from 'wrap-ansi'
import { race, runtime, table, times } from './measure.ts'

const SENTENCES = {
  ASCII: 'The quick brown fox jumps over the lazy dog. ',
  styled: 'The \x1b[1mquick\x1b[22m \x1b[38;2;150;75;0mbrown fox\x1b[39m jumps over the lazy dog. ',
  emoji: 'The quick 🦊 jumps over 怠け者の犬 and the 👩‍👩‍👧 ❤️ it. ',
}

const rows = []
for (const [kind, sentence] of Object.entries(SENTENCES)) {
  const paragraphs = Array.from({ length: 100 }, (_, i) => `${i} ${sentence.repeat(10)}`.split('').join(''))
  const each = (act: (text: string) => unknown) => () => paragraphs.map((text) => act(text))
  const time = await race({
    width: each(width),
    'string-width': each(stringWidth),
    wrap: each((text) => wrap(text, 60)),
    'wrap-ansi': each((text) => wrapAnsi(text, 60, { hard: true })),
  })
  rows.push({ text: kind, ...Object.fromEntries(Object.entries(time).map(([name, ms]) => [name, ms * 10])) })
}
table(`Microseconds for a paragraph of ten sentences on ${runtime}`, rows)

const UNITS = { ...SENTENCES, 'one word': 'x', 'unfinished escapes': '\x1b[1;\x1b]8;;x' }
const growth = []
for (const [kind, unit] of Object.entries(UNITS)) {
  const [one, ten] = [1e6, 1e7].map((size) => unit.repeat(size / unit.length))
  const ratio = async (act: (text: string) => unknown) => {
    const time = await race({ one: () => act(one), ten: () => act(ten) }, 3)
    return times(time.ten / time.one)
  }
  growth.push({ 'one line of': kind, width: await ratio(width), wrap: await ratio((text) => wrap(text, 80)) })
}
table(`Time for 10 MB over time for 1 MB on ${runtime}`, growth)

/** Streams text in chunks of 16 characters to a terminal that discards what it is sent. */
function stream(text: string): void {
  const reply = textStream(createTerminal({ write() {}, isTTY: true, columns: 80, rows: 24 }))
  for (let at = 0; at < text.length; at += 16) reply.write(text.slice(at, at + 16))
  reply.end()
}

const streams = []
for (const [kind, unit] of Object.entries({ ...UNITS, spaces: ' ' })) {
  const [one, ten] = [1e5, 1e6].map((size) => unit.repeat(size / unit.length))
  const time = await race({ one: () => stream(one), ten: () => stream(ten) }, 3)
  streams.push({ 'one line of': kind, 'ms for 1 MB': time.ten, 'over 100 kB': times(time.ten / time.one) })
}
table(`textStream on ${runtime}`, streams)

const charts = []
const [few, many] = [1e5, 1e6].map((length) => Array.from({ length }, (_, i) => Math.sin(i)))
for (const [chart, draw] of Object.entries({ sparkline, lineChart, heatmap })) {
  const time = await race({ few: () => draw(few), many: () => draw(many) }, 3)
  charts.push({ chart, 'ms for a million points': time.many, 'over 100,000': times(time.many / time.few) })
}
table(`Charts on ${runtime}`, charts)
