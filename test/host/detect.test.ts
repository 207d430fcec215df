import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { detect } from '../../src/host/detect.ts'
import { detectProtocol } from '../../src/subpaths/image/target.ts'
import { output, program, RUNTIMES } from '../support/processes.ts'
import { collector, emulator } from '../support/terminals.ts'

const parse = (line) => Object.fromEntries(line.split(' ').map((pair) => pair.split('=')))

// The environment, then the result on a TTY and on a pipe.
const TABLE = [
  ['TERM=xterm', 1, 'plain'],
  ['TERM=xterm-256color', 2, 'plain'],
  ['TERM=xterm TERM_PROGRAM=Apple_Terminal', 2, 'plain'],
  ['TERM=tmux-256color TMUX=1 COLORTERM=truecolor', 3, 'plain'],
  ['COLORTERM=24bit', 3, 'plain'],
  ['WT_SESSION=1', 3, 'plain'],
  ['TERM=xterm-kitty', 3, 'plain'],
  ['TERM=xterm-256color TERM_PROGRAM=iTerm.app', 3, 'plain'],
  ['TERM=xterm-direct', 3, 'plain'],
  ['TERM=screen STY=1 COLORTERM=truecolor', 2, 'plain'],
  ['TERM=xterm-256color STY=1 COLORTERM=truecolor TERM_PROGRAM=iTerm.app WT_SESSION=1', 2, 'plain'],
  ['TERM=screen.xterm-256color COLORTERM=truecolor LC_TERMINAL=iTerm2', 2, 'plain'],
  ['TERM=tmux-256color TMUX=1 STY=1 COLORTERM=truecolor', 2, 'plain'],
  ['TERM=screen-256color TMUX=1 COLORTERM=truecolor', 3, 'plain'],
  ['TERM=xterm-kitty STY=1', 3, 'plain'],
  ['TERM=screen STY=1 COLORTERM=truecolor FORCE_COLOR=true', 2, 2],
  ['TERM=screen STY=1 FORCE_COLOR=3', 3, 3],
  ['TERM=xterm XTERM_VERSION=XTerm(379)', 3, 'plain'],
  ['TERM=mlterm', 3, 'plain'],
  ['TERM=xterm MLTERM=3.9.0', 3, 'plain'],
  ['TERM=xterm-256color TERMINAL_EMULATOR=JetBrains-JediTerm', 3, 'plain'],
  ['TERM=xterm-256color LC_TERMINAL=iTerm2', 3, 'plain'],
  ['TERM=xterm-256color TERM_PROGRAM=Apple_Terminal LC_TERMINAL=iTerm2', 2, 'plain'],
  ['TERM=linux TERM_PROGRAM=vscode', 1, 'plain'],
  ['TERM=rxvt-unicode-256color XTERM_VERSION=1', 2, 'plain'],
  ['TERM=dumb COLORTERM=truecolor', 'plain', 'plain'],
  ['TERM=dumb NO_COLOR=1', 'plain', 'plain'],
  ['CI=1 TERM=xterm-256color', 2, 'plain'],
  ['NO_COLOR=1 COLORTERM=truecolor', 0, 'plain'],
  ['NO_COLOR= COLORTERM=truecolor', 3, 'plain'],
  ['FORCE_COLOR=0', 0, 'plain'],
  ['FORCE_COLOR=false', 0, 'plain'],
  ['FORCE_COLOR= TERM=xterm', 1, 'plain'],
  ['FORCE_COLOR=1 COLORTERM=truecolor', 1, 1],
  ['FORCE_COLOR=2 NO_COLOR=1', 2, 2],
  ['FORCE_COLOR=3 TERM=dumb', 3, 3],
  ['FORCE_COLOR=true', 1, 1],
  ['FORCE_COLOR=yes TERM=xterm-256color', 2, 2],
]

const summary = ({ plain, colorLevel }) => (plain ? 'plain' : colorLevel)

function withEnv(line, act) {
  const before = { ...process.env }
  Object.assign(process.env, parse(line))
  try {
    return act()
  } finally {
    for (const name of Object.keys(parse(line))) {
      if (name in before) process.env[name] = before[name]
      else delete process.env[name]
    }
  }
}

describe('colour detection', () => {
  it('follows the table', () => {
    for (const [line, ...expected] of TABLE) {
      const found = [true, false].map((isTTY) => summary(detect({ env: parse(line), platform: 'linux' }, isTTY)))
      assert.deepEqual(found, expected, line)
    }
    assert.equal(detect({ env: {}, platform: 'win32' }, true).colorLevel, 3)
  })

  it('keeps styles under NO_COLOR on a TTY', async () => {
    const screen = emulator()
    withEnv('NO_COLOR=1', () => createTerminal(screen.xterm).inverse().red('x'))
    await screen.write()
    assert.deepEqual(screen.cell(1, 1), { glyph: 'x', ink: 'default', paper: 'default', styles: ['inverse'] })
  })

  it('applies NO_COLOR to every sink, unless an option says otherwise', () => {
    const options = [{}, { plain: false }, { colorLevel: 2 }, { plain: true, colorLevel: 2 }]
    const found = withEnv('NO_COLOR=1', () => options.map((each) => summary(collector(each).term)))
    assert.deepEqual(found, ['plain', 3, 2, 'plain'])
  })

  it('detects a Node stream only if it is a TTY', () => {
    const level = (isTTY) =>
      withEnv('FORCE_COLOR=1', () => createTerminal(Object.assign(new Writable(), { isTTY })).colorLevel)
    assert.deepEqual([level(true), level(false)], [1, 3])
  })

  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`sets up Terminal.out on a pipe on ${name}`, () => {
      const path = program(`import { Terminal } from 'inkpaper'
        const { out } = Terminal
        out.red('%dx%d', out.width, out.height).resetText().println()`)
      assert.equal(output([runtime, path], { env: { CI: '1' } }), '80x24\n')
      assert.equal(
        output([runtime, path], { env: parse('COLORTERM=truecolor FORCE_COLOR=1') }),
        '\x1b[91m80x24\x1b[0m\n',
      )
    })
  }
})

it('chooses a pixel protocol only where the environment leaves no doubt', () => {
  const PROTOCOLS = {
    'TERM=xterm-kitty TERM_PROGRAM=WezTerm': 'kitty',
    'TERM=xterm-kitty TERM_PROGRAM=vscode LC_TERMINAL=iTerm2': 'kitty',
    'TERM=foot KITTY_WINDOW_ID=1 TERM_PROGRAM=iTerm.app': 'sixel',
    'TERM=xterm MLTERM=3.9.0': 'sixel',
    'TERM=xterm-sixel': 'sixel',
    'TERM=xterm-256color TERM_PROGRAM=WezTerm KITTY_WINDOW_ID=1': 'iterm2',
    'TERM=xterm-256color TERM_PROGRAM=iTerm.app LC_TERMINAL=iTerm2': 'iterm2',
    'TERM=xterm-256color LC_TERMINAL=iTerm2': 'iterm2',
    'TERM=xterm-256color KITTY_WINDOW_ID=1': 'blocks',
    'TERM=alacritty KITTY_WINDOW_ID=1 TERM_PROGRAM=WezTerm LC_TERMINAL=iTerm2': 'blocks',
    'TERM=st-256color TERM_PROGRAM=ghostty': 'blocks',
    'TERM=linux LC_TERMINAL=iTerm2': 'blocks',
    'TERM=xterm XTERM_VERSION=1 TERM_PROGRAM=WezTerm': 'blocks',
    'TERM=xterm-256color VTE_VERSION=7006 TERM_PROGRAM=ghostty': 'blocks',
    'TERM=xterm-256color NVIM=/run/nvim TERM_PROGRAM=iTerm.app': 'blocks',
    'TERM=xterm-256color TERMINAL_EMULATOR=JetBrains-JediTerm LC_TERMINAL=iTerm2': 'blocks',
    'TERM=xterm-256color TERM_PROGRAM=unheard-of LC_TERMINAL=iTerm2': 'blocks',
    'TERM=screen LC_TERMINAL=iTerm2': 'blocks',
    'TERM=xterm-kitty ZELLIJ=0': 'blocks',
    'TERM=xterm-kitty TMUX=1': 'blocks',
  }
  for (const [line, protocol] of Object.entries(PROTOCOLS)) assert.equal(detectProtocol(parse(line)), protocol, line)
})
