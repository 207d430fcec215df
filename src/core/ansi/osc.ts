/** Operating system commands (`OSC … ST`). Whatever goes inside one is made unable to end it. */
import { string } from '../check.ts'
import { inert, neutralize, oneLine } from './neutralize.ts'
import { stripSequences } from './sequences.ts'
import type { LinkForm } from './terminals.ts'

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

/** What follows a label to spell its link out. A label that is empty or is the URL needs no brackets. */
function urlAfter(label: string, url: string): string {
  const shown = stripSequences(label)
  if (shown === url || shown === inert(url)) return ''
  return shown ? ` (${inert(url)})` : inert(url)
}

/** What goes before and after a label to make it a link. */
export function linkEnds(url: string, label: string, form: LinkForm): [before: string, after: string] {
  const start = startLink(url)
  if (form === 'sequence') return [start, endLink]
  return form === 'both' ? [start, endLink + urlAfter(label, url)] : ['', urlAfter(label, url)]
}

/** A clickable label (OSC 8). Colours and styles in the label act, and nothing else does. */
export function link(url: string, label: string = url): string {
  return startLink(url) + linkLabel(label) + endLink
}
