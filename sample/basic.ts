// The essentials: every call returns the terminal, and a colour or style lasts until it is changed.
import { Color, Terminal } from 'inkpaper'

const { out } = Terminal

out.bold('inkpaper').noBold().println(' on a %dx%d terminal', out.width, out.height)
out.limeGreen('passed: ').resetText('%d of %d', 7, 9).println()
out.tomato('failed: ').resetText('%d of %d', 2, 9).println()
out
  .ink('#ffffff')
  .paper(Color.fromHSV(0.6, 0.8, 0.6), ' any colour ')
  .resetText()
  .println()
out.ansiYellow('or one from your own theme').resetText().println()
out.link('https://invisible-island.net/xterm/ctlseqs/ctlseqs.html', 'A link').println()

// Arguments are data. This one tries to erase the line above it, and is shown instead.
out.println('untrusted: %s', '\x1b[1A\x1b[2Kgotcha')
