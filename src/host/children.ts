/**
 * Notices a child that is given the terminal by `spawnSync`, `execSync` or `execFileSync`. No row can move while the
 * process waits for it, so the rows may as well be out of its way.
 */
import { deviceAt } from './descriptors.ts'
import { patch } from './patch.ts'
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

/** Calls `stepAside` before each such child, and what that returns after it, until the returned function is called. */
export function watchChildren(device: number, stepAside: () => () => void): () => void {
  const spawner = ON_BUN ? onBun() : onNode()
  if (!spawner) return () => {}
  return patch<Spawn>(spawner.owner, spawner.name, (spawn) => (...args) => {
    const comeBack = spawner.outputs(args).some((fd) => deviceAt(fd) === device) ? stepAside() : undefined
    if (comeBack) allowStop()
    try {
      return spawn(...args)
    } finally {
      comeBack?.()
    }
  })
}
