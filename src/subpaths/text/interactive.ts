/** Whether a terminal gets rows that are rewritten in place, or plain lines as a log does. */
import type { Variables } from '../../core/ansi/terminals.ts'

const isOn = (value = ''): boolean => !/^(?:0|false|)$/i.test(value)

/** Many CI systems give a job a terminal and keep every frame in its log, and a screen reader would read every frame out. */
export function wantsLiveRows({ INKPAPER_INTERACTIVE, CI, ACCESSIBLE }: Variables = {}): boolean {
  return INKPAPER_INTERACTIVE ? isOn(INKPAPER_INTERACTIVE) : !isOn(CI) && !isOn(ACCESSIBLE)
}
