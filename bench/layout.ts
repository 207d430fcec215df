// `width` and `wrap` beside their peers, and their time against the size of the input.
import { width, wrap } from 'inkpaper/text'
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
