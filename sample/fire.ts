// A heat simulation on a surface; any key quits. The effect itself also runs in the browser sample.
import { Terminal } from 'inkpaper'
import { fire } from './effects/fire.ts'
import { play } from './lib/play.ts'

await play(fire(Terminal.out), { fps: 30 })
