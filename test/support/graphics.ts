// An emulator that also follows kitty's graphics protocol and sixel, as their specifications say.
import assert from 'node:assert/strict'
import { inflateSync } from 'node:zlib'
import { decodeImage } from 'inkpaper/image'
import { collector, emulator } from './terminals.ts'

export const CELL = { width: 4, height: 7 }
/** Stands in a cell that a sixel has landed in, until something is printed there. */
const SIXEL_CELL = '▒'

/** Each whole command of kitty's in some output: its keys, and its payload as bytes. */
export function kittyCommands(text) {
  const commands = []
  let open
  for (const [, control, data = ''] of text.matchAll(/\x1b_G([^;\x1b]*)(?:;([^\x1b]*))?\x1b\\/g)) {
    const keys = Object.fromEntries(control.split(',').map((pair) => pair.split('=')))
    assert.ok(data.length <= 4096 && data.length % 4 === 0, 'a chunk is at most 4096 bytes, in whole groups')
    open = open ? { ...open, data: open.data + data } : { ...keys, data }
    if (keys.m === '1') continue
    commands.push({ ...open, lastChunk: keys, data: Buffer.from(open.data, 'base64') })
    open = undefined
  }
  return commands
}

/** The pixels of a command that has them inline. */
export function kittyPixels({ data, o, f, s, v }) {
  const bytes = o === 'z' ? inflateSync(data) : data
  assert.equal(bytes.length, (s * v * f) / 8)
  const pixel = (_, i) => (f === '24' ? 0xff000000 | bytes.readUIntLE(3 * i, 3) : bytes.readUInt32LE(4 * i))
  return Uint32Array.from({ length: s * v }, pixel)
}

/** The same in any form, with their size. */
export async function kittyBitmap(command) {
  if (command.f !== '100') return { pixels: kittyPixels(command), width: +command.s, height: +command.v }
  const { width, height, frames } = await decodeImage(command.data)
  return { pixels: frames[0].pixels, width, height }
}

function readSixel(body) {
  const [, width, height] = /"1;1;(\d+);(\d+)/.exec(body).map(Number)
  const pixels = new Uint32Array(width * height)
  const palette = []
  let [x, top, color] = [0, 0, 0]
  for (const [token, index, rgb, count = 1, char] of body.matchAll(/#(\d+)(?:;2;([\d;]+))?|[$-]|(?:!(\d+))?([?-~])/g)) {
    if (rgb)
      palette[index] = rgb.split(';').reduce((sum, n, i) => sum | (Math.round((n * 255) / 100) << (8 * i)), 0xff << 24)
    if (index) color = palette[index]
    else if (!char) [x, top] = [0, token === '-' ? top + 6 : top]
    else {
      for (let n = 0; n < count; n++, x++)
        for (let bit = 0; bit < 6; bit++)
          if ((char.charCodeAt(0) - 63) & (1 << bit)) pixels[(top + bit) * width + x] = color
    }
  }
  return { pixels, width, height }
}

/** Where terminals that have kitty's protocol depart from its specification, as their sources show. */
export const DIALECTS = {
  // `handle_animation_frame_load_command` in graphics.c takes the frame's number from the chunk that ends a command.
  // `handle_add_command` counts an image that replaces another on top of it, up to 0.30.
  'kitty 0.26': { patches: true, readsLastChunk: true, leaksReplaced: true },
  // From 0.45 to 0.48.2 it also reads `C` where it should read `X`.
  'kitty 0.45': { patches: true, readsLastChunk: true, replaceKey: 'C' },
  // `executeDisplay` and `executeDeleteImage` in KittyImageController.swift.
  iTerm2: {
    patches: false,
    sharesPlacementIds: true,
    frees: ({ p }) => !p,
  },
  // `processGraphicsToken` in Vt102Emulation.cpp.
  Konsole: { patches: false, frees: () => false },
}

/** A terminal, and `look()` for what it shows. Its pictures do not scroll, so keep clear of its last row. */
export function graphicsTerminal(cols = 20, rows = 8, dialect = {}) {
  const { patches = true, replaceKey = 'X', frees = ({ d }) => d === 'I' } = dialect
  const screen = emulator(cols, rows)
  const { term, take } = collector({}, { columns: cols, rows, isTTY: true })
  const width = cols * CELL.width
  const plane = new Uint32Array(width * rows * CELL.height)
  const images = new Map()

  async function obey(command) {
    const { a, i, p, c, r, z = 0, x, y, f } = command
    const [row, col] = screen.cursor()
    const bitmap = f && (await kittyBitmap(command))
    if (a === 'T' || a === 't') {
      assert.ok(!dialect.leaksReplaced || !images.has(i), `the memory of image ${i} would go on being counted`)
      images.set(i, { ...bitmap, opaque: f === '24' })
    }
    const image = images.get(i)
    assert.ok(image, `there is no image ${i}`)
    if (a === 'T' || a === 'p') {
      for (const other of images.values()) if (dialect.sharesPlacementIds && other.place?.p === p) delete other.place
      image.place = { x: col - 1, y: row - 1, columns: +c, rows: +r, z: +z, p }
    }
    if (a === 'd' && (!p || p === image.place?.p)) frees(command) ? images.delete(i) : delete image.place
    // Any frame but the first is never shown.
    if (a !== 'f' || !patches || (dialect.readsLastChunk ? command.lastChunk : command).r !== '1') return
    bitmap.pixels.forEach((pixel, n) => {
      const at = (+y + Math.floor(n / bitmap.width)) * image.width + +x + (n % bitmap.width)
      if (command[replaceKey] === '1' || pixel !== 0) image.pixels[at] = image.opaque ? pixel | 0xff000000 : pixel
    })
  }

  async function drawSixel(sixel) {
    const [row, col] = screen.cursor()
    const [columns, count] = [sixel.width / CELL.width, sixel.height / CELL.height]
    assert.ok(
      row + count <= rows && col - 1 + columns <= cols,
      'a sixel stays above the last row, and inside the screen',
    )
    sixel.pixels.forEach((pixel, n) => {
      const [x, y] = [(col - 1) * CELL.width + (n % sixel.width), (row - 1) * CELL.height + Math.floor(n / sixel.width)]
      const had = screen.cell(Math.floor(y / CELL.height) + 1, Math.floor(x / CELL.width) + 1).glyph === SIXEL_CELL
      if (pixel !== 0 || !had) plane[y * width + x] = pixel
    })
    for (let y = 0; y < count; y++) await screen.write(`\x1b[${row + y};${col}H${SIXEL_CELL.repeat(columns)}`)
  }

  function pixel(x, y) {
    const [col, row] = [x / CELL.width, y / CELL.height]
    if (screen.cell(Math.floor(row) + 1, Math.floor(col) + 1).glyph === SIXEL_CELL) return plane[y * width + x]
    const placed = [...images.values()].filter(({ place }) => place).sort((a, b) => b.place.z - a.place.z)
    for (const { pixels, width, height, place } of placed) {
      const u = Math.floor(((col + 0.5 / CELL.width - place.x) / place.columns) * width)
      const v = Math.floor(((row + 0.5 / CELL.height - place.y) / place.rows) * height)
      if (u >= 0 && u < width && v >= 0 && v < height && pixels[v * width + u]) return pixels[v * width + u]
    }
    return 0
  }

  /** Takes in all that has been sent since the last look. */
  async function look() {
    const sent = take()
    for (const part of sent.split(/((?:\x1b_G[^\x1b]*\x1b\\)+|\x1bP[^\x1b]*\x1b\\)/)) {
      if (part.startsWith('\x1b_G')) for (const command of kittyCommands(part)) await obey(command)
      else if (part.startsWith('\x1bP')) await drawSixel(readSixel(part.slice(part.indexOf('q') + 1, -2)))
      else if (part) await screen.write(part)
    }
    const pixels = plane.map((_, n) => pixel(n % width, Math.floor(n / width)))
    const lines = screen.lines().map((line) => line.replaceAll(SIXEL_CELL, ' ').trimEnd())
    return { sent, pixels, lines, at: (x, y) => pixels[y * width + x] }
  }
  return { term, look, images, screen }
}
