/** Operating system commands (`OSC … ST`). Whatever goes inside one is made unable to end it. */
import { string } from '../check.ts'
import { inert, neutralize, oneLine } from './neutralize.ts'

/** Rings the bell (BEL). */
export const beep = '\x07'

/** Sets the window's title (OSC 2). */
export const title = (text: string): string => `\x1b]2;${inert(string('title: text', text))}\x1b\\`

/** OSC 8 allows only printable ASCII in a URL. The rest is percent-encoded, as a browser would. */
const encodeUrl = (url: string): string =>
  url.replace(/[^!-~]+/g, (run) => encodeURIComponent(run.replace(/\p{Surrogate}/gu, '\ufffd')))

export const endLink = '\x1b]8;;\x1b\\'

export const startLink = (url: string): string => `\x1b]8;;${encodeUrl(string('link: url', url))}\x1b\\`

/** A link's label keeps its colours and styles, and stays on its line. */
export const linkLabel = (label: string): string => neutralize(oneLine(string('link: label', label)))

/** A clickable label (OSC 8). Colours and styles in the label act, and nothing else does. */
export function link(url: string, label: string = url): string {
  return startLink(url) + linkLabel(label) + endLink
}
