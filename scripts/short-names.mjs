// Shortens some property names in the ES modules, which a user's minifier must leave alone.
import { minifySync } from 'rolldown/utils'

/**
 * Each is ours alone, is never written as a string, and is read only by the copy of the library that made its object.
 * What `animate` or a subpath reads from a terminal cannot be here: that terminal may come from another copy.
 */
const NAMES = `
  capability conditions copyRows followData garbles hasPaper intact keepsColumn lacksLinks liftPaper
  mayFeed needsColor resetPen scrolls setLevel setPlain signatures starts support switchScreen takesBytes toColumn wraps
`.match(/\w+/g)

/** Capitals, since no property of ours or of a dependency's is named with a single one. */
const cache = Object.fromEntries(NAMES.map((name, i) => [name, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[i]]))
const mangleProps = { include: new RegExp(`^(?:${NAMES.join('|')})$`), cache }

/** A rolldown plugin. Its own `mangleProps` works only on a build of one file. */
export const shortNames = {
  name: 'short-names',
  renderChunk: (code, { fileName }) =>
    minifySync(fileName, code, {
      module: true,
      compress: false,
      mangle: false,
      mangleProps,
      codegen: { removeWhitespace: false },
    }).code,
}
