/** Counts a program's questions about the cursor. The answer for row 1 looks like F3 with a modifier, and only this tells them apart. */
import { requestCursorPosition } from '../ansi/cursor.ts'
import type { Sink } from './sink.ts'

/** After this many milliseconds, an answer has been read by someone else or will never come. */
const LONGEST_WAIT = 5000

const open = new WeakMap<object, { count: number; until: number }>()

/** The process's own sinks share one keyboard. */
const OWN = {}
const keyOf = (sink: Sink): object => (sink.detected ? OWN : sink)

function openAt(sink: Sink): { count: number; until: number } | undefined {
  const questions = open.get(keyOf(sink))
  return questions && sink.clock.now() < questions.until ? questions : undefined
}

/** Takes note of any such questions in text that is being sent. */
export function noteCursorQuestions(sink: Sink, text: string): void {
  if (!text.includes(requestCursorPosition)) return
  const count = (openAt(sink)?.count ?? 0) + text.split(requestCursorPosition).length - 1
  open.set(keyOf(sink), { count, until: sink.clock.now() + LONGEST_WAIT })
}

/** Returns whether a question was open, which is then answered. */
export function answerCursorQuestion(sink: Sink): boolean {
  const questions = openAt(sink)
  return !!questions?.count && questions.count-- > 0
}
