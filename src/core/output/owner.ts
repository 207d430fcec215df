/**
 * Knows whether the program has a terminal, and has each part that uses it give it up and take it back.
 *
 *     lent  ⇄  active  ⇄  stopped        any state  →  ending  →  ended
 */
import { callEach } from './call-each.ts'

/**
 * Why the terminal is given up. It is `lent` to a child or a prompt, or the process is `stopped` by Ctrl+Z. While it is
 * `ending`, the program's exit handlers may still print. Once it has `ended`, the next to print is the shell.
 */
export type Reason = 'lent' | 'stopped' | 'ending' | 'ended'

/** Participants release in this order, and resume in the reverse. */
const STAGES = ['queue', 'buffers', 'keys', 'pictures', 'rows', 'modes', 'held'] as const
export type Stage = (typeof STAGES)[number]

/** A part that has something of the terminal's. It may be asked to release again before it has resumed. */
export interface Participant {
  readonly stage: Stage
  /** Returns whether `resume` should be called if the terminal comes back. */
  release(reason: Reason): boolean
  resume?(): void
  /** It has nothing to release just now, so there is no need to watch for the end of the process. */
  isIdle?(): boolean
}

/** The process, for a terminal that it must restore. */
export interface OwnerHost {
  /** The participants or the state have changed. */
  changed(owner: TerminalOwner): void
  /** Calls back once a signal would be noticed, so that it is safe to hide the cursor. */
  whenGuarded?(callback: () => void): void
}

interface Suspension {
  readonly reason: Reason
  readonly released: Set<Participant>
  isOver: boolean
}

export class TerminalOwner {
  /** In the order of their stages. The list is replaced, never changed, so one may leave while they are called. */
  #participants: readonly Participant[] = []
  /** The innermost is last. */
  readonly #suspensions: Suspension[] = []

  constructor(readonly host?: OwnerHost) {}

  get state(): Reason | 'active' {
    return this.#suspensions.at(-1)?.reason ?? 'active'
  }

  /** Some participant would have to release, were the process to end now. */
  get isInUse(): boolean {
    return this.#participants.some((participant) => !participant.isIdle?.())
  }

  /** The terminal has been suspended, and is all as the shell left it. */
  get isReleased(): boolean {
    const released = this.#suspensions.at(-1)?.released
    return this.#participants.every((participant) => released?.has(participant) || participant.isIdle?.())
  }

  get isEmpty(): boolean {
    return this.#participants.length === 0
  }

  has(...stages: Stage[]): boolean {
    return this.#participants.some(({ stage }) => stages.includes(stage))
  }

  /** Adds a participant until the returned function is called. If the terminal is away, it is resumed when that is back. */
  join(participant: Participant): () => void {
    const rank = ({ stage }: Participant): number => STAGES.indexOf(stage)
    this.#participants = [...this.#participants, participant].sort((a, b) => rank(a) - rank(b))
    this.#suspensions[0]?.released.add(participant)
    this.host?.changed(this)
    return () => {
      this.#participants = this.#participants.filter((other) => other !== participant)
      this.host?.changed(this)
    }
  }

  /**
   * Gives the terminal up until the returned function is called, and any suspension that began later is over too. After
   * `ended` that is called only if the process has lived through its signal.
   */
  suspend(reason: Reason): () => void {
    if (this.state === 'ended') return () => {}
    const suspension: Suspension = { reason, released: new Set(), isOver: false }
    const takeBack = (): void => {
      suspension.isOver = true
      const kept = this.#suspensions.findLastIndex(({ isOver }) => !isOver) + 1
      callEach(this.#suspensions.splice(kept).reverse(), ({ released }) =>
        this.#call(this.#participants.toReversed(), (each) => released.has(each) && each.resume?.()),
      )
    }
    this.#suspensions.push(suspension)
    try {
      this.#call(this.#participants, (each) => each.release(reason) && suspension.released.add(each))
    } catch (error) {
      // The caller has no means to, and the program goes on.
      if (reason === 'lent' || reason === 'stopped') takeBack()
      throw error
    }
    return takeBack
  }

  /** Calls `act` with each participant that is still here when its turn comes. */
  #call(participants: readonly Participant[], act: (participant: Participant) => unknown): void {
    callEach(
      participants,
      (each) => this.#participants.includes(each) && act(each),
      () => this.host?.changed(this),
    )
  }
}
