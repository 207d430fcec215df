import { atExit, devices } from '#live'
import { sanitize } from '../../core/ansi/neutralize.ts'
import { clearLine } from '../../core/ansi/screen.ts'
import { oneOf, optionsOf, string } from '../../core/check.ts'
import { driverOf } from '../../core/output/driver.ts'
import { asData } from '../../core/output/format.ts'
import { LINE_END, strip } from '../../core/unicode/width.ts'
import type { Role, Status } from '../../render/inline/block.ts'
import { addText } from '../../render/inline/displays.ts'
import type { Render, TextSource } from '../../render/inline/text-block.ts'
import type { ITerminal } from '../../terminal.ts'
import { type Clearable, DISPOSE } from './dispose.ts'
import { wantsLiveRows } from './interactive.ts'

/** Text that is rewritten in place, until `done` or `clear`. */
export interface Live extends Clearable {
  /** Replaces the text. Only the rows that changed are rewritten. */
  update(text: string): void
  /** Prints a line that stays, above all live text. */
  log(text: string): void
  /** Leaves the last text on screen, whole. Later updates are ignored. */
  done(): void
  /** Ends it and leaves nothing on screen. Later updates are ignored. */
  clear(): void
}

/** Where live text stands, and whether it shows. */
export interface LiveOptions {
  /** It stays beneath all other rows, even those that start later, as a status line should. */
  bottom?: boolean | undefined
  /** `true` keeps it live on a terminal even where `CI` or `ACCESSIBLE` is set, and `false` prints it as in a log. */
  interactive?: boolean | undefined
}

export interface LiveBlock extends Pick<Live, 'log' | 'done' | 'clear'> {
  /** Whether anything shows before `done`. */
  readonly interactive: boolean
  readonly finished: boolean
  /** Set its `movedAt` when the text changes. */
  readonly source: TextSource & { movedAt: number; status: Status | undefined }
  redraw(): void
  /** Draws, unless frames are coming too fast. */
  redrawIfDue(): void
  /** Takes it away even after `done`, unless it has gone to the scrollback. */
  discard(): void
}

interface LiveBlockOptions extends LiveOptions {
  role?: Role | undefined
  status?: Status | undefined
  parent?: LiveBlock | undefined
  /** What a log gets if the process ends first. By default the text as it is then. */
  unfinished?: Render | undefined
}

/**
 * What `live`, `progress` and `textStream` share. Without a TTY only the logs and the final text are printed. The same
 * holds in CI, and in a worker, which cannot know of the rows of other threads. `render` is not called before this has returned.
 */
export function liveBlock(call: string, term: ITerminal, render: Render, options: LiveBlockOptions = {}): LiveBlock {
  const { role, status, bottom, parent, unfinished = render } = options
  const driver = driverOf(call, term)
  const isTerminal = driver.sink.isTTY && !driver.plain
  const inWorker = isTerminal && driver.sink.detected && devices.inWorker()
  const interactive =
    isTerminal && !inWorker && (parent?.interactive ?? options.interactive ?? wantsLiveRows(driver.sink.env))
  // A frame that has fallen due is drawn as the block is added, when its owner is not ready to be asked for text.
  let isAdded = false
  const source = {
    render: (width: number) => (isAdded ? render(width) : undefined),
    level: () => driver.level,
    role,
    status,
    bottom,
    parent: parent?.source,
    movedAt: -Infinity,
  }
  const handle = interactive ? addText(driver, source, devices) : undefined
  isAdded = true
  let finished = false
  let lastPrinted: string | undefined

  const print = (text: string): void => {
    // A sink that was detected has had its say on colour, as under FORCE_COLOR. Any other is taken for a log.
    const lines = (isTerminal || driver.sink.detected ? text : strip(text)).split(LINE_END)
    // A worker's line lands on the first live row of the main thread, if that has any.
    if (inWorker) lines[0] = clearLine() + lines[0]
    driver.println(asData(lines.join(driver.newline)))
  }

  /** The program's own exit handler may yet finish the block, with the same text. */
  const printLast = (from: Render): void => {
    const text = from(driver.sink.width(80))
    if (text !== undefined && text !== lastPrinted) print(text)
    lastPrinted = text
  }
  const stopWatching = !interactive && driver.sink.detected ? atExit(() => printLast(unfinished)) : undefined

  return {
    interactive,
    source,
    get finished() {
      return finished
    },
    redraw() {
      if (!finished) handle?.redraw()
    },
    redrawIfDue() {
      if (!finished) handle?.redrawIfDue()
    },
    discard: () => handle?.remove(),
    log: (text) => print(sanitize(string('log: text', text))),
    done() {
      if (finished) return
      finished = true
      stopWatching?.()
      if (handle) handle.finish()
      else printLast(render)
    },
    clear() {
      if (finished) return
      finished = true
      stopWatching?.()
      handle?.remove()
    },
  }
}

/**
 * Text that is rewritten in place, below everything else that the terminal prints.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { live } from 'inkpaper/text'
 *
 * const status = live(Terminal.out)
 * for (const file of ['a.txt', 'b.txt']) status.update(`Copying ${file}`)
 * status.clear()
 * ```
 */
export function live(term: ITerminal, options: LiveOptions = {}): Live {
  const { clock } = driverOf('live', term).sink
  const { bottom = false, interactive } = optionsOf('live', options)
  oneOf('live: bottom', bottom, [true, false])
  oneOf('live: interactive', interactive ?? true, [true, false])
  let current: string | undefined
  const block = liveBlock('live', term, () => current, { bottom, interactive })
  return {
    update(text) {
      if (block.finished) return
      current = sanitize(string('update: text', text)).replace(/\r?\n$/, '') || undefined
      block.source.movedAt = clock.now()
      block.redraw()
    },
    log: block.log,
    done: block.done,
    clear: block.clear,
    [DISPOSE]: block.clear,
  }
}
