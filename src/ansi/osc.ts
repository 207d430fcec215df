/** Operating system commands (`OSC … ST`). Whatever goes inside one is made unable to end it. */
import { string } from '../check.ts'
import { inert } from './neutralize.ts'

export const beep = '\x07'

/** Sets the window's title (OSC 2). */
export const title = (text: string): string => `\x1b]2;${inert(string('title', text))}\x1b\\`

/** OSC 8 allows only printable ASCII in a URL. The rest is percent-encoded, as a browser would. */
const encodeUrl = (url: string): string =>
  url.replace(/[^!-~]+/g, (run) => encodeURIComponent(run.replace(/\p{Surrogate}/gu, '\ufffd')))

export const endLink = '\x1b]8;;\x1b\\'

/** A clickable label (OSC 8). */
export function link(url: string, label: string = url): string {
  return `\x1b]8;;${encodeUrl(string('link', url))}\x1b\\${inert(string('link', label))}${endLink}`
}
