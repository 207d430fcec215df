import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { Spool } from '../../src/host/output/spool.ts'
import { random } from '../support/pictures.ts'
import { scratch } from '../support/processes.ts'

const MEGABYTE = 1 << 20

function withTemporaryFolder(folder, act) {
  const before = { TMPDIR: process.env.TMPDIR, TEMP: process.env.TEMP }
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder })
  try {
    act()
  } finally {
    for (const [name, value] of Object.entries(before)) {
      if (value === undefined) delete process.env[name]
      else process.env[name] = value
    }
  }
}

function assertKeeps(sizes) {
  const spool = new Spool()
  const parts = sizes.map((size, n) => Buffer.alloc(size, `${n},`))
  for (const [n, part] of parts.entries()) spool.add(n % 2 ? part : part.toString())
  assert.equal(spool.isEmpty, false)
  const pieces = Array.from(spool.read(), (piece) => Buffer.from(piece))
  assert.ok(Buffer.concat(pieces).equals(Buffer.concat(parts)), `${sizes}`)
}

describe('a spool', () => {
  it('gives back every byte in order, around its bound and far past it, and leaves no file', () => {
    const folder = scratch()
    const next = random(1)
    withTemporaryFolder(folder, () => {
      for (const sizes of [[1], [MEGABYTE], [MEGABYTE, 0], [MEGABYTE, 1], [1, 3 * MEGABYTE]]) assertKeeps(sizes)
      assertKeeps(Array.from({ length: 200 }, () => next(50_000)))
    })
    assert.deepEqual(readdirSync(folder), [])
  })

  it('loses nothing when no temporary file can be made', () => {
    withTemporaryFolder(join(scratch(), 'missing'), () => assertKeeps([5, 3 * MEGABYTE, 7]))
  })
})
