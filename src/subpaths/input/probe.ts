import { native } from '#host'
import type { Probe, Transfer } from '../../core/ansi/probe.ts'
import { between, optionsOf } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import type { Sink } from '../../core/output/sink.ts'
import type { ITerminal } from '../../terminal.ts'
import { type Receiver, receiverOf } from './receiver.ts'
import { canTransfer, firstQuestions, furtherQuestions, readReplies, transferQuestion } from './replies.ts'

/** How long `probe` waits. */
export interface ProbeOptions {
  /** The milliseconds to wait for a terminal that does not answer. 500 by default. */
  timeout?: number | undefined
}

const QUICKEST_FIRST = ['memory', 'file'] as const

/** Offers the terminal one pixel in each way. A way works if the terminal says so, and has removed what it read. */
async function findTransfer(receiver: Receiver, sink: Sink, timeout: number): Promise<Transfer | undefined> {
  const trials = QUICKEST_FIRST.flatMap((transfer) => {
    const file = native?.pictureFiles.trial(transfer, new Uint8Array(4))
    return file ? [{ transfer, ...file }] : []
  })
  if (trials.length === 0) return undefined
  const questions = trials.map(({ transfer, name }) => transferQuestion(transfer, name)).join('')
  const replies = await receiver.ask(sink, questions, timeout)
  // Every file is withdrawn, whichever way is chosen.
  const wasRead = trials.map(({ withdraw }) => withdraw())
  return trials.find(({ transfer }, i) => wasRead[i] && canTransfer(replies, transfer))?.transfer
}

/**
 * Asks the terminal for its colours, the size of a cell, and the picture protocols that it shows. What it does not say
 * is left out. Nothing is asked without a TTY, in plain output, or from a background job.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { probe } from 'inkpaper/input'
 *
 * const { dark = true } = await probe(Terminal.out)
 * Terminal.out.ink(dark ? 'gold' : 'saddleBrown', 'Easy to read').resetText().println()
 * ```
 */
export async function probe(term: ITerminal, options: ProbeOptions = {}): Promise<Probe> {
  const { timeout = 500 } = optionsOf('probe', options)
  const { sink, plain } = driverOf('probe', term)
  between('probe: timeout', timeout, 0)
  const receiver = plain || sink.closed ? undefined : receiverOf(sink)
  if (!receiver?.keyboard.attended) return {}

  const release = receiver.hold()
  try {
    const replies = await receiver.ask(sink, firstQuestions(sink), timeout)
    const further = furtherQuestions(replies, sink)
    if (further && receiver.keyboard.attended) replies.push(...(await receiver.ask(sink, further, timeout)))
    const found = readReplies(replies, sink)
    // Any other terminal than the process's own is a stranger, and is told no name of a file.
    const mayShareFiles = sink.detected && found.protocols?.includes('kitty') && receiver.keyboard.attended
    const transfer = mayShareFiles ? await findTransfer(receiver, sink, timeout) : undefined
    return transfer ? { ...found, transfer } : found
  } finally {
    release()
  }
}
