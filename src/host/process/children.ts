/** Notices a child of `spawnSync`, `execSync` or `execFileSync`. Nothing of ours can run while the process waits for it. */
import type { TerminalOwner } from '../../core/output/owner.ts'
import { DESCRIPTORS, deviceAt, sleep } from '../output/descriptors.ts'
import { leadsTo } from '../output/pipeline.ts'
import { routeData } from '../output/route.ts'
import { owners } from './owners.ts'
import { patch, undoAll } from './patch.ts'
import { nodeBinding, ON_BUN } from './runtime.ts'
import { whileBlocked } from './signals.ts'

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

/** The milliseconds that the runtime is given to notice the Ctrl+C that a child may have died of. */
const NOTICE = 50

/** Node's result, or Bun's. */
type Result = { signal?: unknown; signalCode?: unknown; status?: unknown; exitCode?: unknown }

function awaitNotice(result: Result): Result {
  if ((result.signal ?? result.signalCode) === 'SIGINT' || (result.status ?? result.exitCode) === 130) sleep(NOTICE)
  return result
}

export const isInChildsWay = (owner: TerminalOwner): boolean => owner.has('keys', 'rows', 'held')

/** Lends each terminal that a child prints on, until the returned function is called. */
export function hookChildren(ownerAt: (device: number) => TerminalOwner): () => void {
  const spawner = ON_BUN ? onBun() : onNode()
  if (!spawner) return () => {}
  return patch<Spawn>(spawner.owner, spawner.name, (spawn) => (...args) => {
    const outputs = spawner.outputs(args)
    const pipes = DESCRIPTORS.filter((fd) => outputs.includes(fd) && deviceAt(fd) === undefined)
    const reached = (device: number | undefined): device is number =>
      device !== undefined && (outputs.map(deviceAt).includes(device) || pipes.some((fd) => leadsTo(fd, device)))
    const lenders = new Set([0, 1, 2, ...outputs].map(deviceAt).filter(reached).map(ownerAt).filter(isInChildsWay))
    const takeBack = undoAll([...lenders].map((owner) => owner.suspend('lent')))
    const released = [...owners].every((owner) => !owner.isInUse || (lenders.has(owner) && owner.isReleased))
    try {
      return whileBlocked(released, () => awaitNotice(spawn(...args) as Result))
    } finally {
      // The child's last lines may still be in a pipe. An empty write makes live rows wait for them.
      for (const fd of pipes) routeData(fd, '', () => {})
      takeBack()
    }
  })
}
