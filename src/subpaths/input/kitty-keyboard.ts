/** Turns kitty's keyboard protocol on and off, and follows which keys are down while it is on. */
import { type Driver, screenSwitch } from '../../core/output/driver.ts'
import type { KeyEvent } from './events.ts'
import { type KeyListener, type Receiver, receiverOf } from './receiver.ts'

/** Pushes all five flags, so that every key tells its release and its text, and pops them again. */
const PUSH = '\x1b[>31u'
const POP = '\x1b[<u'
/** Asks which flags are set. A terminal without the protocol does not answer. */
const QUESTION = '\x1b[?u'
const REPLY = /^\x1b\[\?(\d+)u$/
/** The two flags without which some key has no release: event types, and all keys as sequences. */
const RELEASES = 2 | 8

/** A key that is let go in another window has no release here, so the loss of focus has to be reported. */
const reportFocus = (on: boolean): string => `\x1b[?1004${on ? 'h' : 'l'}`
const FOCUS_LOST = '\x1b[O'

/** More keys than a person can hold. It bounds what a client that never lets go can make us keep. */
const MOST_HELD = 64

/**
 * `asked` waits to hear that the terminal has the protocol. `pushed` waits to hear that the flags are set, since a key
 * that was pressed before then may have been released unreported. Only `exact` trusts the events.
 */
type State = 'off' | 'asked' | 'pushed' | 'exact'

/** For each terminal, those who have flags on its stack. */
const pushes = new WeakMap<Receiver, Set<KittyKeyboard>>()

/** Each screen has a stack of its own. So the flags are popped before a switch, and pushed again after it. */
const carryFlags: typeof screenSwitch.adapt = (sink, sequence) => {
  const receiver = receiverOf(sink)
  const count = (receiver && pushes.get(receiver)?.size) ?? 0
  return POP.repeat(count) + sequence + PUSH.repeat(count)
}

export class KittyKeyboard implements KeyListener {
  #state: State = 'off'
  /** The names of each key that is down. */
  readonly #down = new Map<string, readonly string[]>()
  readonly #pushed: Set<KittyKeyboard>

  constructor(
    private readonly driver: Driver,
    private readonly receiver: Receiver,
  ) {
    this.#pushed = pushes.get(receiver) ?? new Set()
    pushes.set(receiver, this.#pushed)
    screenSwitch.adapt = carryFlags
  }

  get isExact(): boolean {
    return this.#state === 'exact'
  }

  has(name: string): boolean {
    return [...this.#down.values()].some((names) => names.includes(name))
  }

  /** Asks first, since a terminal without the protocol may take `PUSH` for the sequence that restores the cursor. */
  acquired(): void {
    const { driver, receiver } = this
    if (this.#state !== 'off' || driver.plain || driver.sink.closed || !receiver.keyboard.attended) return
    this.#state = 'asked'
    receiver.ask(driver.sink, QUESTION, 0)
  }

  released(): void {
    this.#state = 'off'
    this.#down.clear()
    if (!this.#pushed.delete(this)) return
    this.driver.output.write(POP + (this.#pushed.size === 0 ? reportFocus(false) : ''))
    // Events that are already on their way would be typed into the shell.
    this.receiver.catchUp(this.driver.sink)
  }

  notice(sent: string): void {
    if (sent === FOCUS_LOST) this.#down.clear()
    const flags = REPLY.exec(sent)?.[1]
    if (!flags) return
    if (this.#state === 'asked') {
      this.#state = 'pushed'
      this.#pushed.add(this)
      // It goes through the terminal's buffer, to keep its place among switches of the screen.
      this.driver.output.write(PUSH + reportFocus(true) + QUESTION)
    } else if (this.#state === 'pushed' && (+flags & RELEASES) === RELEASES) this.#state = 'exact'
  }

  follow({ id, names, isRelease }: KeyEvent): void {
    if (!id || !this.isExact) return
    if (isRelease) this.#down.delete(id)
    else if (this.#down.size < MOST_HELD) this.#down.set(id, names)
  }
}
