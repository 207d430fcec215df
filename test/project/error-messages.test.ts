// A wrong or missing argument gets an error that names the call and the argument.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { animate, Color, createSurface, createTerminal, fullscreen } from 'inkpaper'
import * as ansi from 'inkpaper/ansi'
import { createCanvas } from 'inkpaper/canvas'
import * as image from 'inkpaper/image'
import { heldKeys, onKey, pace, probe } from 'inkpaper/input'
import * as record from 'inkpaper/record'
import { createScreen } from 'inkpaper/screen'
import { createStyle, style } from 'inkpaper/style'
import { createTestTerminal } from 'inkpaper/testing'
import * as text from 'inkpaper/text'
import { inkpaper } from '../support/cli.ts'
import { filled, png, RED } from '../support/files.ts'
import { recordingOf } from '../support/recordings.ts'

const { step } = record
const sink = { write() {} }
const term = () => createTerminal(sink)
const canvas = createCanvas(2, 2)
const { pixels } = canvas
const file = png([filled(2, 2, RED)])
const recording = recordingOf([
  [0, 'a'],
  [100, 'b'],
])
const nothing = () => {}
const onScreen = (draw) => createScreen(createTestTerminal().term).draw(draw)

/** What a terminal and a screen's frame refuse alike. */
const DRAWING = [
  ['ink: expected a colour', (on) => on.ink('reed')],
  ['paper: expected a colour', (on) => on.paper(0xff0000)],
  ['link: url', (on) => on.link()],
  ['link: label', (on) => on.link('https://example.com', 1)],
  ...['up', 'down', 'nextLine', 'prevLine'].map((name) => [`${name}: rows`, (on) => on[name]('2')]),
  ...['left', 'right'].map((name) => [`${name}: columns`, (on) => on[name](NaN)]),
  ...['row', 'column'].map((name) => [`${name}: n`, (on) => on[name](null)]),
  ['moveTo: row', (on) => on.moveTo('1', 1)],
  ['moveTo: col', (on) => on.moveTo(1)],
  ['clearLine: part', (on) => on.clearLine('left')],
  ['clearScreen: part', (on) => on.clearScreen(2)],
  ['framebuffer: pixels', (on) => on.framebuffer([0, 0], 2, 1)],
  ['framebuffer: width', (on) => on.framebuffer(pixels)],
  ['framebuffer: height', (on) => on.framebuffer(pixels, 2, -1)],
  ['framebuffer: row', (on) => on.framebuffer(canvas, { row: '1' })],
  ['framebuffer: col', (on) => on.framebuffer(canvas, { col: '1' })],
]

/** Each is how the message starts, and the mistake. */
const MISTAKES = {
  terminal: [
    ...DRAWING.map(([start, draw]) => [start, () => draw(term())]),
    ['createTerminal: sink', () => createTerminal()],
    ['createTerminal: newline', () => createTerminal(sink, { newline: true })],
    ['colorLevel', () => createTerminal(sink, { colorLevel: 256 })],
    ['plain', () => createTerminal(sink, { plain: 'yes' })],
    ['colorLevel', () => Object.assign(term(), { colorLevel: 256 })],
    ['raw: data', () => term().raw(new Uint8Array(1))],
    ['title: text', () => term().title()],
    ['cursorShape: shape', () => term().cursorShape('beam')],
    ['scrollRegion: top', () => term().scrollRegion('1', 2)],
    ['scrollRegion: bottom', () => term().scrollRegion(1, '2')],
    ['scrollUp: rows', () => term().scrollUp('1')],
    ['scrollDown: rows', () => term().scrollDown('1')],
    ['sync: draw', () => term().sync()],
    ['onResize: listener', () => term().onResize()],
  ],
  colours: [
    ['Color: expected a colour', () => new Color()],
    ['Color: b', () => new Color(1, 0)],
    ['fromHSV: v', () => Color.fromHSV(1, 0)],
    ['Color.ansi: index', () => Color.ansi(256)],
    ['Color.ramp: expected at least one colour', () => Color.ramp('red', 'blue')],
    ['Color.ramp: t', () => Color.ramp(['red'])()],
    ['add: expected a Color', () => Color.red.add('blue')],
    ['mul: factor', () => Color.red.mul(Color.blue)],
    ['div: divisor', () => Color.red.div(0)],
    ['interpolate: t', () => Color.red.interpolate(Color.blue)],
  ],
  animation: [
    ['createSurface: expected a terminal', () => createSurface(80, 24)],
    ['createSurface: col', () => createSurface(term(), { col: '1' })],
    ['createSurface: tolerance', () => createSurface(term(), { tolerance: 300 })],
    ['draw: pixels', () => createSurface(term()).draw()],
    ['draw: width', () => createSurface(term()).draw(canvas.pixels)],
    ['draw: height', () => createSurface(term()).draw({ pixels, width: 2 })],
    ['animate: expected a terminal', () => animate(nothing)],
    ['animate: draw', () => animate(term(), { fps: 30 })],
    ['animate: fps', () => animate(term(), nothing, { fps: 0 })],
    ['animate: duration', () => animate(term(), nothing, { duration: '2s' })],
    ['animate: signal', () => animate(term(), nothing, { signal: new AbortController() })],
    ['fullscreen: run', () => fullscreen(term())],
  ],
  'ansi and style': [
    ['ink: level', () => ansi.ink('red', 'some text')],
    ['font: n', () => ansi.font(10)],
    ['markup: expected a template', () => ansi.markup(1)],
    ['createStyle: level', () => createStyle({ level: 4 })],
    ['ink: expected a colour', () => style.ink('reed')],
    ['link: url', () => style.link()],
  ],
  text: [
    ['width: text', () => text.width(12)],
    ['strip: text', () => text.strip()],
    ['wrap: text', () => text.wrap(['a'], 10)],
    ['wrap: cols', () => text.wrap('a', { width: 10 })],
    ['wrap: hangingIndent', () => text.wrap('a', 10, { hangingIndent: '  ' })],
    ['truncate: cols', () => text.truncate('a')],
    ['truncate: ellipsis', () => text.truncate('a', 1, { ellipsis: 1 })],
    ['truncate: position', () => text.truncate('a', 1, { position: 'left' })],
    ['truncate: options', () => text.truncate('a', 1, 3)],
    ['wrap: hard', () => text.wrap('a', 10, { hard: 'no' })],
    ['slice: text', () => text.slice(1, 2)],
    ['slice: from', () => text.slice('a', '1')],
    ['slice: to', () => text.slice('a', 0, NaN)],
    ['rule: title', () => text.rule(1)],
    ['tree: label', () => text.tree({ name: 'a' })],
    ['tree: children', () => text.tree({ label: 'a', children: 'b' })],
    ['table: rules', () => text.table([[1]], { rules: 'all' })],
    ...['width', 'border', 'color'].flatMap((name) => [
      [`rule: ${name}`, () => text.rule('a', { [name]: true })],
      [`tree: ${name}`, () => text.tree({ label: 'a' }, { [name]: true })],
    ]),
    ['pad: text', () => text.pad(1, 2)],
    ['pad: cols', () => text.pad('a')],
    ['pad: align', () => text.pad('a', 2, 'centre')],
    ['box: text', () => text.box(['a'])],
    ...['title', 'width', 'maxWidth', 'padding', 'margin', 'border', 'color', 'align'].map((name) => [
      `box: ${name}`,
      () => text.box('a', { [name]: true }),
    ]),
    ['table: expected an array of rows', () => text.table({ a: 1 })],
    ...['header', 'align', 'width', 'border', 'color'].map((name) => [
      `table: ${name}`,
      () => text.table([[1]], { [name]: 'x' }),
    ]),
    ['columns: blocks', () => text.columns('a')],
    ['columns: gap', () => text.columns(['a'], { gap: ' ' })],
    ['gradient: text', () => text.gradient(1, ['red'])],
    ['gradient: stops', () => text.gradient('a', 'red', 'blue')],
    ['gradient: stops', () => text.gradient('a', ['reed'])],
    ['live: expected a terminal', () => text.live()],
    ['live: bottom', () => text.live(term(), { bottom: 1 })],
    ['live: interactive', () => text.live(term(), { interactive: 1 })],
    ['task: concurrency', () => text.task(term(), 'a', () => {}, { concurrency: 0 })],
    ['task: after', () => text.task(term(), 'a', () => {}, { after: [undefined] })],
    ['task: signal', () => text.task(term(), 'a', () => {}, { signal: new AbortController() })],
    ['task: reason', () => text.task(term(), 'a', () => {}, { reason: 'why' })],
    ['progress: figures', () => text.progress(term(), { figures: '' })],
    ['track: items', () => text.track(term(), 5)],
    ['track: total', () => text.track(term(), [], { total: -1 })],
    ['logChild: child', () => text.logChild(term(), 'ls')],
    ['update: text', () => text.live(term()).update(1)],
    ['log: text', () => text.live(term()).log(1)],
    ['progress: expected a terminal', () => text.progress({ total: 1 })],
    ['progress: expected options', () => text.progress(term(), 100)],
    ...['total', 'label', 'color', 'unit', 'start', 'format'].map((name) => [
      `progress: ${name}`,
      () => text.progress(term(), { [name]: true }),
    ]),
    ['set: count', () => text.progress(term()).set()],
    ['add: count', () => text.progress(term()).add('1')],
    ['update: total', () => text.progress(term()).update({ total: '1' })],
    ['task: label', () => text.task(term(), 1, nothing)],
    ['task: run', () => text.task(term(), 'a', 7)],
    ['pause: run', () => text.pause(term())],
    ['logStream: prefix', () => text.logStream(term(), { prefix: 1 })],
  ],
  screen: [
    ...DRAWING.map(([start, draw]) => [start, () => onScreen(draw)]),
    ['createScreen: expected a terminal', () => createScreen()],
    ['createScreen: rows', () => createScreen(term(), { rows: 0 })],
    ['screen.draw: draw', () => onScreen('a')],
    ['framebuffer: glyphs', () => onScreen((on) => on.framebuffer(canvas, { glyphs: 'dots' }))],
    ['area: width', () => onScreen((on) => on.area({ width: '50%' }, nothing))],
    ['area: draw', () => onScreen((on) => on.area({}))],
  ],
  canvas: [
    ['createCanvas: width', () => createCanvas({ width: 2, height: 2 })],
    ['createCanvas: height', () => createCanvas(2)],
    ['clear: expected a colour', () => canvas.clear('reed')],
    ['get: y', () => canvas.get(1)],
    ['set: x', () => canvas.set('1', 1, 'red')],
    ['set: expected a colour', () => canvas.set(1, 1)],
    ['line: y1', () => canvas.line(0, 0, 1, NaN, 'red')],
    ['polyline: points', () => canvas.polyline([0, 0, 1, 1], 'red')],
    ['polyline: y', () => canvas.polyline([[0]], 'red')],
    ['rect: width', () => canvas.rect(0, 0, undefined, 1, 'red')],
    ['fillRect: height', () => canvas.fillRect(0, 0, 1, undefined, 'red')],
    ['circle: radius', () => canvas.circle(0, 0, -1, 'red')],
    ['blit: source', () => canvas.blit(0, 0, canvas)],
  ],
  input: [
    ['onKey: expected a terminal', () => onKey(nothing)],
    ['onKey: listener', () => onKey(term(), 'q')],
    ['pace: expected a terminal', () => pace(nothing)],
    ['heldKeys: expected a terminal', () => heldKeys(nothing)],
    ['probe: timeout', () => probe(term(), { timeout: '1s' })],
  ],
  image: [
    ["decodeImage: expected a file's bytes", () => image.decodeImage('a.png')],
    ['decodeImage: maxPixels', () => image.decodeImage(file, { maxPixels: 0 })],
    ['showImage: expected a terminal', () => image.showImage(file)],
    ["showImage: expected a file's bytes", () => image.showImage(term(), 'a.png')],
    ...['width', 'height', 'fit', 'glyphs', 'colorLevel', 'palette', 'dither', 'ditherStrength', 'background'].flatMap(
      (name) => [
        [`imageToAnsi: ${name}`, () => image.imageToAnsi(file, { [name]: 'x' })],
        [`showImage: ${name}`, () => image.showImage(createTestTerminal().term, file, { [name]: 'x' })],
      ],
    ),
    ...['protocol', 'loops', 'direction', 'speed', 'signal'].map((name) => [
      `playImage: ${name}`,
      () => image.playImage(createTestTerminal().term, file, { [name]: 'x' }),
    ]),
    ['encodePng: expected a bitmap', () => image.encodePng(pixels)],
    ['encodeGif: expected an array', () => image.encodeGif(canvas)],
    ['encodeApng: loops', () => image.encodeApng([canvas], { loops: true })],
  ],
  testing: [
    ...['cols', 'rows', 'clock', 'colorLevel'].map((name) => [
      `createTestTerminal: ${name}`,
      () => createTestTerminal({ [name]: 'x' }),
    ]),
    ['resize: rows', () => createTestTerminal().resize(80)],
    ['cell: row', async () => (await createTestTerminal().screen()).cell(0, 0)],
    ['sleep: delay', () => createTestTerminal().clock.sleep()],
  ],
  record: [
    ...['toPng', 'toGif', 'toApng', 'toSvg'].flatMap((call) => [
      [`${call}: expected a recording`, () => record[call](record.createRecorder())],
      ...['theme', 'scale', 'padding', 'window', 'backdrop', 'font', 'fontSize', 'cols', 'onWarning'].map((name) => [
        `${call}: ${name}`,
        () => record[call]('a', { [name]: 'x' }),
      ]),
    ]),
    ['toPng: at', () => record.toPng(recording, { at: '1s' })],
    ...['fps', 'speed', 'loops', 'direction', 'from', 'to', 'endPause'].map((name) => [
      `toGif: ${name}`,
      () => record.toGif(recording, { [name]: 'x' }),
    ]),
    ['toCast: expected a recording', () => record.toCast('a')],
    ['toCast: cols', () => record.toCast({ events: [] })],
    ['toCast: version', () => record.toCast(recording, { version: 1 })],
    ['parseCast: expected text or bytes', () => record.parseCast()],
    ['readTape: expected text or bytes', () => record.readTape()],
    ['parseTape: expected text or bytes', () => record.parseTape()],
    ['readTape: slips', () => record.readTape('', { slips: 5 })],
    ['fitScreen: expected options', () => record.fitScreen()],
    ['fitScreen: width', () => record.fitScreen({ width: '800px' })],
    ...['cols', 'clock', 'tee'].map((name) => [
      `createRecorder: ${name}`,
      () => record.createRecorder({ [name]: 'x' }),
    ]),
    ['resize: rows', () => record.createRecorder().resize(80)],
    ['recordCommand: argv', () => record.recordCommand('ls -l')],
    ...['script', 'cols', 'onEvent'].map((name) => [
      `recordCommand: ${name}`,
      () => record.recordCommand(['true'], { [name]: 'x' }),
    ]),
    ['step.type: text', () => step.type()],
    ['step.type: delay', () => step.type('a', { delay: '1s' })],
    ['step.key: name', () => step.key()],
    ['key: expected a key', () => step.key('Retrun')],
    ['step.key: count', () => step.key('a', { count: -1 })],
    ['step.scroll: rows', () => step.scroll('up')],
    ['step.sleep: milliseconds', () => step.sleep('1s')],
    ['step.waitFor: pattern', () => step.waitFor(100)],
    ['step.waitFor: timeout', () => step.waitFor('a', { timeout: '1s' })],
    ['step.waitForQuiet: milliseconds', () => step.waitForQuiet('1s')],
    ['step.screenshot: path', () => step.screenshot()],
  ],
}

async function messageOf(mistake) {
  try {
    await mistake()
    return 'no error'
  } catch (error) {
    return error instanceof TypeError || error instanceof RangeError ? error.message : `${error}`
  }
}

describe('an error names the call and the argument', () => {
  for (const [part, mistakes] of Object.entries(MISTAKES)) {
    it(`in ${part}`, async () => {
      const wrong = []
      for (const [start, mistake] of mistakes) {
        const message = await messageOf(mistake)
        const isNamed = message.startsWith(start.includes('expected') ? start : `${start}: `)
        if (!isNamed || !/expected .*, got /.test(message)) wrong.push(`${start} -> ${message}`)
      }
      assert.deepEqual(wrong, [])
    })
  }

  it('but the command line names no function', () => {
    const { stderr } = inkpaper(['render', '-', '-', '--format', 'gif', '--from', '5s'], { input: 'a' })
    assert.equal(stderr, 'inkpaper: from: expected 0 to 0, got 5000\n')
  })
})

describe('onWarning tells of', () => {
  async function warnings(make, input, options) {
    const told = []
    await make(input, { font: 'bitmap', ...options, onWarning: (message) => told.push(message) })
    return told
  }

  it('alpha in a theme', async () => {
    const theme = { background: '#00000080', red: 'rgb(255 0 0 / 50%)', brightRed: 'red' }
    for (const make of [record.toPng, record.toGif, record.toSvg]) {
      assert.deepEqual(await warnings(make, recording, { theme }), [
        'theme: its colours are opaque, so alpha was left out of: background, colour 1',
      ])
    }
  })

  it("a size that is not the recording's", async () => {
    const { cols, rows } = recording
    assert.deepEqual(await warnings(record.toGif, recording, { cols: cols + 1, rows, animate: true }), [
      `cols: it has no effect on a recording, which has ${cols}`,
      'animate: it has no effect on a recording',
    ])
    assert.deepEqual(await warnings(record.toPng, 'a', { cols: 5, rows: 1 }), [])
  })

  it('timing for a still', async () => {
    const told = ['speed', 'loops'].map((name) => `${name}: it has no effect on a still picture`)
    const timing = { speed: 2, loops: 1, cursorBlink: false }
    assert.deepEqual(await warnings(record.toPng, recording, timing), told)
    assert.deepEqual(await warnings(record.toSvg, recording, { ...timing, at: 0 }), told)
    assert.deepEqual(await warnings(record.toSvg, recording, timing), [])
  })
})
