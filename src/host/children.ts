/**
 * Notices a child that is given the terminal by `spawnSync`, `execSync` or `execFileSync`. No row can move while the
 * process waits for it, so the rows may as well be out of its way.
 */
import { deviceAt } from './intercept.ts'
import { patch } from './patch.ts'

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

/** Node has no public hook for this. Where it would warn of `process.binding`, or refuses it, the child goes unseen. */
function onNode(): Spawner | undefined {
  const { binding } = process as unknown as { binding?(name: string): object }
  if (binding?.name !== 'binding' || 'permission' in process) return undefined
  try {
    return {
      owner: binding('spawn_sync'),
      name: 'spawn',
      outputs: ([options]) => (options as { stdio?: { fd?: number }[] }).stdio?.slice(1, 3).map(({ fd }) => fd) ?? [],
    }
  } catch {
    return undefined
  }
}

/** Calls `stepAside` before each such child, and what that returns after it, until the returned function is called. */
export function watchChildren(device: number, stepAside: () => () => void): () => void {
  const spawner = 'bun' in process.versions ? onBun() : onNode()
  if (!spawner) return () => {}
  return patch<Spawn>(spawner.owner, spawner.name, (spawn) => (...args) => {
    const comeBack = spawner.outputs(args).some((fd) => deviceAt(fd) === device) ? stepAside() : undefined
    try {
      return spawn(...args)
    } finally {
      comeBack?.()
    }
  })
}
