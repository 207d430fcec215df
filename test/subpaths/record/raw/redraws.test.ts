import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { fromRaw } from '../../../../src/subpaths/record/raw/recording.ts'

describe('text that is animated', () => {
  it('keeps every character and its pace when it has more redraws than there may be frames', () => {
    const text = Array.from({ length: 100_001 }, (_, n) => n % 10).join('\r')
    const told = []
    const { events } = fromRaw(text, { animate: true, fps: 100 }, (message) => told.push(message))
    assert.deepEqual(told, ['the text redraws itself 100001 times, so each frame takes in 2 redraws'])
    assert.deepEqual([events.length, events.at(-1).time], [50_001, 1_000_000])
    assert.ok(events.map(({ data }) => data).join('') === text)
  })
})
