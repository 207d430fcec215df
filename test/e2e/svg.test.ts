// SVG files as Chromium shows them.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { toApng, toPng, toSvg } from 'inkpaper/record'
import { withPage } from '../support/browser.ts'
import { difference } from '../support/files.ts'
import { recordingOf } from '../support/recordings.ts'

const decoded = async (bytes) => {
  const { width, height, frames } = await decodeImage(bytes)
  return { width, height, pixels: frames[0].pixels }
}

/** An SVG in an `<img>`, as a README has it. */
async function shown(page, svg, width = '') {
  const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
  await page.setContent(`<body style="margin:0;background:#000"><img width="${width}" src="${source}">`)
  // An embedded font is decoded after the picture has loaded.
  await page.waitForTimeout(100)
  return decoded(await page.locator('img').screenshot())
}

/** The text as a still, and as the first frame of an animation. */
function bothKinds(text, { cols, rows, ...look }) {
  const data = text.replaceAll('\n', '\r\n')
  const recording = recordingOf(
    [
      [0, data],
      [600_000, '\x1b[0m\x1b[2Jx'],
    ],
    { cols, rows },
  )
  return Promise.all([toSvg(text, { cols, rows, ...look }), toSvg(recording, look)])
}

/** How many separate dark areas there are. A gap in a line joins two. */
function roomsIn({ pixels, width }) {
  const dark = Array.from(pixels, (pixel) => (pixel & 255) < 90)
  let rooms = 0
  for (let start = dark.indexOf(true); start >= 0; start = dark.indexOf(true, start), rooms++) {
    const reached = new Set([start])
    for (const at of reached) {
      dark[at] = false
      for (const next of [at - 1, at + 1, at - width, at + width]) if (dark[next]) reached.add(next)
    }
  }
  return rooms
}

/** Twelve boxes across and five down, in 38 by 11 cells. */
function grid([across, down, ...joints]) {
  const rule = (i) =>
    ` ${joints[i]}${Array(12)
      .fill(across.repeat(2))
      .join(joints[i + 1])}${joints[i + 2]}`
  const walls = `\n ${Array(13).fill(down).join('  ')}\n`
  return [rule(0), ...Array(4).fill(rule(3)), rule(6)].join(walls)
}

/** Of a picture that is 320 pixels wide. */
const WIDTHS = [290, 320, 251, 173, 417]

describe('an SVG in Chromium', () => {
  it('keeps every box line at any size', () =>
    withPage(async (page) => {
      for (const parts of ['─│┌┬┐├┼┤└┴┘', '─│╭┬╮├┼┤╰┴╯', '━┃┏┳┓┣╋┫┗┻┛']) {
        for (const svg of await bothKinds(grid(parts), { cols: 40, rows: 11 })) {
          for (const width of WIDTHS)
            assert.equal(roomsIn(await shown(page, svg, width)), 12 * 5 + 1, `${parts} at ${width}`)
        }
      }
    }))

  it('has no seams between backgrounds and blocks', () =>
    withPage(async (page) => {
      // Every colour has full red, so the black behind them shows as less.
      const cell = (n) => `\x1b[38;2;255;${n % 200};0;48;2;255;0;${n % 99}m${' ▀█▌▚▃\ue0b0'[n % 7]}`
      const text = Array.from({ length: 40 * 10 }, (_, n) => cell(n * 3)).join('')
      for (const svg of await bothKinds(text, { cols: 40, rows: 10 })) {
        for (const width of WIDTHS) {
          const { pixels } = await shown(page, svg, width)
          const seams = pixels.subarray(0, -width).filter((pixel) => (pixel & 255) < 250)
          assert.equal(seams.length, 0, `at ${width}`)
        }
      }
    }))

  it('looks like the PNG, with no font of the viewer', () =>
    withPage(async (page) => {
      const text = 'Quick \x1b[1;32mbrown\x1b[0;3m fox\x1b[0m é Ж {@&}\n➜ ✓ 中文 🟢 \x1b[4mjumps'
      const frames = [
        { window: 'mac', title: 'T', shadow: true, backdrop: ['pink', 'teal'], backdropAngle: 120, watermark: '@me' },
        { window: 'windows', radius: 20, border: 2, backdrop: 'white' },
        {},
      ]
      for (const frame of frames) {
        const look = { cols: 26, rows: 2, scale: 2, ...frame }
        const { pixels } = await decoded(await toPng(text, look))
        const noText = difference((await decoded(await toPng('', look))).pixels, pixels)
        for (const svg of await bothKinds(text, look)) {
          const off = difference((await shown(page, svg.replace(/ui-monospace.*?,monospace/g, 'serif'))).pixels, pixels)
          assert.ok(off < noText / 2, `${off} against ${noText}`)
        }
      }
    }))

  it('has text that can be found and selected, across colours', () =>
    withPage(async (page) => {
      const text = 'one \x1b[31mtwo\x1b[0m three'
      const typed = recordingOf([[100, text]], { cols: 20 })
      for (const svg of [await toSvg(text), await toSvg(typed, { endPause: 600_000 })]) {
        await page.setContent(svg)
        assert.deepEqual(await page.evaluate(`[find('one two three'), String(getSelection())]`), [
          true,
          'one two three',
        ])
      }
    }))

  it('plays each direction as the APNG does', () =>
    withPage(async (page) => {
      const recording = recordingOf(['\x1b[41m ', '\x1b[42m \r\n', '\x1b[?25h▀'].map((text, i) => [300 * i, text]))
      for (const options of [{ direction: 'fade' }, { direction: 'rewind', loopOffset: 30, cursorBlink: true }]) {
        await page.setContent(`<body style="margin:0">${await toSvg(recording, options)}`)
        let time = 0
        for (const { pixels, delay } of (await decodeImage(await toApng(recording, options))).frames) {
          await page.evaluate(
            `for (const it of document.getAnimations()) { it.pause(); it.currentTime = ${time + 10} }`,
          )
          const seen = await decoded(await page.locator('body > svg').screenshot())
          assert.ok(difference(seen.pixels, pixels) < 1, `${options.direction} at ${time}`)
          time += delay
        }
      }
    }))
})
