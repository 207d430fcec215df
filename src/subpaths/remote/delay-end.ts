import type { RemoteStream } from './stream.ts'

type Final = (done: (error?: unknown) => void) => void

/**
 * Once `end` has been called and all is written, keeps a Node stream open until the promise that `wait` returns has resolved.
 * `_final` is the step that streams have for this. What the stream does there itself, such as shutting a socket, comes after.
 */
export function delayEnd(stream: RemoteStream & { _final?: Final }, wait: () => Promise<void> | undefined): void {
  // A `Transform` would take its own last step twice.
  if ('_transform' in stream) return
  const final = stream._final?.bind(stream) ?? ((done) => done())
  stream._final = (done) => {
    const waiting = wait()
    if (waiting) waiting.then(() => (stream.destroyed ? done() : final(done)))
    else final(done)
  }
}
