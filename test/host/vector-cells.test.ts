// Comparing in WebAssembly must make no difference but to the time.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import * as host from 'inkpaper'
import { embed, TARGET } from '../../scripts/wasm.mjs'
import { picture, SEED } from '../support/pictures.ts'
import { portable } from '../support/portable.ts'
import { onBun, output, program, RUNTIMES } from '../support/processes.ts'
import { EDITS } from '../support/scenarios.ts'

const between = (min, max) => fc.integer({ min, max })

/** A surface on a terminal of its own, as a function from pixels to what is sent for them. */
function painter({ createSurface, createTerminal }, { width, height, spare = 0, level = 3, ...options }, onWidth?) {
  const chunks = []
  const sink = {
    rows: Math.max(1, (height >> 1) + spare),
    width() {
      onWidth?.()
      return Math.max(1, width + spare)
    },
    write: (text) => chunks.push(text),
  }
  const surface = createSurface(createTerminal(sink, { colorLevel: level }).alt(), options)
  return (pixels) => {
    surface.draw(pixels, width, height)
    return chunks.splice(0).join('')
  }
}

/** What a program prints in a process of its own, on this runtime. `term` and `changes` are there for it to use. */
function runAlone(before, after) {
  const source = `${before}
    const { createSurface, createTerminal } = await import('inkpaper')
    const term = createTerminal({ write() {} }, { colorLevel: 3 })
    const changes = (surface = createSurface(term)) =>
      [0, 5, 5].map((lit) => surface.draw(new Uint32Array(64).fill(1, 0, lit), 32, 2).stats.cells).join()
    ${after}`
  return output([...(onBun ? [RUNTIMES.bun] : [RUNTIMES.node, '--expose-gc']), program(source)]).trim()
}

describe('the vector compare', () => {
  it('is what its source builds', async () => {
    assert.equal(readFileSync(TARGET, 'utf8'), await embed(), 'run `npm run wasm`')
  })

  it('sends the bytes that the scalar loop does, while surfaces take turns', () => {
    const shape = fc.record({
      width: between(1, 45),
      height: between(1, 24),
      spare: fc.constantFrom(0, 0, -3, 2),
      level: fc.constantFrom(3, 3, 2, 1, 0),
      alpha: fc.boolean(),
      tolerance: fc.constantFrom(0, 0, 8),
    })
    const step = fc.tuple(fc.nat(2), fc.constantFrom(...Object.keys(EDITS)), between(1, 9999))
    const check = (shapes, steps) => {
      const surfaces = shapes.map((shape, i) => ({
        width: shape.width,
        pixels: picture(shape.width, shape.height, i + 1, 9),
        vector: painter(host, shape),
        scalar: painter(portable, shape),
      }))
      for (const [which, edit, seed] of steps) {
        const surface = surfaces[which % surfaces.length]
        surface.pixels = EDITS[edit](surface.pixels, surface.width, seed)
        assert.equal(surface.vector(surface.pixels), surface.scalar(surface.pixels))
      }
    }
    const shapes = fc.array(shape, { minLength: 1, maxLength: 3 })
    fc.assert(fc.property(shapes, fc.array(step, { minLength: 12, maxLength: 20 }), check), SEED)
  })

  it('finds any one pixel, in a buffer that is changed in place', () => {
    for (let width = 1; width <= 26; width++) {
      const pixels = new Uint32Array(width * 3)
      const surface = host.createSurface(host.createTerminal({ write() {} }, { colorLevel: 3 })).draw(pixels, width, 3)
      for (let i = 0; i < pixels.length; i++) {
        pixels[i] = 1
        assert.equal(surface.draw(pixels, width, 3).stats.cells, 1, `pixel ${i} at width ${width}`)
      }
    }
  })

  it('is right when a sink draws another surface in the middle of a frame', () => {
    const shape = { width: 20, height: 12 }
    const other = painter(host, { width: 33, height: 9 })
    let seed = 0
    const [vector, scalar] = [painter(host, shape, () => other(picture(33, 9, ++seed))), painter(portable, shape)]
    let pixels = picture(20, 12, 1, 99)
    for (const [i, edit] of ['same', 'dots', 'scroll', 'dots', 'same', 'drift'].entries()) {
      pixels = EDITS[edit](pixels, 20, i + 1)
      assert.equal(vector(pixels), scalar(pixels))
    }
  })

  it('is right on both sides of the largest picture that it has room for', () => {
    for (const height of [522, 524]) {
      const shape = { width: 1000, height }
      const [vector, scalar] = [painter(host, shape), painter(portable, shape)]
      const pixels = new Uint32Array(1000 * height)
      for (const lit of [0, 1]) assert.equal(vector(pixels.fill(lit, -3)), scalar(pixels))
    }
  })

  it('is compiled once, for the first frame, and is then used', () => {
    const spy = `
      const counts = { instances: 0, calls: 0 }
      const { Instance } = WebAssembly
      WebAssembly.Instance = function (module) {
        const { exports } = new Instance(module)
        if (!exports.copyChanges) return { exports }
        counts.instances++
        return { exports: { ...exports, copyChanges: (...args) => (counts.calls++, exports.copyChanges(...args)) } }
      }`
    const report = `const { instances } = counts; console.log(instances + '', changes(), changes(), JSON.stringify(counts))`
    assert.equal(runAlone(spy, report), '0 32,5,0 32,5,0 {"instances":1,"calls":2}')
  })

  it('gives way to the scalar loop where WebAssembly is missing or forbidden', () => {
    const hosts = ['delete globalThis.WebAssembly', `WebAssembly.Module = function () { throw new Error('forbidden') }`]
    for (const before of hosts) assert.equal(runAlone(before, 'console.log(changes())'), '32,5,0')
  })

  it('keeps neither a surface that is no longer used, nor its pixels', () => {
    const check = `
      const drawOne = () => {
        const pixels = new Uint32Array(64)
        createSurface(term).draw(pixels, 32, 2).draw(pixels, 32, 2)
        return new WeakRef(pixels.buffer)
      }
      const buffers = Array.from({ length: 500 }, drawOne)
      await new Promise((resolve) => setTimeout(resolve))
      globalThis.Bun ? Bun.gc(true) : gc()
      console.log(buffers.filter((buffer) => buffer.deref()).length + '')`
    // A collector may take something on the stack for a reference.
    assert.ok(Number(runAlone('', check)) < 5)
  })
})
