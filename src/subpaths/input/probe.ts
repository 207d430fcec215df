import type { Probe } from '../../core/ansi/probe.ts'
import { between } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import type { ITerminal } from '../../terminal.ts'
import { receiverOf } from './receiver.ts'
import { firstQuestions, furtherQuestions, readReplies } from './replies.ts'

/** How long `probe` waits. */
export interface ProbeOptions {
  /** The milliseconds to wait for a terminal that does not answer. 500 by default. */
  timeout?: number | undefined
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
export async function probe(term: ITerminal, { timeout = 500 }: ProbeOptions = {}): Promise<Probe> {
  const { sink, plain } = driverOf('probe', term)
  between('probe: timeout', timeout, 0)
  const receiver = plain || sink.closed ? undefined : receiverOf(sink)
  if (!receiver?.keyboard.attended) return {}

  const release = receiver.hold()
  try {
    const replies = await receiver.ask(sink, firstQuestions(sink), timeout)
    const further = furtherQuestions(replies, sink)
    if (further && receiver.keyboard.attended) replies.push(...(await receiver.ask(sink, further, timeout)))
    return readReplies(replies, sink)
  } finally {
    release()
  }
}
