/** A job at one moment, as `format` and `figures` are given it. */
export interface ProgressState {
  /** What the job is called. */
  readonly label: string
  /** How much has been counted. */
  readonly count: number
  /** Missing for a spinner. */
  readonly total: number | undefined
  /** How much is done, from 0 to 1. Missing for a spinner. */
  readonly share: number | undefined
  /** Counts a second: lately while it runs, and over the whole job once it has ended. */
  readonly rate: number
  /** Milliseconds since the start. */
  readonly elapsed: number
  /** Milliseconds to go. Missing while there is no telling. */
  readonly remaining: number | undefined
  /** Whether it still runs, or how it ended. */
  readonly status: 'running' | 'done' | 'failed' | 'warned' | 'skipped' | 'info' | 'cancelled'
}

export type Ending = Exclude<ProgressState['status'], 'running'>
