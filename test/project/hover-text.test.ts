// What an editor shows, as the compiler reads it from the built declarations.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { Color, createTerminal } from 'inkpaper'
import { style } from 'inkpaper/style'
import { SUBPATHS } from '../support/package.ts'
import { output, program, ROOT } from '../support/processes.ts'

function config(include) {
  const compilerOptions = { lib: ['es2023', 'dom'], typeRoots: [join(ROOT, 'node_modules/@types')] }
  return program(JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), compilerOptions, include }), 'json')
}

const names = JSON.parse(output(['node', 'test/support/declarations.mjs', config([join(ROOT, 'dist/types')])]))
const membersOf = (type) => names.filter(({ owner }) => owner === type)
const hover = (type, member) => membersOf(type).find(({ name }) => name === member).text

const TERMINAL = "import('inkpaper').ITerminal"
const COLOR = "typeof import('inkpaper').Color"
const STYLE = "import('inkpaper/style').Style"

describe('hover text', () => {
  it('is on every export, member and option of every subpath', () => {
    for (const subpath of SUBPATHS) assert.notEqual(membersOf(subpath).length, 0, subpath)
    assert.deepEqual(
      names.filter(({ text }) => !text).map(({ file, owner, name }) => `${file}: ${name} of ${owner}`),
      [],
    )
  })

  it("says that a colour lasts, and whether it is CSS's or the theme's", () => {
    for (const type of [TERMINAL, "import('inkpaper/screen').ScreenDrawing"]) {
      assert.match(hover(type, 'red'), /text colour to CSS red, #ff0000 \(the theme's is `ansiRed`\)\. It lasts/)
      assert.match(hover(type, 'bgTomato'), /background to CSS tomato, #ff6347\. It lasts/)
      assert.match(hover(type, 'ansiRed'), /the red of the user's theme\. It lasts/)
      assert.match(hover(type, 'bold'), /lasts until `noBold`/)
    }
    assert.match(hover(COLOR, 'red'), /^CSS red/)
    assert.match(hover(STYLE, 'red'), /the red of the user's theme/)
  })

  it('is written for just the generated members that exist', () => {
    const term = createTerminal({ write() {} })
    const declared = (type, file) => membersOf(type).flatMap((each) => (each.file === file ? each.name : []))
    const shortcuts = Object.keys(Object.getPrototypeOf(Object.getPrototypeOf(term)))
    assert.deepEqual(declared(TERMINAL, 'shortcuts.d.ts').sort(), shortcuts.sort())
    for (const name of Color.names) assert.ok(hover(COLOR, name))
    for (const name of declared(STYLE, 'style/types.d.ts')) assert.ok(name in style, name)
  })
})

describe('an @example', () => {
  it('is on each of the main names', () => {
    const main = `Terminal createTerminal print println ink Color animate fullscreen createSurface markup style wrap box
      table live progress task createScreen createCanvas onKey probe showImage playImage decodeImage encodeGif
      createTestTerminal createRecorder recordCommand readTape toPng toGif toSvg`
    const shown = names.filter(({ tags }) => tags.includes('example')).map(({ name }) => name)
    assert.deepEqual(
      main.split(/\s+/).filter((name) => !shown.includes(name)),
      [],
    )
  })

  it('is a whole program that type-checks', () => {
    const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'))
    const files = sources.flatMap((path) =>
      Array.from(readFileSync(join(ROOT, 'src', path), 'utf8').matchAll(/@example(.*?)\*\//gs), ([, comment]) => {
        const [, code] = /^\s*```ts\n(.*)```\s*$/s.exec(comment.replace(/^ *\* ?/gm, '')) ?? []
        assert.ok(code, `an example in src/${path} is not one block of ts`)
        return program(code, `${path.replace(/\W/g, '-')}.ts`)
      }),
    )
    assert.equal(output(['node', 'node_modules/typescript/bin/tsc', '-p', config(files)]), '')
  })
})
