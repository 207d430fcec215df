// The races, each a set of scenes and of contenders that draw them.
import { CONTENDERS, scalar } from './contenders.ts'
import { scenes, sparseScenes } from './scenes.ts'
import { type Contender, FRAMES, HEIGHT, WIDTH } from './stage.ts'
import { TEXT_CONTENDERS } from './text-contenders.ts'
import { textScenes } from './text-scenes.ts'

interface Race {
  scenes: string[]
  frames(scene: string): unknown[]
  contenders: Record<string, Contender>
}

export const RACES: Record<string, Race> = {
  pixels: {
    scenes: Object.keys(scenes),
    frames: (scene) => scenes[scene](WIDTH, HEIGHT, FRAMES),
    contenders: CONTENDERS,
  },
  sparse: {
    scenes: Object.keys(sparseScenes),
    frames: (scene) => sparseScenes[scene](WIDTH, HEIGHT, FRAMES),
    contenders: { ...CONTENDERS, 'surface, scalar': scalar },
  },
  text: {
    scenes: Object.keys(textScenes),
    frames: (scene) => textScenes[scene](WIDTH, HEIGHT / 2, FRAMES),
    contenders: TEXT_CONTENDERS,
  },
}
