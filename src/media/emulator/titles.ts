/**
 * Shells under tmux and GNU screen name their window with `ESC k NAME ST`. Other terminals would show the name as text, so
 * it becomes the usual title (OSC 2).
 */
export const asWindowTitles = (text: string): string => text.replaceAll('\x1bk', '\x1b]2;')

/** The same, for text that comes in pieces. */
export function titleRewriter(): (piece: string) => string {
  let afterEscape = false
  return (piece) => {
    const rewritten = afterEscape ? asWindowTitles(`\x1b${piece}`).slice(1) : asWindowTitles(piece)
    if (piece !== '') afterEscape = piece.endsWith('\x1b')
    return rewritten
  }
}
