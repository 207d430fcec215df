// The level and its rules. Lengths are in pixels, and speeds in pixels a second.
export const [WIDTH, HEIGHT, TILE] = [320, 200, 16]

/** `#` is earth, `=` a brick and `o` a coin. */
const LEVEL = [
  '',
  '',
  '',
  '                                   o o o',
  '                     o o           =====                o',
  '                    =====                              ===',
  '            o o                 ==           o o',
  '           =====                            =====   ==        o',
  '                           o                                 ###',
  '                  o       ###                          o    ####',
  '      o o                #####        o o                  #####',
  '#################   ###############  ##########   ##############',
  '#################   ###############  ##########   ##############',
]
export const LEVEL_WIDTH = TILE * LEVEL[LEVEL.length - 1].length
const [RUN, JUMP, GRAVITY] = [110, 350, 800]
const STEP_MS = 5
/** The hero is narrower than a tile by this much on each side. */
const INSET = 3

export const tileAt = (column: number, row: number): string => LEVEL[row]?.[column] ?? ' '
export const isSolid = (column: number, row: number): boolean => '#='.includes(tileAt(column, row))

const START = { x: 2 * TILE, y: 10 * TILE, fall: 0 }
export const game = {
  hero: { ...START, facing: 1, running: false, standing: true },
  coins: LEVEL.flatMap((line, row) =>
    Array.from(line.matchAll(/o/g), ({ index }) => ({ x: index * TILE, y: row * TILE })),
  ),
}
export const COINS = game.coins.length

function isBlocked(x: number, y: number): boolean {
  const [columns, rows] = [
    [x + INSET, x + TILE - 1 - INSET],
    [y, y + TILE - 1],
  ].map((edges) => edges.map((edge) => Math.floor(edge / TILE)))
  return x < 0 || x > LEVEL_WIDTH - TILE || columns.some((column) => rows.some((row) => isSolid(column, row)))
}

function step(seconds: number, direction: number, jumps: boolean): void {
  const { hero } = game
  const x = hero.x + direction * RUN * seconds
  if (!isBlocked(x, hero.y)) hero.x = x
  hero.running = direction !== 0
  hero.facing = direction || hero.facing
  hero.standing = hero.fall >= 0 && isBlocked(hero.x, hero.y + 1)
  hero.fall = hero.standing && jumps ? -JUMP : hero.fall + GRAVITY * seconds
  if (isBlocked(hero.x, hero.y + hero.fall * seconds)) hero.fall = 0
  hero.y += hero.fall * seconds
  if (hero.y > HEIGHT + TILE) Object.assign(hero, START)
  game.coins = game.coins.filter((coin) => Math.hypot(coin.x - hero.x, coin.y - hero.y) > TILE - INSET)
}

let due = 0

/** Moves in small fixed steps, so that a jump is as high at any frame rate. `direction` is -1, 0 or 1. */
export function advance(milliseconds: number, direction: number, jumps: boolean): void {
  for (due += Math.min(milliseconds, 100); due >= STEP_MS; due -= STEP_MS) step(STEP_MS / 1000, direction, jumps)
}
