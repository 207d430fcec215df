import { resetInk } from '../../ansi/style.ts'
import { between, expected, finite, string } from '../../check.ts'
import { Color, type ColorInput } from '../../color/color.ts'
import { sanitizeLine } from '../../layout/carry.ts'
import { truncate } from '../../layout/fit.ts'
import { lineWidth } from '../../layout/width.ts'
import { driverOf } from '../../output/driver.ts'
import type { ITerminal } from '../../terminal.ts'
import { type Live, liveBlock } from '../live.ts'

export interface ProgressOptions {
  /** Without a total there is a spinner instead of a bar. */
  total?: number
  label?: string
  /** The colour of the bar, or the stops of a gradient along it. */
  color?: ColorInput | readonly ColorInput[]
}

export interface Progress extends Omit<Live, 'update'> {
  set(count: number): void
  add(count?: number): void
}

const EIGHTHS = ' ▏▎▍▌▋▊▉█'
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
/** Just over a thirtieth of a second. */
const MIN_INTERVAL = 35
const SPIN_INTERVAL = 80
/** The rate is measured over about this long, so that it follows a change of pace. */
const RATE_WINDOW = 5000

function compact(value: number): string {
  const power = Math.max(0, Math.min(4, Math.floor(Math.log10(value / 0.9995) / 3)))
  return `${Number((value / 1000 ** power).toPrecision(value < 1 ? 1 : 3))}${['', 'k', 'M', 'G', 'T'][power]}`
}

function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000)
  const two = (n: number): string => `${Math.floor(n) % 60}`.padStart(2, '0')
  return `${seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${two(seconds / 60)}`}:${two(seconds)}`
}

function bar(share: number, cells: number, ramp?: (t: number) => Color): string {
  const eighths = Math.floor(share * cells * 8)
  let text = ''
  for (let cell = 0; cell < cells; cell++) {
    const fill = Math.max(0, Math.min(8, eighths - cell * 8))
    text += (fill && ramp ? ramp(cell / (cells - 1)).toAnsiRGB() : '') + EIGHTHS[fill]
  }
  return `│${text}${ramp ? resetInk : ''}│`
}

/** A bar with percent, rate and time left. Counting is cheap: it draws at most 30 times a second. */
export function progress(term: ITerminal, options: ProgressOptions = {}): Progress {
  if (typeof options !== 'object') throw expected('progress', 'options such as { total }', options)
  const { total, label = '', color } = options
  if (total !== undefined) between('total', total, 0)
  const name = sanitizeLine(string('label', label))
  const ramp = color === undefined ? undefined : Color.ramp(Array.isArray(color) ? color : [color])
  const { clock } = driverOf('progress', term).sink
  const start = clock.now()
  const samples = [{ time: 0, count: 0 }]
  let count = 0
  let elapsed = 0

  function render(width: number): string {
    const { finished } = block
    const since = samples[finished ? 0 : Math.min(1, samples.length - 1)]
    const rate = elapsed > since.time ? Math.max(0, count - since.count) / (elapsed - since.time) : 0
    const speed = `${compact(rate * 1000)}/s`
    const prefix = name && `${name} `
    if (total === undefined) {
      const mark = finished ? '✓' : SPINNER[Math.floor(elapsed / SPIN_INTERVAL) % SPINNER.length]
      return truncate(`${mark} ${prefix}${Math.floor(count)} ${speed} ${duration(elapsed)}`, width)
    }
    const share = count >= total ? 1 : count / total
    const time =
      finished || share === 1 ? `in ${duration(elapsed)}` : `${rate ? duration((total - count) / rate) : '-:--'} left`
    // 29 / 100 * 100 falls just short of 29, so the count is multiplied first.
    const percent = `${share === 1 ? 100 : Math.floor((count * 100) / total)}%`.padStart(4)
    const amount = `${Math.floor(count)}/${Math.floor(total)}`
    // The bar's size rests on the longest that the figures get, so that it does not jitter.
    const room = width - lineWidth(prefix) - 2 * `${Math.floor(total)}`.length - 28
    return truncate(
      `${prefix}${bar(share, Math.max(8, Math.min(40, room)), ramp)} ${percent} ${amount} ${speed} ${time}`,
      width,
    )
  }

  const block = liveBlock('progress', term, render)

  function tick(): void {
    const now = clock.now() - start
    if (now - elapsed < MIN_INTERVAL) return
    elapsed = now
    // The first sample is the start, and the second the oldest in the window.
    samples.push(samples.length === 1 ? samples[0] : { time: now, count })
    while (samples.length > 3 && samples[2].time < now - RATE_WINDOW) samples.splice(1, 1)
    block.redraw()
  }

  // The timer spins the spinner, and shows a count that came too soon after the last. It keeps no process alive.
  const timer = block.interactive && !clock.virtual ? setInterval(tick, SPIN_INTERVAL) : undefined
  ;(timer as { unref?(): void } | undefined)?.unref?.()
  block.redraw()

  function set(value: number): void {
    if (block.finished) return
    count = Math.max(0, value)
    if (block.interactive) tick()
  }

  return {
    set: (value) => set(finite('set', value)),
    add: (value = 1) => set(count + finite('add', value)),
    log: block.log,
    done() {
      if (!block.finished) elapsed = clock.now() - start
      clearInterval(timer)
      block.done()
    },
  }
}
