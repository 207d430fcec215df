// Snake: arrows or WASD steer, R restarts, Q quits. The board is pixels and the score is text over them. Every frame is
// drawn whole, and the screen sends only the change.
import { Color, Terminal } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'
import type { Drawing } from 'inkpaper/screen'
import { playOnScreen } from './lib/play.ts'

type Point = { x: number; y: number }

const { out } = Terminal
const STEP_MS = 120
const [UP, DOWN, LEFT, RIGHT] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
]
const TURNS: Record<string, Point> = { up: UP, w: UP, down: DOWN, s: DOWN, left: LEFT, a: LEFT, right: RIGHT, d: RIGHT }
const skin = Color.ramp(['white', 'lawnGreen', 'deepSkyBlue'])

// A tile is 2x2 pixels, so two columns of one row. The outermost tiles are the wall.
const board = () => ({ x: Math.max(12, out.width >> 1), y: Math.max(5, out.height) })
const isWall = ({ x, y }: Point) => x <= 0 || y <= 0 || x >= board().x - 1 || y >= board().y - 1
const newGame = () => {
  const y = board().y >> 1
  return {
    body: [4, 3, 2].map((x) => ({ x, y })),
    food: { x: 10, y },
    turns: [RIGHT],
    score: 0,
    over: false,
    due: STEP_MS,
  }
}
let game = newGame()
const onSnake = ({ x, y }: Point, body = game.body) => body.some((part) => part.x === x && part.y === y)
/** A window that shrinks past the head stops the game until it grows again. */
const isOffBoard = () => isWall(game.body[0])

function placeFood(): void {
  const { x: columns, y: rows } = board()
  const tiles = Array.from({ length: columns * rows }, (_, i) => ({ x: i % columns, y: Math.floor(i / columns) }))
  const free = tiles.filter((tile) => !isWall(tile) && !onSnake(tile))
  game.food = free[Math.floor(Math.random() * free.length)] ?? game.food
}

function step(): void {
  const { body, turns, food } = game
  if (isOffBoard()) return
  if (turns.length > 1) turns.shift()
  const head = { x: body[0].x + turns[0].x, y: body[0].y + turns[0].y }
  game.over = isWall(head) || onSnake(head, body.slice(0, -1))
  if (game.over) return
  body.unshift(head)
  if (onSnake(food)) game.score++
  else body.pop()
  if (onSnake(food) || isWall(food)) placeFood()
}

function draw(s: Drawing, time: number): void {
  const canvas = createCanvas(board().x * 2, board().y * 2).clear('darkSlateGray')
  canvas.fillRect(2, 2, canvas.width - 4, canvas.height - 4, '#080c18')
  const tile = ({ x, y }: Point, color: Color) => canvas.fillRect(2 * x, 2 * y, 2, 2, color)
  tile(game.food, Color.crimson.interpolate(Color.gold, 0.5 + 0.5 * Math.sin(time / 150)))
  for (const [i, part] of game.body.entries()) tile(part, skin(i / (game.body.length - 1)))
  s.framebuffer(canvas).moveTo(1, 3).white().bold()
  const hint = game.over ? 'GAME OVER: R restarts' : isOffBoard() ? 'PAUSED: enlarge, or R' : 'Arrows or WASD steer'
  s.print(' Score %d   %s, Q quits ', game.score, hint)
}

await playOnScreen(
  (s, { time, delta }) => {
    for (game.due -= Math.min(delta, STEP_MS); game.due <= 0 && !game.over; game.due += STEP_MS) step()
    draw(s, time)
  },
  {
    fps: 30,
    key(name, quit) {
      const [turn, last] = [TURNS[name], game.turns[game.turns.length - 1]]
      if (name === 'q') quit()
      else if (name === 'r') game = newGame()
      else if (turn && turn.x * last.x + turn.y * last.y === 0) game.turns.push(turn)
    },
  },
)
out.println('Final score: %d', game.score)
