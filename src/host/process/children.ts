/**
 * Notices a child that is given the terminal by `spawnSync`, `execSync` or `execFileSync`. Nothing of ours can move or
 * read a key while the process waits for it, so all may as well be out of its way.
 */
import { DESCRIPTORS, deviceAt } from '../output/descriptors.ts'
import { leadsTo } from '../output/pipeline.ts'
import { routeData } from '../output/route.ts'
import { patch, undoAll } from './patch.ts'
import { nodeBinding, ON_BUN } from './runtime.ts'
import { allowStop } from './signals.ts'

type Spawn = (...args: unknown[]) => unknown

/** The one function that all three end in, however they were imported. */
interface Spawner {
  readonly owner: object
  readonly name: string
  /** What a call gives its child as standard output and error. A number is one of our descriptors. */
  outputs(args: unknown[]): unknown[]
}

function onBun(): Spawner {
  return {
    owner: (globalThis as unknown as { Bun: object }).Bun,
    name: 'spawnSync',
    outputs([first, second]) {
      const options = Array.isArray(first) ? second : first
      const { stdio, stdout, stderr } = (options ?? {}) as { stdio?: unknown[]; stdout?: unknown; stderr?: unknown }
      return [stdio?.[1] ?? stdout, stdio?.[2] ?? stderr].map((output, i) => (output === 'inherit' ? i + 1 : output))
    },
  }
}

/** Node has no public hook for this. Without its native function, the child goes unseen. */
function onNode(): Spawner | undefined {
  const owner = nodeBinding('spawn_sync')
  const outputs: Spawner['outputs'] = ([options]) =>
    (options as { stdio?: { fd?: number }[] }).stdio?.slice(1, 3).map(({ fd }) => fd) ?? []
  return owner && { owner, name: 'spawn', outputs }
}

interface Watcher {
  readonly device: number
  stepAside(): () => void
}

let watchers: readonly Watcher[] = []
let unhook: (() => void) | undefined

function hook(spawner: Spawner): () => void {
  return patch<Spawn>(spawner.owner, spawner.name, (spawn) => (...args) => {
    const outputs = spawner.outputs(args)
    const pipes = DESCRIPTORS.filter((fd) => outputs.includes(fd) && deviceAt(fd) === undefined)
    const inTheWay = watchers.filter(
      ({ device }) => outputs.some((fd) => deviceAt(fd) === device) || pipes.some((fd) => leadsTo(fd, device)),
    )
    if (inTheWay.length === 0) return spawn(...args)
    const comeBack = undoAll(inTheWay.map(({ stepAside }) => stepAside()))
    allowStop()
    try {
      return spawn(...args)
    } finally {
      // The child's last lines may still be in a pipe. An empty write makes live rows wait for them.
      for (const fd of pipes) routeData(fd, '', () => {})
      comeBack()
    }
  })
}

/**
 * Calls `stepAside` before each such child, and what that returns after it, until the returned function is called. Live
 * rows step aside first, while their screen is still showing.
 */
export function watchChildren(
  device: number,
  stepAside: () => () => void,
  place: 'first' | 'last' = 'first',
): () => void {
  const spawner = ON_BUN ? onBun() : onNode()
  if (!spawner) return () => {}
  const watcher = { device, stepAside }
  watchers = place === 'first' ? [watcher, ...watchers] : [...watchers, watcher]
  unhook ??= hook(spawner)
  return () => {
    watchers = watchers.filter((each) => each !== watcher)
    if (watchers.length > 0) return
    unhook?.()
    unhook = undefined
  }
}
