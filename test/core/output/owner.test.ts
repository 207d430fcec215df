import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { TerminalOwner } from '../../../src/core/output/owner.ts'

const STAGES = ['buffers', 'keys', 'pictures', 'rows', 'modes', 'held']

function ownerWith(stages) {
  const owner = new TerminalOwner()
  const calls = []
  const join = (stage) =>
    owner.join({ stage, release: (reason) => !!calls.push(`${stage} ${reason}`), resume: () => calls.push(stage) })
  return { owner, join, leaves: stages.map(join), take: () => calls.splice(0) }
}

describe("a terminal's owner", () => {
  it('releases in one order and resumes in the reverse, however its participants joined', () => {
    const { owner, take } = ownerWith(STAGES.toSorted())
    const takeBack = owner.suspend('lent')
    assert.deepEqual([owner.state, take()], ['lent', STAGES.map((stage) => `${stage} lent`)])
    takeBack()
    assert.deepEqual([owner.state, take()], ['active', STAGES.toReversed()])
  })

  it('stays lent until the last of two pauses that overlap has ended', () => {
    const { owner } = ownerWith(['rows'])
    const [first, second] = [owner.suspend('lent'), owner.suspend('lent')]
    first()
    assert.equal(owner.state, 'lent')
    second()
    assert.equal(owner.state, 'active')
  })

  it('is lent again after Ctrl+Z and fg in a pause', () => {
    const { owner } = ownerWith([])
    owner.suspend('lent')
    const goOn = owner.suspend('stopped')
    assert.equal(owner.state, 'stopped')
    goOn()
    assert.equal(owner.state, 'lent')
  })

  it('resumes one that has joined meanwhile, and not one that has left', () => {
    const { owner, join, leaves, take } = ownerWith(['modes'])
    const takeBack = owner.suspend('lent')
    leaves[0]()
    join('rows')
    takeBack()
    assert.deepEqual(take(), ['modes lent', 'rows'])
  })

  it('ends once, releases all though one throws, and resumes nothing afterwards', () => {
    const { owner, take } = ownerWith(['modes'])
    const takeBack = owner.suspend('lent')
    owner.join({ stage: 'keys', release: () => assert.fail('hung up') })
    assert.throws(() => owner.suspend('ended'), /hung up/)
    owner.suspend('ended')
    takeBack()
    assert.deepEqual([owner.state, take()], ['ended', ['modes lent', 'modes ended']])
  })
})
