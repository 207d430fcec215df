// `require('inkpaper/style')` is the style itself, as `require('chalk')` was in chalk 4. The exports are its members.
// biome-ignore lint/style/noRestrictedGlobals: this is the one CommonJS file, and it knows nothing of the host
const exported = require('#require/style')

const { style, Chalk, supportsColorStderr } = exported

// These two are chalk 4's names, which only CommonJS programs know.
style.Instance = Chalk
style.stderr.supportsColor = supportsColorStderr

module.exports = Object.assign(style, exported)
