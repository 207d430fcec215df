/** Lines under, through and over a cell, in the pixels of the finished picture. Each pattern repeats with the cell. */
import type { Metrics } from './cell.ts'
import { type Path, rectangle } from './path.ts'
import type { Underline } from './style.ts'

/** In ems: how far below the baseline an underline starts, and how far above it a strike lies. */
const [UNDERLINE_DROP, STRIKE_RISE] = [0.15, 0.28]

/** One wave, of four parabolas, whose middle swings `swing` to each side of `y`. */
function wave(y: number, swing: number, { width, stroke }: Metrics): Path {
  // A slope looks thinner than it is tall.
  const half = 0.65 * stroke
  const at = (eighths: number, side: number, edge: number): number[] => [(eighths * width) / 8, y + side * swing + edge]
  const crest = (from: number, step: number, edge: number): number[][] =>
    [
      [1, 0],
      [-1, -1],
      [-1, 0],
      [1, 1],
    ].map(([steer, end], i) => [
      ...at(from + step * (2 * i + 1), steer, edge),
      ...at(from + step * (2 * i + 2), end, edge),
    ])
  return [[at(0, 1, -half), ...crest(0, 1, -half), at(8, 1, half), ...crest(8, -1, half)]]
}

export function underline(kind: Underline, metrics: Metrics): Path {
  const { width, height, em, baseline, stroke } = metrics
  /** The top of something this thick, kept inside the cell. */
  const top = (thickness: number): number => Math.min(height - thickness, baseline + Math.round(UNDERLINE_DROP * em))
  const pieces = (count: number, length: number): Path =>
    Array.from({ length: count }, (_, i) => rectangle(Math.round((i * width) / count), top(stroke), length, stroke))
  switch (kind) {
    case 'double':
      return [0, 2 * stroke].map((down) => rectangle(0, top(3 * stroke) + down, width, stroke))
    case 'curly':
      return wave(top(3 * stroke) + 1.35 * stroke, stroke, metrics)
    case 'dotted':
      return pieces(Math.max(1, Math.floor(width / (2 * stroke))), stroke)
    case 'dashed':
      return pieces(1, Math.ceil(0.6 * width))
    case 'underline cursor':
      return [rectangle(0, height - 2 * stroke, width, 2 * stroke)]
    case 'bar cursor':
      return [rectangle(0, 0, 2 * stroke, height)]
    default:
      return pieces(1, width)
  }
}

export const strike = ({ width, em, baseline, stroke }: Metrics): Path => [
  rectangle(0, Math.round(baseline - STRIKE_RISE * em - stroke / 2), width, stroke),
]

export const overline = ({ width, stroke }: Metrics): Path => [rectangle(0, 0, width, stroke)]
