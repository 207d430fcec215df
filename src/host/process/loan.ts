/** Lends the process's terminal to a child or a prompt, as the shell gave it to us: on its main screen, keys and all. */
import { moveOf } from '../../core/ansi/moves.ts'
import { beginSync } from '../../core/ansi/screen.ts'
import { tokenize } from '../../core/ansi/sequences.ts'
import type { Driver } from '../../core/output/driver.ts'
import { hasScreen, printHeld } from '../output/held-output.ts'
import { type Data, textOf } from '../output/route.ts'
import { patch, undoAll } from './patch.ts'
import { guarded, hasResources, releaseResources, restoreForNow } from './restore.ts'

/** For each terminal, what paints its screens' last frames again. */
export const repaints = new Map<() => void, Driver>()

/** A frame is one synchronized write that goes to numbered rows. Live rows and prompts move only from where they are. */
function isFrame(text: string): boolean {
  if (!text.startsWith(beginSync)) return false
  for (const token of tokenize(text)) if (moveOf(token)?.y !== undefined) return true
  return false
}

/** A timer or a resize may go on drawing the screen that has been left. Its frames must not land on the child's. */
function dropFrames(driver: Driver): () => void {
  const { sink } = driver
  let sentModes = driver.modes
  const unlessFrame = (write: (data: Data) => void) => (data: Data) => {
    if (!driver.modes.alt && !sentModes.alt && isFrame(textOf(data))) driver.modes = sentModes
    else write(data)
    sentModes = driver.modes
  }
  // This makes `animate` skip its frames, whatever it draws them with.
  const before = Object.getOwnPropertyDescriptor(sink, 'behind')
  Object.defineProperty(sink, 'behind', { get: () => !driver.modes.alt, configurable: true })
  return undoAll([
    () => (before ? Object.defineProperty(sink, 'behind', before) : Reflect.deleteProperty(sink, 'behind')),
    patch(sink, 'write', unlessFrame),
    patch(sink, 'writeBytes', unlessFrame),
  ])
}

function leaveAlt(driver: Driver): () => void {
  const hadScreen = hasScreen(driver)
  const resume = restoreForNow(driver, true)
  printHeld()
  const drawAgain = dropFrames(driver)
  return () => {
    drawAgain()
    // The screen may have ended meanwhile, and then nobody would leave it again.
    if (hadScreen && !hasScreen(driver)) return
    resume()
    for (const [repaint, owner] of repaints) if (owner === driver) repaint()
  }
}

interface Loan {
  borrowers: number
  readonly end: () => void
}

/** The innermost is last. */
const loans: Loan[] = []

export const isLent = (): boolean => loans.length > 0

/**
 * Leaves the alternate screen and releases every resource, until the returned function is called. If that has been done
 * already, it lasts until both borrowers have finished.
 */
export function lend(): () => void {
  const onAlt = [...guarded.keys()].filter(({ modes, sink }) => modes.alt && sink.detected)
  if (!isLent() || onAlt.length > 0 || hasResources())
    loans.push({ borrowers: 0, end: undoAll([...onAlt.map(leaveAlt), releaseResources()]) })
  const loan = loans[loans.length - 1]
  loan.borrowers++
  return () => {
    if (--loan.borrowers > 0) return
    loans.splice(loans.indexOf(loan), 1)
    loan.end()
  }
}
