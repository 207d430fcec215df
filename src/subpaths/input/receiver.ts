/** The one reader of a keyboard. It hands keys to those who listen, and replies to those who asked. */

import { keyboardOf } from '#keyboard'
import { sequenceAt } from '../../core/ansi/sequences.ts'
import { isCsi, type Token } from '../../core/ansi/token.ts'
import { realClock } from '../../core/clock/clock.ts'
import { answerCursorQuestion } from '../../core/output/cursor-questions.ts'
import { type Keyboard, type KeyboardReader, TYPEAHEAD } from '../../core/output/keyboard.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import type { Participant, TerminalOwner } from '../../core/output/owner.ts'
import type { Sink } from '../../core/output/sink.ts'
import { type KeyEvent, readEvent } from './events.ts'
import type { Key } from './keys.ts'
import { isCursorReport, isReply, Splitter } from './splitter.ts'
import { xtermKeyboard } from './xterm.ts'

/** How long an escape waits for the rest of a sequence, before it is the Escape key. */
const ESCAPE_WAIT = 50
/** How long a reply is still waited for after its time-out, only to keep it from the shell. */
const GRACE = 1000

/** More replies than any questions of ours bring. */
const MOST_REPLIES = 256

/** Every terminal answers this (DA1), and answers in order. So no other reply follows its own. */
const LAST_QUESTION = '\x1b[c'

export interface KeyListener {
  /** The keyboard is about to be given up, for a while or for good. */
  released?(): void
  /** It is being read again. */
  acquired?(): void
  /** Takes each press of a key, and each repeat. */
  hear?(key: Key): void
  /** Takes each event, releases and modifier keys included, before any listener hears its keys. */
  follow?(event: KeyEvent): void
  /** Takes each sequence that is no key, in its place among the keys. */
  notice?(sent: string): void
  /** Ctrl+Z is a key like any other, for a program that could not paint its screen again after `fg`. */
  readonly keepsRunning?: boolean
}

/** Asks questions of its own all the time, and counts their answers as they are read, ahead of any keys. */
export interface Asker {
  /** Returns whether this was one of its answers. */
  take(sent: string): boolean
  /** The terminal is known to answer, and is about to. */
  readonly isAwaiting: boolean
  /** The milliseconds for which an answer may still come. */
  patience(): number
  /** The keyboard has come back, or has ended. */
  changed(): void
}

/** Questions that have been sent, and whose last reply has not come. */
interface Inquiry {
  readonly replies: Token[]
  /** When even a late reply is given up. */
  readonly deadline: number
  end(): void
}

export class Receiver implements Participant {
  readonly stage = 'keys'
  readonly #listeners = new Set<KeyListener>()
  readonly #inquiries = new Set<Inquiry>()
  readonly #holds = new Set<object>()
  readonly #splitter = new Splitter()
  /** Pieces that have come and are not yet handed out. The next is last, so that a long paste is cheap to take from. */
  #queue: string[] = []
  /** Keys that came while nobody listened. */
  #unheard: string[] = []
  readonly #reader: KeyboardReader = {
    receive: (text) => this.#handOut(this.#splitter.push(text).filter((piece) => !this.#asker?.take(piece))),
    patience: () =>
      Math.max(
        this.#asker?.patience() ?? 0,
        ...Array.from(this.#inquiries, ({ deadline }) => deadline - realClock.now()),
      ),
    acquired: () => {
      this.#tellAsker()
      this.#tell((listener) => listener.acquired?.())
    },
    ended: () => this.#tellAsker(),
  }
  #asker: Asker | undefined
  /** A copy of `keyboard.attended` for the asker, which needs it for each frame. Finding it out anew would be too slow. */
  isAttended = false
  #isReleasing = false
  readonly #owner: TerminalOwner
  #close: ((unused: string) => void) | undefined
  #leave: (() => void) | undefined
  #cancelWait: (() => void) | undefined

  constructor(
    readonly keyboard: Keyboard,
    private readonly sink: Sink,
  ) {
    this.#owner = ownerOf(sink)
  }

  /** An answer to a question that was asked now would be read here. */
  get mayAsk(): boolean {
    return this.isAttended && !!this.#close && !this.#isReleasing && this.#owner.state !== 'ending'
  }

  /** Has `asker` take its answers from now on. The keyboard must be open. */
  askWith(asker: Asker): void {
    this.#asker = asker
    this.#tellAsker()
  }

  #tellAsker(): void {
    if (!this.#asker) return
    this.isAttended = this.keyboard.attended
    this.#asker.changed()
  }

  /** Blocks until the replies that are on their way have come, where a shell or a child might otherwise get them. */
  awaitReplies(): void {
    if (this.#close && this.#reader.patience() > 0 && this.keyboard.attended) this.keyboard.readNow?.(this.#reader)
  }

  isIdle(): boolean {
    return !this.#close
  }

  release(): boolean {
    if (!this.#close) return false
    // A listener may draw for a key that comes meanwhile, and that frame must not prolong the wait.
    this.#isReleasing = true
    try {
      this.#tell((listener) => listener.released?.())
      this.awaitReplies()
    } finally {
      this.#isReleasing = false
    }
    this.#close?.('')
    this.#close = undefined
    return true
  }

  resume(): void {
    if (!this.#close) this.keyboard.discard?.()
    this.#close ??= this.keyboard.open(this.#reader)
    this.#reader.acquired?.()
  }

  /** Drops every listener and all that is waiting, since the terminal has gone. */
  end(): void {
    this.#listeners.clear()
    this.#holds.clear()
    this.#shut()
    this.isAttended = false
    this.#asker?.changed()
  }

  /** Hands `listener` each key, until the returned function is called. */
  listen(listener: KeyListener): () => void {
    // The keyboard opens first, so that no listener is told of that while it is half open.
    const release = this.hold()
    this.#listeners.add(listener)
    if (this.#unheard.length > 0) {
      this.#queue = this.#queue.concat(this.#unheard.splice(0).reverse())
      Promise.resolve().then(() => this.#handOut([]))
    }
    return () => {
      this.#listeners.delete(listener)
      release()
    }
  }

  /** Sends questions, and resolves to the replies: all of them, or those that come within `timeout`. */
  ask(sink: Sink, questions: string, timeout: number): Promise<Token[]> {
    const release = this.hold()
    // The keys that came in the same read as the last reply are handed out first.
    return this.#inquire(sink, questions, timeout, () => Promise.resolve().then(release))
  }

  /** Takes in all that the terminal has sent so far, where a shell or a child might otherwise get it. It blocks. */
  catchUp(sink: Sink): void {
    if (!this.keyboard.readNow || sink.closed) return
    this.#inquire(sink, '', 0, this.hold())
    this.keyboard.readNow(this.#reader)
  }

  #inquire(sink: Sink, questions: string, timeout: number, ended: () => void): Promise<Token[]> {
    return new Promise((resolve) => {
      const replies: Token[] = []
      const answer = (): void => resolve([...replies])
      const end = (): void => {
        for (const cancel of waits) cancel()
        this.#inquiries.delete(inquiry)
        answer()
        ended()
      }
      const inquiry = { replies, deadline: realClock.now() + timeout + GRACE, end }
      const waits = [afterReading(timeout, answer), afterReading(timeout + GRACE, end), sink.onClose(end)]
      this.#inquiries.add(inquiry)
      // Past anything that the terminal is holding back, since the reply is waited for now.
      if (sink.closed) end()
      else sink.write(questions + LAST_QUESTION)
    })
  }

  /** Keeps the keyboard open until the returned function is called. During a pause, the caller is who it was lent to. */
  hold(): () => void {
    const hold = {}
    this.#close ??= this.keyboard.open(this.#reader)
    this.#leave ??= this.#owner.join(this)
    this.#holds.add(hold)
    return () => {
      if (this.#holds.delete(hold) && this.#holds.size === 0) this.#shut()
    }
  }

  #shut(): void {
    const close = this.#close
    const unused = [...this.#unheard.splice(0), ...this.#queue.splice(0).reverse(), ...this.#splitter.flush()]
    this.#close = undefined
    this.#cancelWait?.()
    close?.(unused.filter((piece) => !isReply(piece)).join(''))
    this.#leave?.()
    this.#leave = undefined
  }

  #handOut(pieces: string[]): void {
    this.#queue = pieces.reverse().concat(this.#queue)
    try {
      for (let piece = this.#queue.pop(); piece; piece = this.#queue.pop()) this.#take(piece)
    } finally {
      // The wait starts only now, so that slow listeners do not use it up.
      this.#cancelWait?.()
      if (this.#splitter.waiting) this.#waitForRest(this.#splitter.inReply ? GRACE : ESCAPE_WAIT)
    }
  }

  #waitForRest(delay: number): void {
    this.#cancelWait = afterReading(delay, () => {
      if (this.#inquiries.size === 0 && !this.#asker?.isAwaiting) return this.#handOut(this.#splitter.flush())
      // It may be a reply that is split after its first bytes.
      this.#splitter.pause()
      this.#waitForRest(ESCAPE_WAIT)
    })
  }

  /** Calls each listener that is still there when its turn comes. */
  #tell(call: (listener: KeyListener) => void): void {
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) call(listener)
  }

  #take(sent: string): void {
    const isAnswer = isReply(sent) || (isCursorReport(sent) && answerCursorQuestion(this.sink))
    const event = isAnswer ? undefined : readEvent(sent)
    if (event) {
      this.#tell((listener) => listener.follow?.(event))
      const heard = event.keys.map((key) => this.#takeKey(key))
      if (heard.includes(false) && this.#unheard.length < TYPEAHEAD) this.#unheard.push(sent)
    } else {
      this.#tell((listener) => listener.notice?.(sent))
      if (isReply(sent)) this.#takeReply(sequenceAt(sent, 0))
    }
  }

  #takeReply(reply: Token): void {
    for (const { replies } of this.#inquiries) if (replies.length < MOST_REPLIES) replies.push(reply)
    const [oldest] = this.#inquiries
    if (isCsi(reply, '?c')) oldest?.end()
  }

  /** Returns whether anything took the key. */
  #takeKey(key: Key): boolean {
    const { raise } = this.keyboard
    const maySuspend = ![...this.#listeners].some(({ keepsRunning }) => keepsRunning)
    if (raise && key.ctrl && key.name === 'c') raise('SIGINT')
    else if (raise && key.ctrl && key.name === 'z' && maySuspend) raise('SIGTSTP')
    else if (this.#listeners.size === 0) return false
    else this.#tell((listener) => listener.hear?.(key))
    return true
  }
}

/**
 * Calls back after a delay. When a program has been busy, timers run before the input that came meanwhile is read, so
 * this waits for one more turn.
 */
function afterReading(delay: number, callback: () => void): () => void {
  let cancel = realClock.after(delay, () => {
    cancel = realClock.after(1, callback)
  })
  return () => cancel()
}

const receivers = new WeakMap<Keyboard, Receiver>()

/** The receiver for the terminal that a sink reaches, if it has a keyboard that we can read. */
export function receiverOf(sink: Sink): Receiver | undefined {
  const keyboard = sink.keyboard ?? xtermKeyboard(sink) ?? keyboardOf(sink)
  if (!keyboard || sink.closed) return undefined
  if (!receivers.has(keyboard)) {
    const receiver = new Receiver(keyboard, sink)
    receivers.set(keyboard, receiver)
    sink.onClose(() => receiver.end())
  }
  return receivers.get(keyboard)
}
