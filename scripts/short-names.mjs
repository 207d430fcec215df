// Shortens some property names in the ES modules, which a user's minifier must leave alone.
import { minifySync } from 'rolldown/utils'

/**
 * Each is ours alone, is never looked up by a string, and is read only by the copy of the library that made its object.
 * What `animate` or a subpath reads from a terminal cannot be here: that terminal may come from another copy.
 */
const NAMES = `
  starts spell unknown conditions shown slot layer ends driver cost compare hasPaper changed wraps scrolls signatures
  capability copyRows enclose feed followData garbles guard intact jump keepsColumn lacksLinks liftPaper mask mayFeed
  needsColor paint resetPen setLevel setPlain support switchScreen takesBytes toColumn
`.match(/\w+/g)

/** The commonest in minified code come first. Those that name a channel, a coordinate or a number are left out. */
const LETTERS = 'etiolcufdpmwkjqzSCTEMABOLRIDFPNUHVWGJKQXYZ'
if (NAMES.length > LETTERS.length) throw new Error('short-names: there are more names than letters')

const cache = Object.fromEntries(NAMES.map((name, i) => [name, LETTERS[i]]))
const OPTIONS = {
  module: true,
  compress: false,
  mangle: false,
  mangleProps: { include: new RegExp(`^(?:${NAMES.join('|')})$`), cache },
  codegen: { removeWhitespace: false },
}

/** A rolldown plugin. Its own `mangleProps` works only on a build of one file. */
export const shortNames = {
  name: 'short-names',
  renderChunk: (code, { fileName }) => minifySync(fileName, code, OPTIONS).code,
}
