/** Notices a child of `spawnSync`, `execSync` or `execFileSync`. Nothing of ours can run while the process waits for it. */
import type { TerminalOwner } from '../../core/output/owner.ts'
import { DESCRIPTORS, deviceAt } from '../output/descriptors.ts'
import { leadsTo } from '../output/pipeline.ts'
import { routeData } from '../output/route.ts'
import { owners } from './owners.ts'
import { patch, undoAll } from './patch.ts'
import { nodeBinding, ON_BUN, sleep } from './runtime.ts'
import { whileBlocked } from './signals.ts'

/** What a call gives its child as standard output and error. A number is one of our descriptors. */
function outputsOf([first, second]: unknown[]): unknown[] {
  const options = (Array.isArray(first) ? second : first) ?? {}
  const { stdio, stdout, stderr } = options as { stdio?: unknown[]; stdout?: unknown; stderr?: unknown }
  const outputs = [stdio?.[1] ?? stdout, stdio?.[2] ?? stderr]
  return outputs.map((output, i) =>
    ON_BUN ? (output === 'inherit' ? i + 1 : output) : (output as { fd?: number })?.fd,
  )
}

/** The milliseconds that the runtime is given to notice the Ctrl+C that a child may have died of. */
const NOTICE = 50

/** Node's result, or Bun's. */
type Result = { signal?: unknown; signalCode?: unknown; status?: unknown; exitCode?: unknown }

function awaitNotice(result: Result): Result {
  if ((result.signal ?? result.signalCode) === 'SIGINT' || (result.status ?? result.exitCode) === 130) sleep(NOTICE)
  return result
}

export const isInChildsWay = (owner: TerminalOwner): boolean => owner.has('queue', 'keys', 'rows', 'held')

/** Lends each terminal that a child prints on, until the returned function is called. */
export function hookChildren(ownerAt: (device: number) => TerminalOwner): () => void {
  // All three end in one function, however they were imported. Node has no public name for it, and without that a child goes unseen.
  const spawner = ON_BUN ? (globalThis as unknown as { Bun: object }).Bun : nodeBinding('spawn_sync')
  if (!spawner) return () => {}
  return patch(spawner, ON_BUN ? 'spawnSync' : 'spawn', (spawn, args) => {
    const outputs = outputsOf(args)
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
