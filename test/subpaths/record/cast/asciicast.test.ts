import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { animate, createTerminal } from 'inkpaper'
import { createRecorder, parseCast, toCast } from 'inkpaper/record'
import { progress } from 'inkpaper/text'
import { SEED } from '../../../support/pictures.ts'

const V2 = '{"version":2,"width":20,"height":5}\n[0.5,"o","é😀"]\n[1.25,"o","b"]\n'
const EVENTS = [
  { time: 500, code: 'o', data: 'é😀' },
  { time: 1250, code: 'o', data: 'b' },
]
const EXPECTED = { cols: 20, rows: 5, events: EVENTS }

describe('parseCast', () => {
  it('reads versions 1, 2 and 3', () => {
    const v1 = {
      version: 1,
      width: 20,
      height: 5,
      stdout: [
        [0.5, 'é😀'],
        [0.75, 'b'],
      ],
    }
    const v3 = '{"version":3,"term":{"cols":20,"rows":5}}\n# a comment\n[0.5,"o","é😀"]\n[0.75,"o","b"]'
    for (const text of [JSON.stringify(v1), JSON.stringify(v1, null, 2), V2, v3])
      assert.deepEqual(parseCast(text), EXPECTED)
  })

  it('keeps themes, the idle limit, resizes and unknown events', () => {
    const palette = Array(8).fill('#010203')
    const header = {
      version: 3,
      term: { cols: 9, rows: 9, theme: { fg: '#ffffff', bg: '#000000', palette: palette.join(':') } },
      idle_time_limit: 1.5,
      title: 'T',
    }
    assert.deepEqual(parseCast(`${JSON.stringify(header)}\n[1,"z",{"a":1}]\n[1,"r","30x6"]\n[0,"x",0]\n`), {
      ...{
        cols: 9,
        rows: 9,
        title: 'T',
        idleLimit: 1500,
        theme: { foreground: '#ffffff', background: '#000000', palette },
      },
      events: [
        { time: 1000, code: 'z', data: '{"a":1}' },
        { time: 2000, code: 'r', data: '30x6' },
        { time: 2000, code: 'x', data: '0' },
      ],
    })
  })

  it('reads a BOM, CRLF, UTF-16 and blank lines', () => {
    const loose = `\ufeff\n${V2.replaceAll('\n', '\r\n \r\n')}`
    const utf16 = [loose, V2].map((text) => Buffer.from(text, 'utf16le'))
    for (const input of [
      loose,
      Buffer.from(loose),
      new Uint8Array(Buffer.from(V2)).buffer,
      ...utf16,
      ...utf16.map((bytes) => Buffer.from(bytes).swap16()),
    ]) {
      assert.deepEqual(parseCast(input), EXPECTED)
    }
  })

  it('leaves out a last line that is cut short, wherever that is', () => {
    const bytes = Buffer.from(`${V2}[2,"o","😀"]`)
    for (let end = Buffer.byteLength(V2); end < bytes.length; end++)
      assert.deepEqual(parseCast(bytes.subarray(0, end)), EXPECTED)
  })

  it('names the line of any other fault', () => {
    const cases = [
      ['', /empty/],
      ['hello', /^line 1: expected an asciicast header/],
      ['\n{"version":4}', /^line 2: version: .*4/],
      ['{"version":2,"width":1e9,"height":5}', /^line 1: cols: expected 2 to 1000/],
      [`${V2}[2,"o"\n[3,"o","c"]\n`, /^line 4: expected an event/],
      [`${V2}["2","o","c"]`, /^line 4: time: .*"2"/],
      [`${V2}[2,"o",5]`, /^line 4: data: .*5/],
      [`${V2}[2,"r","99999x5"]`, /^line 4: cols: /],
      [Buffer.concat([Buffer.from(V2), Buffer.from('[2,"o","é"]\n', 'latin1')]), /^line 4: it is not UTF-8/],
      ['{"version":1,"width":5,"height":5,"stdout":[[1,"a"],[-1,"b"]]}', /^frame 2: time/],
    ]
    for (const [input, message] of cases) assert.throws(() => parseCast(input), { message })
  })
})

describe('toCast', () => {
  it('writes version 2 by default, and 3 on request', () => {
    assert.equal(toCast(EXPECTED), V2)
    assert.equal(
      toCast(EXPECTED, { version: 3 }),
      '{"version":3,"term":{"cols":20,"rows":5}}\n[0.5,"o","é😀"]\n[0.75,"o","b"]\n',
    )
  })

  it('is read back as it was', () => {
    const event = fc.record(
      {
        time: fc.nat(1e9).map((n) => n / 1000),
        code: fc.constantFrom('o', 'm', 'i'),
        data: fc.string({ unit: 'binary' }),
      },
      { noNullPrototype: true },
    )
    const theme = { foreground: '#ffffff', background: '#000000', palette: Array(16).fill('#102030') }
    const check = (events, version) => {
      const recording = {
        cols: 9,
        rows: 9,
        title: 'a\nb',
        idleLimit: 250,
        theme,
        events: events.sort((a, b) => a.time - b.time),
      }
      assert.deepEqual(parseCast(Buffer.from(toCast(recording, { version }))), recording)
    }
    fc.assert(fc.property(fc.array(event), fc.constantFrom(2, 3), check), SEED)
  })
})

describe('createRecorder', () => {
  it('records writes and resizes at the times of its clock, and tees them', () => {
    let now = 1000
    const copies = []
    const recorder = createRecorder({
      cols: 20,
      rows: 5,
      clock: () => now,
      tee: { write: (data) => copies.push(data) },
    })
    const term = createTerminal(recorder).print('a\n')
    term.onResize((cols) => term.print(cols))
    now += 250
    recorder.resize(30, 6)
    assert.equal(
      toCast(recorder.recording),
      '{"version":2,"width":20,"height":5}\n[0,"o","a\\r\\n"]\n[0.25,"r","30x6"]\n[0.25,"o","30"]\n',
    )
    assert.deepEqual(copies, ['a\n', '30'])
  })

  it('records an hour on a virtual clock, the same every time', async () => {
    async function run() {
      const recorder = createRecorder({ clock: 'virtual' })
      const term = createTerminal(recorder)
      const bar = progress(term, { total: 36 })
      await Promise.all([
        animate(term, () => bar.add(), { fps: 0.01, duration: 3_600_000 }),
        recorder.clock.sleep(150_000).then(() => bar.log('x')),
      ])
      bar.done()
      return toCast(recorder.recording)
    }
    const cast = await run()
    assert.equal(await run(), cast)
    assert.match(cast, /\[150,"o",".*x\\r/)
    assert.match(cast, /\[3600,"o",".*36\/36 0.01\/s in 1:00:00/)
  })

  it('records the same on a virtual clock when the machine is slow', async () => {
    const recorder = createRecorder({ clock: 'virtual' })
    const bar = progress(createTerminal(recorder))
    await recorder.clock.sleep(1000)
    const count = recorder.recording.events.length
    await new Promise((resolve) => setTimeout(resolve, 200))
    assert.equal(recorder.recording.events.length, count)
    bar.done()
  })

  it('shows that animate does not drift, and skips the slots that a slow frame covers', async () => {
    const recorder = createRecorder({ clock: 'virtual' })
    const times = []
    await animate(
      createTerminal(recorder),
      ({ time, index }) => recorder.clock.sleep(times.push(time) && index === 2 ? 250 : 30),
      { fps: 10, duration: 800 },
    )
    assert.deepEqual(times, [0, 100, 200, 450, 500, 600, 700])
  })
})
