// A sheet of sprites and two strips of scenery are drawn once. Each frame is then made of blits from them.
import { Color } from 'inkpaper'
import { type Canvas, createCanvas } from 'inkpaper/canvas'
import { game, HEIGHT, isSolid, LEVEL_WIDTH, TILE, tileAt, WIDTH } from './game.ts'

const hero = (stride: number) => (tile: Canvas) =>
  tile
    .fillRect(5 - stride, 12, 3, 4, 'midnightBlue')
    .fillRect(8 + stride, 12, 3, 4, 'midnightBlue')
    .fillRect(4, 7, 8, 6, 'crimson')
    .fillRect(5, 2, 7, 5, 'peachPuff')
    .fillRect(4, 0, 7, 2, 'crimson')
    .fillRect(4, 2, 10, 1, 'darkRed')
    .fillRect(9, 4, 2, 1, 'black')
const earth = (tile: Canvas) => tile.clear('sienna').fillRect(3, 7, 2, 2, 'peru').fillRect(10, 12, 3, 2, 'saddleBrown')

const SPRITES = {
  standing: hero(0),
  striding: hero(2),
  coin: (tile: Canvas) => tile.circle(8, 8, 5, 'gold', true).circle(8, 8, 5, 'darkOrange').line(8, 6, 8, 10, 'white'),
  earth,
  grass: (tile: Canvas) => earth(tile).fillRect(0, 0, TILE, 4, 'limeGreen').fillRect(0, 4, TILE, 1, 'darkGreen'),
  brick: (tile: Canvas) =>
    tile.clear('chocolate').rect(0, 0, TILE, 8, 'maroon').rect(-8, 7, TILE, 9, 'maroon').rect(8, 7, TILE, 9, 'maroon'),
}
type Sprite = keyof typeof SPRITES
const NAMES = Object.keys(SPRITES) as Sprite[]
const sheet = createCanvas(TILE * NAMES.length, TILE)
for (const [i, name] of NAMES.entries()) sheet.blit(SPRITES[name](createCanvas(TILE, TILE)), i * TILE, 0)

const sky = createCanvas(WIDTH, HEIGHT)
const hills = createCanvas(WIDTH, HEIGHT)
const dawn = Color.ramp(['royalBlue', 'skyBlue', 'wheat'])
for (let y = 0; y < HEIGHT; y += 5) sky.fillRect(0, y, WIDTH, 5, dawn(y / HEIGHT))
for (const [x, y] of [
  [50, 45],
  [160, 30],
  [250, 60],
])
  sky
    .circle(x, y, 10, 'white', true)
    .circle(x - 12, y + 3, 7, 'white', true)
    .circle(x + 13, y + 3, 7, 'white', true)
for (let x = 0; x < WIDTH; x++) {
  // Whole waves, so that the strip's two ends meet.
  const wave = (count: number) => Math.sin((2 * Math.PI * count * x) / WIDTH)
  hills.fillRect(x, 125 + 18 * wave(2) + 6 * wave(5), 1, HEIGHT, 'cadetBlue')
  hills.fillRect(x, 155 - 10 * wave(3), 1, HEIGHT, 'seaGreen')
}

export function paint(canvas: Canvas, time: number): Canvas {
  const { hero, coins } = game
  const camera = Math.round(Math.max(0, Math.min(LEVEL_WIDTH - WIDTH, hero.x - WIDTH / 2)))
  const put = (name: Sprite, x: number, y: number, flipX = false) => {
    const from = { x: NAMES.indexOf(name) * TILE, y: 0, width: TILE, height: TILE }
    canvas.blit(sheet, Math.round(x) - camera, y, { from, flipX })
  }

  // What is further away scrolls more slowly.
  for (const [strip, speed] of [
    [sky, 0.1],
    [hills, 0.4],
  ] as const) {
    const offset = Math.round(camera * speed) % WIDTH
    canvas.blit(strip, -offset).blit(strip, WIDTH - offset)
  }
  for (let row = 0; row * TILE < HEIGHT; row++) {
    for (let column = Math.floor(camera / TILE); column * TILE < camera + WIDTH; column++) {
      const name = tileAt(column, row) === '=' ? 'brick' : isSolid(column, row - 1) ? 'earth' : 'grass'
      if (isSolid(column, row)) put(name, column * TILE, row * TILE)
    }
  }
  for (const { x, y } of coins) put('coin', x, y + 2 * Math.sin(time / 200 + x))
  const strides = !hero.standing || (hero.running && time % 240 < 120)
  put(strides ? 'striding' : 'standing', hero.x, hero.y, hero.facing < 0)
  return canvas
}
