/** Box drawing, worked out for the cell so that every line is sharp and meets the next. */
import type { Metrics } from './cell.ts'
import { type Contour, mapPoints, type Path, quarter, rectangle } from './path.ts'

const [NONE, HEAVY, DOUBLE] = [0, 2, 3]

/** Each character, and the weights of its arms: up, right, down and left. A weight is also a thickness, in strokes. */
const TABLE = `
  ─0101 ━0202 │1010 ┃2020 ┄0101 ┅0202 ┆1010 ┇2020 ┈0101 ┉0202 ┊1010 ┋2020 ┌0110 ┍0210 ┎0120 ┏0220
  ┐0011 ┑0012 ┒0021 ┓0022 └1100 ┕1200 ┖2100 ┗2200 ┘1001 ┙1002 ┚2001 ┛2002 ├1110 ┝1210 ┞2110 ┟1120
  ┠2120 ┡2210 ┢1220 ┣2220 ┤1011 ┥1012 ┦2011 ┧1021 ┨2021 ┩2012 ┪1022 ┫2022 ┬0111 ┭0112 ┮0211 ┯0212
  ┰0121 ┱0122 ┲0221 ┳0222 ┴1101 ┵1102 ┶1201 ┷1202 ┸2101 ┹2102 ┺2201 ┻2202 ┼1111 ┽1112 ┾1211 ┿1212
  ╀2111 ╁1121 ╂2121 ╃2112 ╄2211 ╅1122 ╆1221 ╇2212 ╈1222 ╉2122 ╊2221 ╋2222 ╌0101 ╍0202 ╎1010 ╏2020
  ═0303 ║3030 ╒0310 ╓0130 ╔0330 ╕0013 ╖0031 ╗0033 ╘1300 ╙3100 ╚3300 ╛1003 ╜3001 ╝3003 ╞1310 ╟3130
  ╠3330 ╡1013 ╢3031 ╣3033 ╤0313 ╥0131 ╦0333 ╧1303 ╨3101 ╩3303 ╪1313 ╫3131 ╬3333 ╭0110 ╮0011 ╯1001
  ╰1100 ╱0000 ╲0000 ╳0000 ╴0001 ╵1000 ╶0100 ╷0010 ╸0002 ╹2000 ╺0200 ╻0020 ╼0201 ╽1020 ╾0102 ╿2010`
const ARMS = new Map(Array.from(TABLE.matchAll(/(\S)(\d{4})/g), ([, char, arms]) => [char, Array.from(arms, Number)]))
const DASHES = ['╌╍╎╏', '┄┅┆┇', '┈┉┊┋']

/** From and to, along one axis. */
type Span = [number, number]
type Bar = { x: Span; y: Span }

/** Where a line of some weight lies, across a side of the cell. */
function band(side: number, weight: number, stroke: number): Span {
  const from = Math.floor((side - stroke) / 2) - (weight === DOUBLE ? stroke : weight === HEAVY ? stroke >> 1 : 0)
  return [from, from + weight * stroke]
}

/** The area that `isInked` takes in, as rectangles that do not overlap. It can change only at the edges of `bars`. */
function trace(bars: Bar[], isInked: (x: number, y: number) => boolean): Path {
  const cuts = (axis: keyof Bar): number[] => [...new Set(bars.flatMap((bar) => bar[axis]))].sort((a, b) => a - b)
  const [xs, ys] = [cuts('x'), cuts('y')]
  return ys.slice(0, -1).flatMap((y, row) => {
    const edges = xs.filter((x, i) => isInked(x, y) !== (i > 0 && isInked(xs[i - 1], y)))
    return edges.flatMap((x, i) => (i % 2 ? [] : [rectangle(x, y, edges[i + 1] - x, ys[row + 1] - y)]))
  })
}

/** A double line is a thick one with its middle taken out, which gives every junction its shape. */
function junction(arms: number[], { width, height, stroke }: Metrics): Path {
  const [solid, hollow, above]: Bar[][] = [[], [], []]
  for (const [direction, weight] of arms.entries()) {
    if (weight === NONE) continue
    const isUpright = direction % 2 === 0
    const [length, breadth] = isUpright ? [height, width] : [width, height]
    const [before, opposite, after] = [1, 2, 3].map((turn) => arms[(direction + turn) % 4])
    const bar = (own: number, crossed: number): Bar => {
      const [near, far] = band(length, crossed, stroke)
      const along: Span = direction === 0 || direction === 3 ? [0, far] : [near, length]
      const across = band(breadth, own, stroke)
      return isUpright ? { x: across, y: along } : { x: along, y: across }
    }
    const whole = bar(weight, Math.max(before, after, 1))
    const stopsAtDouble = before === DOUBLE && after === DOUBLE && opposite === NONE
    if (weight === DOUBLE) hollow.push(bar(1, 1))
    ;(weight === DOUBLE || stopsAtDouble ? solid : above).push(whole)
  }
  return trace([...solid, ...hollow, ...above], (x, y) => {
    const holds = (bar: Bar): boolean => x >= bar.x[0] && x < bar.x[1] && y >= bar.y[0] && y < bar.y[1]
    return above.some(holds) || (solid.some(holds) && !hollow.some(holds))
  })
}

function dashed([up, right]: number[], count: number, { width, height, stroke }: Metrics): Path {
  const length = up ? height : width
  const [from, to] = band(up ? width : height, up || right, stroke)
  const gap = Math.max(1, Math.round(length / count / 3))
  return Array.from({ length: count }, (_, i) => {
    const [start, end] = [i, i + 1].map((n) => Math.round((n * length) / count))
    const [at, size] = [start + (gap >> 1), Math.max(0.5, end - start - gap)]
    return up ? rectangle(from, at, to - from, size) : rectangle(at, from, size, to - from)
  })
}

function rounded([, right, down]: number[], { width, height, stroke }: Metrics): Path {
  const half = stroke / 2
  const [x, y] = [width, height].map((side) => band(side, 1, stroke)[0] + half)
  const radius = Math.max(half, Math.min(x, y, width - x, height - y))
  // It is drawn around the point where the lines would cross, with both arms running the positive way.
  const [across, along] = [right ? width - x : x, down ? height - y : y]
  const contour: Contour = [
    [-half, along],
    [-half, radius],
    quarter([-half, radius], [-half, -half], [radius, -half]),
    [across, -half],
    [across, half],
    [radius, half],
    quarter([radius, half], [half, half], [half, radius]),
    [half, along],
  ]
  return mapPoints([contour], (u, v) => [right ? x + u : x - u, down ? y + v : y - v])
}

/** A light line between two points, with level ends, so that it carries on in the next row. */
export function slant([x0, y0]: number[], [x1, y1]: number[], stroke: number): Contour {
  const slope = (x1 - x0) / (y1 - y0)
  const half = (stroke / 2) * Math.sqrt(1 + slope * slope)
  return [
    [x0 - half, y0],
    [x0 + half, y0],
    [x1 + half, y1],
    [x1 - half, y1],
  ]
}

export function boxDrawing(char: string, metrics: Metrics): Path | undefined {
  const arms = ARMS.get(char)
  if (!arms) return undefined
  const { width, height, stroke } = metrics
  const [rising, falling] = [slant([width, 0], [0, height], stroke), slant([0, 0], [width, height], stroke)]
  const diagonals: Record<string, Path> = { '╱': [rising], '╲': [falling], '╳': [rising, falling] }
  const dashes = DASHES.findIndex((chars) => chars.includes(char))
  if (dashes >= 0) return dashed(arms, dashes + 2, metrics)
  return diagonals[char] ?? ('╭╮╯╰'.includes(char) ? rounded(arms, metrics) : junction(arms, metrics))
}
