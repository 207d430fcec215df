/** Standard input as the keyboard of the process's terminal. It is read only while the job is in the foreground. */

import type { Keyboard, KeyboardReader } from '../core/output/keyboard.ts'
import type { Sink } from '../core/output/sink.ts'
import { readRaw, readRawNow } from './input/raw-input.ts'
import { terminalInput } from './input/terminal-input.ts'
import { aliasDevice, deviceAt } from './output/descriptors.ts'
import { processOwner } from './process/exit.ts'
import { inBackground, inForeground } from './process/job.ts'
import { raiseSignal } from './process/signals.ts'

/** A running job gets no signal when `fg` brings it forward, so it looks this often. */
const FOREGROUND_POLL = 250

/** Returns the function that hands a reader the text of each read. A read may end inside a character. */
function decodingFor(reader: KeyboardReader): (data: string | Uint8Array) => void {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  return (data) => reader.receive(typeof data === 'string' ? data : decoder.decode(data, { stream: true }))
}

function readNow(reader: KeyboardReader): void {
  readRawNow(decodingFor(reader), () => reader.patience() > 0)
}

function open(reader: KeyboardReader): (unused: string) => void {
  let stopReading: ((unused: string) => void) | undefined
  let poll: NodeJS.Timeout | undefined

  function start(): void {
    if (inBackground()) poll = setTimeout(startLater, FOREGROUND_POLL)
    else stopReading = readRaw(decodingFor(reader))
  }

  function startLater(): void {
    start()
    if (stopReading) reader.acquired?.()
  }

  start()
  return (unused) => {
    clearTimeout(poll)
    stopReading?.(unused)
  }
}

/** Ample time for a signal to come back to the process that sent it. */
const DELIVERY = 100

function raise(signal: 'SIGINT' | 'SIGTSTP'): void {
  // The keyboard may be closed in this very turn. The signal would be lost if its listener went too, or the process.
  const leave = processOwner.join({ stage: 'buffers', release: () => false })
  setTimeout(leave, DELIVERY)
  raiseSignal(signal, inForeground() ? 0 : process.pid)
}

const standardInput: Keyboard = {
  get attended() {
    return !inBackground()
  },
  open,
  raise,
  readNow,
}

/** The descriptor of `process.stdin`, which is known without creating that stream. */
let inputFd = 0

/**
 * Makes the process's terminal its standard input, for a command that has read a pipe to its end. Any sooner, whatever
 * feeds the pipe might be asking there for a password.
 */
export function reopenInput(): void {
  const { isatty } = process.getBuiltinModule('node:tty')
  const { constants, fstatSync, openSync } = process.getBuiltinModule('node:fs')
  if (isatty(inputFd) || !isatty(1)) return
  // Output has been sent to some other terminal, whose replies would go to its own shell.
  if (isatty(2) && fstatSync(1).rdev !== fstatSync(2).rdev) return
  try {
    const fd = openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK)
    Object.defineProperty(process, 'stdin', { value: terminalInput(fd) })
    inputFd = fd
  } catch {
    // Windows has no such device, nor has a process without a terminal of its own.
  }
}

/** Whether a descriptor reaches the terminal that standard input comes from. */
function sharesInput(fd: number): boolean {
  if (process.platform === 'win32') return true
  const [input, output] = [inputFd, fd].map(deviceAt)
  return input === output || [input, output].includes(aliasDevice())
}

/** Standard input, if it is the keyboard of the terminal that a sink reaches. */
export function keyboardOf(sink: Sink): Keyboard | undefined {
  const { fd } = ('fd' in sink ? sink : sink.writer) as { fd?: unknown }
  if (!sink.isTTY || typeof fd !== 'number' || !process.getBuiltinModule('node:tty').isatty(inputFd)) return undefined
  // A worker's standard input is not the terminal.
  if (!process.stdin.isTTY || !sharesInput(fd)) return undefined
  return standardInput
}
