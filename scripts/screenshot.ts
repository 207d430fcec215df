// A picture of a program in real kitty, for what a recording cannot show. It needs kitty, xvfb-run and ImageMagick.
import { execFileSync } from 'node:child_process'

/** Runs `argv` in a window of this size, and returns a PNG of it after `seconds`. */
export function kittyScreenshot(argv: string[], cols: number, rows: number, seconds: number): Uint8Array {
  const settings = [
    'font_family=DejaVu Sans Mono',
    'font_size=12',
    'background=#1a1b26',
    'cursor=#1a1b26',
    'window_padding_width=10',
    'remember_window_size=no',
    `initial_window_width=${cols}c`,
    `initial_window_height=${rows}c`,
  ]
  const kitty = ['kitty', '--config', 'NONE', ...settings.flatMap((setting) => ['-o', setting])]
  // The shell inside the window takes the picture, and the window closes when it ends.
  const inside = `(sleep ${seconds}; import -window "$WINDOWID" png:"$SHOT"; kill $$) & "$@"; wait`
  const outside = 'export SHOT="$(mktemp)"; "$@" 2>/dev/null; cat "$SHOT"; rm "$SHOT"'
  const command = ['-a', '-s', '-screen 0 1280x800x24', 'sh', '-c', outside, 'sh', ...kitty, 'sh', '-c', inside, 'sh']
  const env = { ...process.env, LANG: 'C.UTF-8', LIBGL_ALWAYS_SOFTWARE: '1', NO_COLOR: undefined }
  return execFileSync('xvfb-run', [...command, ...argv], { env, maxBuffer: 1 << 24, timeout: 60_000 })
}
