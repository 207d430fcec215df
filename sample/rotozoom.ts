// A turning, zooming texture; any key quits. The effect itself also runs in the browser sample.
import { Terminal } from 'inkpaper'
import { rotozoom } from './effects/rotozoom.ts'
import { play } from './lib/play.ts'

await play(rotozoom(Terminal.out), { fps: 60 })
