/** Calls back once the event loop has turned. A test runner's fake timers cannot hold a message back, as they would a timer. */
export function nextTurn(callback: () => void): void {
  if (typeof MessageChannel !== 'function') {
    setTimeout(callback)
    return
  }
  const { port1, port2 } = new MessageChannel()
  port1.addEventListener('message', () => {
    port1.close()
    callback()
  })
  port1.start()
  port2.postMessage(undefined)
}
