/** What was asked for and cannot be honoured is told of, never dropped in silence. */
import { toColor } from '../../../core/color/color.ts'
import type { Recording } from '../cast/recording.ts'
import type { Theme } from '../themes/themes.ts'
import type { AnimationOptions, LookOptions, StillOptions } from './options.ts'

/** The options that only an animation has. */
export const TIMING = [
  'speed',
  'idleLimit',
  'from',
  'to',
  'fps',
  'endPause',
  'loops',
  'direction',
  'loopOffset',
  'cursorBlink',
] as const
export const STILL = ['at', 'trim', 'scrollback'] as const

const isSet = (value: unknown): boolean => value !== undefined && value !== false

/** With `animate`, `fps` says when each redraw happens, and so which of them `at` shows. */
export const unusedByStill = (options: AnimationOptions): string[] =>
  TIMING.filter((name) => isSet(options[name]) && !(name === 'fps' && options.animate)).map(
    (name) => `${name}: it has no effect on a still picture`,
  )

export const unusedByAnimation = (options: StillOptions): string[] =>
  STILL.filter((name) => isSet(options[name])).map((name) => `${name}: only PNG and SVG have it`)

/** A size that is the recording's own is as good as honoured. */
export function unusedByRecording(recording: Recording, options: LookOptions): string[] {
  const sizes = (['cols', 'rows'] as const)
    .filter((name) => Math.floor(options[name] ?? recording[name]) !== recording[name])
    .map((name) => `${name}: it has no effect on a recording, which has ${recording[name]}`)
  const forText = (['encoding', 'animate'] as const).filter((name) => isSet(options[name]))
  return [...sizes, ...forText.map((name) => `${name}: it has no effect on a recording`)]
}

export function unusedAlpha({ foreground, background, palette }: Theme): string[] {
  const colors = [...Object.entries({ foreground, background }), ...palette.map((c, i) => [`colour ${i}`, c] as const)]
  const names = colors.filter(([, color]) => toColor('theme', color).a < 1).map(([name]) => name)
  return names.length === 0 ? [] : [`theme: its colours are opaque, so alpha was left out of: ${names.join(', ')}`]
}

/** How each protocol starts to show a picture. kitty's other actions only ask, send ahead or delete. */
const PICTURES = {
  sixel: /\x1bP[\d;]{0,20}q/,
  kitty: /\x1b_G[\w=,-]{0,200}?\ba=[Tp]/,
  iTerm2: /\x1b\]1337;(?:Multipart)?File=/,
}
/** One of those may be cut in two by the end of an event, and is never longer than this. */
const LONGEST_START = 210

export function unusedPictures({ events }: Recording): string[] {
  let recent = ''
  for (const { code, data } of events) {
    if (code !== 'o') continue
    recent = recent.slice(-LONGEST_START) + data
    const protocol = Object.entries(PICTURES).find(([, start]) => start.test(recent))?.[0]
    if (protocol) return [`${protocol} pictures are left out: have the program draw them in blocks`]
  }
  return []
}
