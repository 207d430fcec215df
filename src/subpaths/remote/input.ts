/** Reads what a client sends in small slices, with rests between them, so that a flood leaves time for other clients. */
import type { Clock } from '../../core/clock/clock.ts'
import type { RemoteStream } from './stream.ts'

const SLICE = 64
/** A rest is this many times as long as the work on the slice before it. */
const REST_RATIO = 4
/** It is shorter than an escape waits for the rest of its sequence, so a key that two slices share stays whole. */
const LONGEST_REST = 25

/**
 * Hands `receive` the stream's text until the returned function is called. From then on the stream is read and its data
 * dropped, since some streams do not close until they have been read to the end.
 */
export function readInput(stream: RemoteStream, clock: Clock, receive: (text: string) => void): () => void {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let pending = ''
  let cancelRest: (() => void) | undefined
  let isStopped = false

  function handOn(): void {
    cancelRest = undefined
    if (pending === '') return
    const splitsCharacter = (pending.codePointAt(SLICE - 1) ?? 0) > 0xffff
    const slice = pending.slice(0, splitsCharacter ? SLICE + 1 : SLICE)
    pending = pending.slice(slice.length)
    const start = clock.now()
    // A listener may make the other end of a local stream send more at once. That has to wait its turn.
    cancelRest = () => {}
    try {
      receive(slice)
    } finally {
      const rest = Math.min((clock.now() - start) * REST_RATIO, LONGEST_REST)
      if (!isStopped) cancelRest = clock.after(rest, handOn)
      if (pending.length < SLICE) stream.resume?.()
    }
  }

  stream.on('data', (data) => {
    if (isStopped) return
    pending += typeof data === 'string' ? data : decoder.decode(data, { stream: true })
    // The rest then waits in the client, by the flow control of the connection.
    if (pending.length > SLICE) stream.pause?.()
    if (!cancelRest) handOn()
  })
  stream.resume?.()

  return () => {
    isStopped = true
    pending = ''
    cancelRest?.()
    stream.resume?.()
  }
}
