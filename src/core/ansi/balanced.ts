/** A quick check for the commonest styled text, such as chalk's, which a pen has no need to follow. */
import { applySgr, PAPER_SLOT, type Slots } from './attributes.ts'
import { ESC } from './state-machine.ts'

const ZERO = 0x30
const BRACKET = 0x5b
const SGR_FINAL = 0x6d

/** What one parameter does, as a bit for each slot. */
class Change implements Slots {
  starts = 0
  ends = 0

  constructor(parameter: number) {
    applySgr(this, `${parameter}`)
  }

  reset(): void {
    this.ends = ~0
  }

  start({ slot }: { slot: number }): void {
    this.starts = 1 << slot
  }

  end(slot: number): void {
    this.ends |= 1 << slot
  }
}

/** By parameter, made as they are first met. The highest is 107, a bright white background. */
const CHANGES = new Array<Change>(108)

/**
 * Whether data, once neutralised, ends every colour and style that it starts. The answer is also no if it has any
 * sequence other than `CSI n m`, which may be a colour to reduce, or a background that must be lifted around a line end.
 * It reads the characters itself, since making tokens takes longer than all the rest of printing.
 */
export function isBalanced(text: string): boolean {
  let open = 0
  let started = 0
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) !== ESC) continue
    if (text.charCodeAt(++at) !== BRACKET) return false
    let parameter = 0
    let code = text.charCodeAt(++at)
    for (; code >= ZERO && code <= ZERO + 9; code = text.charCodeAt(++at)) parameter = parameter * 10 + code - ZERO
    if (code !== SGR_FINAL || parameter >= CHANGES.length) return false
    CHANGES[parameter] ??= new Change(parameter)
    const { starts, ends } = CHANGES[parameter]
    open = (open & ~ends) | starts
    started |= starts
  }
  return open === 0 && !(started & (1 << PAPER_SLOT) && text.includes('\n'))
}
