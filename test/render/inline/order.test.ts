// Whatever is printed after a task has ended appears after that task's row, whatever else is live.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { fullscreen } from 'inkpaper'
import { playImage } from 'inkpaper/image'
import { live, pause, progress, task, textStream } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { gate, stage } from '../../support/tasks.ts'

const ignore = () => {}

async function underStatus() {
  const at = stage()
  live(at.term).update('status')
  await task(at.term, 'one', ignore)
  return at
}

describe('a row that has ended beneath live text', () => {
  it('stands before what is printed next, in any run of steps', async () => {
    const step = fc.constantFrom('start', 'start', 'end', 'end', 'print', 'print', 'sync', 'wait')
    async function check(rows, bottom, steps) {
      const { term, seen, clock } = stage(rows)
      const status = live(term, { bottom })
      status.update('status')
      const [running, events] = [[], []]
      for (const [n, [action, which]] of steps.entries()) {
        const print = () => events.push(`line ${n}`) && term.println(`line ${n}`)
        const end = () => running.splice(which % running.length, 1)[0]?.done(events[events.push(`end ${n}`) - 1])
        if (action === 'start') running.push(progress(term, { label: 'bar' }))
        else if (action === 'wait') await clock.sleep(100)
        else if (action === 'sync') term.sync(() => [end(), print()])
        else ({ end, print })[action]()
      }
      for (const each of [status, ...running]) each.clear()
      // Rows that end with nothing printed between them may come in any order.
      const groups = (lines) =>
        lines
          .join()
          .split(/,?line \d+,?/)
          .map((group) => group.split(',').sort())
      const lines = (await seen()).map((line) => line.replace('✓ ', ''))
      assert.deepEqual([lines.length, groups(lines)], [events.length, groups(events)])
    }
    const steps = fc.array(fc.tuple(step, fc.nat()), { maxLength: 30, size: 'max' })
    await fc.assert(fc.asyncProperty(fc.constantFrom(3, 20), fc.boolean(), steps, check), { ...SEED, numRuns: 60 })
  })

  it('keeps its place while nothing is printed', async () => {
    const { term, seen } = stage()
    const bars = ['a', 'b'].map((label) => progress(term, { label }))
    for (const bar of bars.reverse()) bar.done()
    assert.deepEqual(await seen(), ['✓ a', '✓ b'])
  })

  it('stands before what is printed in a pause', async () => {
    const { term, seen } = await underStatus()
    await pause(term, () => term.println('two'))
    assert.deepEqual(await seen(), ['✓ one', 'two', 'status'])
  })

  it('stands before text that is streamed next, even before that has a line end', async () => {
    const { term, seen } = await underStatus()
    textStream(term).write('two')
    assert.deepEqual(await seen(), ['✓ one', 'two', 'status'])
  })

  it('stands before a picture that is started next', async () => {
    const { term, seen } = await underStatus()
    // A single frame would be printed as any other output, and never be live.
    const frames = Array(2).fill({ pixels: new Uint32Array(2).fill(0xffffffff), delay: 10 })
    await playImage(term, { width: 1, height: 2, loops: 1, frames }, { glyphs: 'ascii', width: 1 })
    assert.deepEqual(await seen(), ['✓ one', '@', 'status'])
  })

  it('stands before what follows a full screen that it ended behind', async () => {
    const { term, seen } = stage()
    live(term).update('status')
    const bar = progress(term, { label: 'one' })
    await fullscreen(term, async () => bar.done())
    term.println('two')
    assert.deepEqual(await seen(), ['✓ one', 'two', 'status'])
  })
})

describe('a nested row that has ended', () => {
  it('stays with its parent, and with the task above that if the parent is cleared', async () => {
    const { term, seen } = stage()
    const [root, slow] = [progress(term, { label: 'root' }), gate()]
    await root.task('middle', (bar) => bar.task('inner', ignore).then(bar.clear))
    term.println('line')
    assert.deepEqual(await seen(), ['line', '⠋ root', '    ✓ inner'])
    live(term).update('status')
    root.task('slow', slow.promise)
    root.clear()
    term.println('later')
    assert.deepEqual(await seen(), ['line', '    ✓ inner', 'later', '  ⠋ slow', 'status'])
  })
})

describe('the cursor', () => {
  it('shows in an unfinished line, which may be a prompt, and is hidden again after it', async () => {
    const { term, screen } = await underStatus()
    term.print('Name? ')
    assert.deepEqual((await screen()).cursor, { row: 2, col: 7, visible: true })
    term.println('Ada')
    assert.equal((await screen()).cursor.visible, false)
  })
})
