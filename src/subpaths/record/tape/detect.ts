const SAMPLE_SIZE = 16_384

/** A line that only a tape would have. */
const TAPE_ONLY_LINE =
  /^(?:Type ?(?:@\S+ ?)?["'`]|Sleep [\d.]+ ?(?:ms|s)?\s*(?:#|$)|Output "?\S+\.(?:gif|mp4|webm)\b|Set (?:FontSize|Width|Height|Theme|Shell|TypingSpeed) |Wait\+(?:Screen|Line)\b)/
/** A line that a tape could have: it starts with a command, or is part of a theme in JSON. */
const TAPE_LINE =
  /^(?:(?:Type|Sleep|Wait|Hide|Show|Screenshot|Copy|Paste|Set|Output|Require|Env|Source|Ctrl|Alt|Shift|Enter|Tab|Space|Backspace|Delete|Insert|Escape|Home|End|Left|Right|(?:Page|Scroll)?(?:Up|Down)|F\d+)\b|["{}])/
/** Prose such as `Type "help" for more` goes on in small letters after its quotes. */
const PROSE = /^Type ?(["'`])(?:(?!\1).)*\1,? +[a-z(]/

/** Whether text is the source of a tape, judged by its start: every line could be in one, and some line must be. */
export function looksLikeTape(text: string): boolean {
  const lines = text.slice(0, SAMPLE_SIZE).split(/[\r\n]+/)
  if (text.length > SAMPLE_SIZE) lines.pop()
  const commands = lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'))
  return (
    commands.every((line) => TAPE_LINE.test(line) && !line.includes('\x1b')) &&
    commands.some((line) => TAPE_ONLY_LINE.test(line) && !PROSE.test(line))
  )
}
