// Our widths beside those of glibc and tmux, over a line in each of many scripts.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { table, width, wrap } from 'inkpaper/text'
import { output, program, RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'
import { SCRIPTS } from '../support/writing-systems.ts'

const texts = Object.values(SCRIPTS)

/** Runs a program that calls `show(text)` for each of `steps`, and `check` once tmux has drawn each. */
function stepThrough(runtime, cols, steps, source, check) {
  const path = program(`import { Terminal } from 'inkpaper'
    import { createInterface } from 'node:readline'
    const { out } = Terminal
    const steps = ${JSON.stringify(steps)}
    ${source}
    out.title('ready')
    for await (const n of createInterface(process.stdin)) {
      show(steps[n])
      out.title(n)
    }`)
  return withTmux(cols, 16, async (pane) => {
    const titled = (text) => pane.until(() => pane.tmux('display', '-p', '#{pane_title}').trim() === text)
    pane.start(`stty -echo; ${quote([runtime, path])}`)
    await titled('ready')
    for (const [n, step] of steps.entries()) {
      pane.keys(`${n}`, 'Enter')
      await titled(`${n}`)
      check(pane, step)
    }
  })
}

describe('width', () => {
  it("agrees with glibc's wcwidth, which wc -L adds up", () => {
    for (const text of texts) assert.equal(width(text), Number(output(['wc', '-L'], { input: text })), text)
  })

  it("agrees with tmux's cursor, on each line and on each row of a table", () => {
    const rows = table(Object.entries(SCRIPTS), { width: 34 }).split('\n')
    const source = `const show = (text) => out.print('\\n').text(text)`
    return stepThrough('node', 60, [...texts, ...rows], source, (pane, text) =>
      assert.deepEqual(pane.get('cursor_x'), [rows.includes(text) ? 34 : width(text)], text),
    )
  })
})

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`every script in tmux on ${name}`, () => {
    it('leaves no stale row as live text', () => {
      const source = `import { live } from 'inkpaper/text'
        const status = live(out.println('above'))
        const show = (text) => status.update(text)`
      return stepThrough(runtime, 9, texts, source, (pane, text) =>
        assert.equal(
          pane
            .text('-S', '-')
            .trimEnd()
            .replace(/^.*(?=above)/s, ''),
          `above\n${wrap(text, 9)}`,
        ),
      )
    })

    it('keeps a mark on its letter in the last column', () => {
      const rows = ['abcdefghe\u0301', 'abcdefghที่', 'abcdefgस्ते', 'abcdefgか\u3099', 'abcdefgh\u05e9\u05c1']
      const source = `import { createScreen } from 'inkpaper/screen'
        import { live } from 'inkpaper/text'
        const [screen, status] = [createScreen(out, { rows: 1 }), live(out)]
        const show = (text) => {
          screen.draw((s) => s.text(text))
          status.update(text)
        }`
      const whole = `import { createScreen } from 'inkpaper/screen'
        const screen = createScreen(out)
        const show = (text) => screen.draw((s) => s.text(text).moveTo(2, 1).text(text))`
      const check = (pane, text) => assert.deepEqual(pane.lines().slice(0, 3), [text, text, ''])
      return Promise.all([source, whole].map((each) => stepThrough(runtime, 9, rows, each, check)))
    })

    it('replaces any other on a screen, with no gap and no overlap', () => {
      const source = `import { createScreen } from 'inkpaper/screen'
        const screen = createScreen(out)
        const show = (text) => screen.draw((s) => s.text(text).text('|').moveTo(1, 50).text('|'))`
      const visible = (text) => text.replace('\u200b', '')
      return stepThrough(runtime, 50, texts, source, (pane, text) =>
        assert.equal(visible(pane.lines()[0]), visible(`${text}|${' '.repeat(48 - width(text))}|`)),
      )
    })
  })
}
