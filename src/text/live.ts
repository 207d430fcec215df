import { string } from '../check.ts'
import { driverOf } from '../output/driver.ts'
import type { ITerminal } from '../terminal.ts'
import { sanitize } from './carry.ts'
import { type Block, Region } from './region.ts'
import { LINE_END, strip } from './width.ts'

export interface Live {
  /** Replaces the text. Only the rows that changed are rewritten. */
  update(text: string): void
  /** Prints a line that stays, above all live text. */
  log(text: string): void
  /** Leaves the last text on screen, whole. Later updates are ignored. */
  done(): void
}

export interface LiveBlock extends Omit<Live, 'update'> {
  /** Whether anything shows before `done`. */
  readonly interactive: boolean
  redraw(): void
}

/** What `live` and `progress` share. Without a TTY only the logs and the final text are printed, with no escapes. */
export function liveBlock(call: string, term: ITerminal, render: Block['render']): LiveBlock {
  const driver = driverOf(call, term)
  const interactive = driver.sink.isTTY && !driver.plain
  const block: Block = { render, done: false }
  const region = interactive ? Region.add(driver, block) : undefined

  const print = (text: string): void => {
    const lines = (interactive ? text : strip(text)).split(LINE_END)
    driver.println(lines.join(driver.newline))
  }

  return {
    interactive,
    redraw: () => void (block.done || region?.draw()),
    log: (text) => print(sanitize(string('log', text))),
    done() {
      if (block.done) return
      block.done = true
      region?.draw()
      const text = region ? undefined : render(term.width > 0 ? term.width : 80)
      if (text !== undefined) print(text)
    },
  }
}

/** Text that is rewritten in place, below everything else that the terminal prints. */
export function live(term: ITerminal): Live {
  let current: string | undefined
  let finished = false
  const block = liveBlock('live', term, () => current)
  return {
    update(text) {
      if (finished) return
      current = sanitize(string('update', text)).replace(/\r?\n$/, '') || undefined
      block.redraw()
    },
    log: block.log,
    done() {
      finished = true
      block.done()
    },
  }
}
