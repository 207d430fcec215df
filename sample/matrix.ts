// Falling katakana, until a key or for 15 seconds. The effect itself also runs in the browser sample.
import { matrix } from './effects/matrix.ts'
import { playOnScreen } from './lib/play.ts'

await playOnScreen(matrix, { fps: 20, duration: 15_000 })
