import { characterEntities } from 'character-entities'
import { inert } from '../../../core/ansi/neutralize.ts'
import { withoutPlaceholders } from '../wrap.ts'

const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\d]{1,31}));/g

const isCharacter = (code: number): boolean => code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)

function characterOf(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return Object.hasOwn(characterEntities, name) ? characterEntities[name] : entity
  const code = decimal ? Number(decimal) : Number.parseInt(hex as string, 16)
  return isCharacter(code) ? withoutPlaceholders(String.fromCodePoint(code)) : '\ufffd'
}

/** Reads `&amp;` and its like. A line feed or a tab is a space, as in HTML, and any other control is shown. */
export const decodeEntities = (text: string): string =>
  text.replace(ENTITY, (entity, decimal, hex, name) =>
    inert(characterOf(entity, decimal, hex, name).replace(/[\n\t]/, ' ')),
  )
