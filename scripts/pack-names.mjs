// The source lists the CSS colours as a table to be read. The build writes them in a form that gzips smaller.

const TABLE = /^const CSS = \{$([^}]*)^\}$/m
const ENTRY = /(\w+): '([\da-f]{6})'/g
const LOOP = /^for \(const \[name, hex\] of Object.entries\(CSS\)\).*$/m

/** A name as one digit, for how many letters it shares with the name before it, and then the rest. */
function shorten(name, before = '') {
  let shared = 0
  while (shared < 9 && name[shared] === before[shared]) shared++
  return shared + name.slice(shared)
}

/** `rrggbb` as the digits of its code, 0xBBGGRR. */
const spell = (hex) => hex.replace(/(..)(..)(..)/, '$3$2$1')

function pack(source) {
  if (!TABLE.test(source) || !LOOP.test(source)) throw new Error('pack-names: no table of colours in names.ts')
  const entries = [...TABLE.exec(source)[1].matchAll(ENTRY)]
  const names = entries.map(([, name], i) => shorten(name, entries[i - 1]?.[1])).join('')
  const digits = entries.map(([, , hex]) => spell(hex)).join('')
  const unpack = `
    let cssName = '', cssDigit = 0
    for (const short of '${names}'.match(/.\\D+/g)) {
      cssName = cssName.slice(0, short[0]) + short.slice(1)
      NAMED[cssName] = Number.parseInt('${digits}'.slice(cssDigit, (cssDigit += 6)), 16)
    }`
  return source.replace(LOOP, () => unpack)
}

/** A rolldown plugin. The table itself is then unused, and is dropped. */
export const packNames = {
  name: 'pack-names',
  transform: { filter: { id: /color[\\/]names\.ts$/ }, handler: pack },
}
