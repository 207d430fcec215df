/** What a pacer needs of the sink that a frame goes to. */
export interface PacedSink {
  readonly closed: boolean
  readonly behind: boolean
  write(text: string): void
}

/**
 * Keeps frames in step with what a link carries. The core knows only this type, and `inkpaper/input` implements it, since
 * it takes reading the terminal's answers.
 */
export interface Pacer {
  /** A frame that was sent now would only wait in a queue. */
  readonly behind: boolean
  /** What `tolerance: 'auto'` stands for just now. */
  readonly tolerance: number
  /** How much the program has written so far. */
  readonly written: number
  /** A sink tells of each write. */
  wrote(length: number): void
  /** A frame is about to be written. */
  beforeFrame(sink: PacedSink): void
  /** All that has been written since the last frame is another, and ends with a whole sequence. */
  afterFrame(sink: PacedSink): void
  /** Calls back once, when the terminal is no longer behind. */
  whenRoom(callback: () => void): void
  /** Calls back once, when frames have stopped coming and `tolerance` is 0 again. */
  whenStill(callback: () => void): void
  /** Resolves when no answer is on its way, or none is worth waiting for. */
  answered(): Promise<void>
  /** Asks nothing more until then, and then calls `run`. If there is nothing to wait for, that is at once. */
  onceAnswered<T>(run: () => T): Promise<T>
}
