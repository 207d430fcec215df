// An option that is `undefined` is one that was left out, to the compiler and at run time.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { describe, it } from 'node:test'
import { imageToAnsi } from 'inkpaper/image'
import { parseCast, toGif, toPng, toSvg } from 'inkpaper/record'
import { createTestTerminal } from 'inkpaper/testing'
import { filled, RED } from '../support/files.ts'
import { ROOT } from '../support/processes.ts'

const TYPES = join(ROOT, 'dist/types')

/** Declarations that are reached from the public ones, but hold nothing that a user passes in. */
const INTERNAL = /^(?:core\/(?:ansi\/(?:attributes|terminals)|clock\/)|render\/(?:diff|cells|inline)\/)/

const optional = readdirSync(TYPES, { recursive: true })
  .filter((file) => file.endsWith('.d.ts') && !INTERNAL.test(file.replaceAll(sep, '/')))
  .flatMap((file) =>
    Array.from(
      readFileSync(join(TYPES, file), 'utf8').matchAll(/^ +(?:readonly )?(\w+)\?: (.*);$/gm),
      ([, name, type]) => ({
        file,
        name,
        type,
      }),
    ),
  )

const allUndefined = Object.fromEntries(optional.map(({ name }) => [name, undefined]))

describe('an explicit undefined', () => {
  it('is allowed by every option under exactOptionalPropertyTypes', () => {
    assert.ok(optional.some(({ name }) => name === 'colorLevel'))
    assert.deepEqual(
      optional.filter(({ type }) => !/(?:undefined|unknown|never)$/.test(type)),
      [],
    )
  })

  it('leaves a test terminal at level 3', () => {
    const { term, chunks } = createTestTerminal(allUndefined)
    term.red('a')
    assert.equal(chunks.join(''), '\x1b[38;2;255;0;0ma')
  })

  it('changes no picture', async () => {
    const recording = parseCast('{"version":2,"width":4,"height":1}\n[0,"o","a"]\n[1,"o","b"]')
    for (const write of [toPng, toGif, toSvg])
      assert.deepEqual(await write(recording, allUndefined), await write(recording))
    const image = filled(4, 4, RED)
    assert.deepEqual(await imageToAnsi(image, allUndefined), await imageToAnsi(image))
  })
})
