import { driverOf } from '../../core/output/driver.ts'
import type { Sink } from '../../core/output/sink.ts'
import type { ITerminal } from '../../terminal.ts'
import { LinkPacer } from './pacer.ts'
import { type Receiver, receiverOf } from './receiver.ts'

/** Standard output and error share one link, so a pacer goes with a keyboard. It runs while it has users. */
const pacings = new WeakMap<Receiver, { readonly pacer: LinkPacer; users: number }>()

/** Whoever reads the keyboard next must not get the answers that are still on their way. */
function finish(receiver: Receiver, pacer: LinkPacer, release: () => void): void {
  try {
    pacer.stop()
  } finally {
    receiver.awaitReplies()
    if (pacer.patience() > 0) pacer.answered().then(release)
    else release()
  }
}

function paceSink(sink: Sink): () => void {
  const receiver = receiverOf(sink)
  if (!receiver) return () => {}
  const pacing = pacings.get(receiver) ?? { pacer: new LinkPacer(receiver, sink), users: 0 }
  pacings.set(receiver, pacing)
  const { pacer } = pacing
  const release = receiver.hold()
  if (pacing.users++ === 0) receiver.askWith(pacer)
  sink.pacer = pacer
  pacer.start()

  let isPacing = true
  const stop = (): void => {
    if (!isPacing) return
    isPacing = false
    unsubscribe()
    if (--pacing.users > 0) release()
    else finish(receiver, pacer, release)
  }
  const unsubscribe = sink.onClose(stop)
  return stop
}

/** Paces a remote terminal, or the process's own under ssh, until the returned function is called. */
export function paceIfDistant(sink: Sink): () => void {
  const { env, detected } = sink
  return env && (!detected || env.SSH_CONNECTION || env.SSH_TTY) ? paceSink(sink) : () => {}
}

/**
 * Keeps frames in step with a slow link or terminal, until the returned function is called. Each is followed by a question,
 * and `term.behind` is true while the answers show that another would only wait in a queue. As with `onKey`, keys are not
 * echoed meanwhile, and the process stays alive. `onKey` and `heldKeys` do this by themselves over ssh and `remote`.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 * import { pace } from 'inkpaper/input'
 *
 * const stop = pace(Terminal.out)
 * await animate(Terminal.out, ({ index }) => Terminal.out.column(1).print('frame %d', index), { duration: 1000 })
 * stop()
 * ```
 */
export function pace(term: ITerminal): () => void {
  return paceSink(driverOf('pace', term).sink)
}
