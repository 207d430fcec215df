// Falling katakana, until a key or for 15 seconds. The effect itself also runs in the browser sample.
import { Terminal } from 'inkpaper'
import { matrix } from './effects/matrix.ts'
import { play } from './lib/play.ts'

await play(matrix(Terminal.out), { fps: 20, duration: 15_000 })
