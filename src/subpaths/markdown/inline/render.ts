/** Spans as styled text. No meaning rests on a style alone, so a link shows its address and struck text keeps its tildes. */
import type { MarkedToken, Token, Tokens } from 'marked'
import { inert } from '../../../core/ansi/neutralize.ts'
import { endLink, startLink } from '../../../core/ansi/osc.ts'
import { stripSequences } from '../../../core/ansi/sequences.ts'
import type { Theme } from '../theme.ts'
import { keepWhole, revealed, withWholeUrls } from '../wrap.ts'
import type { Definitions } from './definitions.ts'
import { decodeEntities } from './entities.ts'

/** Any other scheme may open a file or start a program, so it is shown and cannot be clicked. */
const CLICKABLE = /^(?:https?:\/\/|mailto:)/i

const withSingleSpaces = (text: string): string => text.replace(/[ \t\n]{2,}|[\t\n]/g, ' ')

const clickable = (url: string, text: string): string => (CLICKABLE.test(url) ? startLink(url) + text + endLink : text)

function link(url: string, label: string, theme: Theme): string {
  const shown = revealed(stripSequences(label))
  if (shown === '' || shown === url) return clickable(url, keepWhole(theme.link(inert(url))))
  const address = url && ` ${keepWhole(theme.url(`(${clickable(url, inert(url))})`))}`
  return clickable(url, theme.link(label)) + address
}

function render(tokens: readonly Token[], theme: Theme, isInLink: boolean): string {
  let text = ''
  for (const token of tokens) text += renderToken(token as MarkedToken, theme, isInLink)
  return text
}

function renderToken(token: MarkedToken, theme: Theme, isInLink: boolean): string {
  switch (token.type) {
    case 'strong':
      return theme.strong(render(token.tokens, theme, isInLink))
    case 'em':
      return theme.emphasis(render(token.tokens, theme, isInLink))
    case 'del':
      return theme.strike(`~~${render(token.tokens, theme, isInLink)}~~`)
    case 'codespan':
      return keepWhole(theme.code(token.text))
    case 'br':
      return '\n'
    case 'escape':
      return token.text
    case 'html':
      return theme.html(withWholeUrls(withSingleSpaces(token.raw)))
    case 'image': {
      const description = render(token.tokens, theme, true)
      const label = description ? `[image: ${description}]` : '[image]'
      return isInLink ? label : link(decodeEntities(token.href), label, theme)
    }
    case 'link': {
      // An address that stands for itself has neither escapes nor entities.
      const isBare = token.raw[0] !== '['
      const label = isBare ? keepWhole(token.text) : render(token.tokens, theme, true)
      if (isInLink) return label
      return isBare ? clickable(token.href, theme.link(label)) : link(decodeEntities(token.href), label, theme)
    }
    default:
      return withWholeUrls(decodeEntities(withSingleSpaces(token.raw)))
  }
}

/** The result holds the placeholders of `wrap.ts`, and a line feed for each hard break. */
export const renderInline = (source: string, definitions: Definitions, theme: Theme): string =>
  render(definitions.spansOf(source), theme, false)

export const renderDefinition = ({ raw, href }: Tokens.Def, theme: Theme): string =>
  `${withSingleSpaces(raw.slice(0, raw.indexOf(']:')))}]: ${link(decodeEntities(href), '', theme)}`
