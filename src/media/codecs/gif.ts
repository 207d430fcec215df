/** GIF87a and GIF89a. */
import { compose, type Patch } from './compose.ts'
import { concat, damaged, latin1, type OpenImage, Reader, readPalette } from './reader.ts'

const TRAILER = 0x3b
const MAX_CODES = 4096

/** Expands LZW into `count` indices, or fewer if the data stops early. */
function expand(data: Uint8Array, rootBits: number, count: number): Uint8Array {
  if (rootBits < 1 || rootBits > 11) throw damaged('GIF', `its codes start at ${rootBits} bits`)
  const out = new Uint8Array(count)
  // Every string in the table has been written before, so it is kept as a place in the output and a length.
  const starts = new Int32Array(MAX_CODES)
  const lengths = new Int32Array(MAX_CODES)
  const clear = 1 << rootBits
  let bits = rootBits + 1
  let next = clear + 2
  let previous = -1
  let written = 0
  for (let bit = 0; written < count && bit + bits <= data.length * 8; ) {
    const at = Math.floor(bit / 8)
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << bits) - 1)
    bit += bits
    if (code === clear + 1) break
    if (code === clear) {
      bits = rootBits + 1
      next = clear + 2
      previous = -1
      continue
    }
    // The new string is the last one and the first index of this one, which is about to follow it in the output.
    if (previous >= 0 && next < MAX_CODES) {
      starts[next] = previous
      lengths[next++] = written - previous + 1
      if (next >= 1 << bits && bits < 12) bits++
    }
    if (code >= next) throw damaged('GIF', 'it uses a code that it has not defined')
    previous = written
    if (code < clear) out[written++] = code
    else for (let i = 0; i < lengths[code] && written < count; i++) out[written++] = out[starts[code] + i]
  }
  return out.subarray(0, written)
}

/** The picture's rows in the order that they are stored. */
function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y)
  const pass = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : y % 2 === 0 ? 2 : 3)
  return interlaced ? rows.sort((a, b) => pass(a) - pass(b)) : rows
}

function subBlocks(file: Reader): Uint8Array[] {
  const blocks: Uint8Array[] = []
  for (let size = file.byte(); size > 0; size = file.byte()) blocks.push(file.take(size))
  return blocks
}

const colorTable = (file: Reader, flags: number): Uint8Array | undefined =>
  flags & 0x80 ? file.take(6 << (flags & 7)) : undefined

/** One image, with the graphic control extension that came before it. */
function readImage(file: Reader, globalTable: Uint8Array | undefined, control: Uint8Array): Patch {
  const [x, y, width, height, flags] = [2, 2, 2, 2, 1].map((size) => file.little(size))
  const table = colorTable(file, flags) ?? globalTable
  if (!table) throw damaged('GIF', 'an image has no palette')
  const rootBits = file.byte()
  const blocks = subBlocks(file)

  function decode(): Uint32Array {
    const palette = readPalette(table as Uint8Array)
    if (control[0] & 1) palette[control[3]] = 0
    const indices = expand(concat(blocks), rootBits, width * height)
    const pixels = new Uint32Array(width * height)
    rowOrder(height, (flags & 0x40) !== 0).forEach((row, n) => {
      const line = indices.subarray(n * width, (n + 1) * width)
      for (let col = 0; col < line.length; col++) pixels[row * width + col] = palette[line[col]]
    })
    return pixels
  }
  const method = (control[0] >> 2) & 7
  return {
    x,
    y,
    width,
    height,
    decode,
    blend: true,
    endsFrame: true,
    dispose: method === 2 ? 'clear' : method === 3 ? 'restore' : 'keep',
  }
}

export function open(bytes: Uint8Array): OpenImage {
  const file = new Reader('GIF', bytes, 6)
  const [width, height, flags] = [2, 2, 1, 2].map((size) => file.little(size))
  const globalTable = colorTable(file, flags)
  const patches: Patch[] = []
  const pauses: number[] = []
  const none: Uint8Array = new Uint8Array(4)
  let control = none
  let loops: number | undefined

  // A file that ends where only its trailer is due is whole.
  const mayEnd = (): boolean => file.at === bytes.length && patches.length > 0 && control === none
  const nextKind = (): number => (mayEnd() ? TRAILER : file.byte())

  for (let kind = nextKind(); kind !== TRAILER; kind = nextKind()) {
    if (kind === 0x2c) {
      patches.push(readImage(file, globalTable, control))
      pauses.push(10 * (control[1] | (control[2] << 8)))
      control = none
    } else if (kind === 0x21) {
      const label = file.byte()
      const [first = none, ...blocks] = subBlocks(file)
      if (label === 0xf9) control = first
      // Plain text is not drawn, but it uses up the control before it.
      else if (label === 0x01) control = none
      else if (label === 0xff && /^(?:NETSCAPE2\.0|ANIMEXTS1\.0)$/.test(latin1(first, 0, 11))) {
        // The count is of repeats after the first showing.
        for (const [id, low, high] of blocks) if (id === 1) loops = low || high ? 1 + (low | (high << 8)) : Infinity
      }
    } else if (kind !== 0) throw damaged('GIF', `an unknown block at byte ${file.at - 1}`)
  }
  if (patches.length === 0) throw damaged('GIF', 'it holds no image')

  // An image without a delay is part of the next frame. But if none has a delay, a file that loops is an animation all
  // the same. So is a series of whole pictures, as made before GIF had delays; a mere two are taken as an overlay.
  const timed = pauses.some(Boolean)
  const oldSeries =
    !timed && patches.length > 2 && patches.every((patch) => patch.width === width && patch.height === height)
  const eachIsFrame = oldSeries || (!timed && loops !== undefined)
  for (const [i, patch] of patches.entries()) patch.endsFrame = eachIsFrame || pauses[i] > 0 || i === patches.length - 1
  const work = { largest: 0, frame: 0, total: 0 }
  let doneBefore = 0
  for (const patch of patches) {
    const area = Math.max(1, patch.width) * Math.max(1, patch.height)
    work.total += area
    work.largest = Math.max(work.largest, area)
    work.frame = Math.max(work.frame, work.total - doneBefore)
    if (patch.endsFrame) doneBefore = work.total
  }
  return {
    width,
    height,
    loops: loops ?? (oldSeries ? Infinity : 1),
    delays: pauses.filter((_, i) => patches[i].endsFrame),
    work,
    frames: () => compose(width, height, patches),
  }
}
