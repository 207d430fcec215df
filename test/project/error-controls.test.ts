// An error that names a value spells out the controls in it.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { parseCast, readTape, recordCommand, step } from 'inkpaper/record'
import { needsUnix, scratch } from '../support/processes.ts'

const VALUE = 'a\x1b\x9b\u202eb'
const SPELT = 'a\\u001b\\u009b\\u202eb'
const CONTROL = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/

/** The path of a new file, which holds no tape. */
function file() {
  const path = join(scratch(), `${VALUE}.png`)
  writeFileSync(path, 'Nonsense')
  return path
}

function folder() {
  const path = join(scratch(), VALUE)
  mkdirSync(path)
  return path
}

const run = (...script) => recordCommand(['cat'], { script })

const MISTAKES = {
  'a missing program': () => recordCommand([VALUE]),
  'a missing folder': () => recordCommand(['true'], { cwd: VALUE }),
  'a file in place of a folder': () => recordCommand(['true'], { cwd: file() }),
  'a screenshot that exists': () => run(step.screenshot(file())),
  'a screenshot below a file': () => run(step.screenshot(join(file(), 'a', 'b.png'))),
  'a pattern that never comes': () => run(step.waitFor(new RegExp(VALUE), { timeout: 1 })),
  "a cast's size": () => parseCast(JSON.stringify({ version: 2, width: VALUE, height: 2 })),
  'a missing Source': () => readTape(`Source "${VALUE}"`),
  'a Source that is a folder': () => readTape(`Source "${folder()}"`),
  'a Source with a fault': () => readTape(`Source "${file()}"`),
  'an Env with no value': () => readTape(`Env "${VALUE}"`),
  'a broken pattern': () => readTape(`Wait /(${VALUE}/`),
}

describe('an error prints no control from', () => {
  for (const [name, mistake] of Object.entries(MISTAKES)) {
    it(name, needsUnix('controls in the name of a file'), () =>
      assert.rejects(
        async () => mistake(),
        ({ message, stack = '' }: Error) => {
          assert.ok(message.includes(SPELT), JSON.stringify(message))
          assert.doesNotMatch(message + stack, CONTROL)
          return true
        },
      ),
    )
  }
})
