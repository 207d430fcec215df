/**
 * Cells that are compared four at a time, in WebAssembly. That can read only its own memory, and a memory for each
 * surface would be slow to make and late to be freed. So there is one, which surfaces take turns to live in.
 */

import type { Printer } from '../../render/diff/printer.ts'
import { Cells } from '../../render/pixels/cells.ts'
import type { Frame } from '../../render/pixels/pixels.ts'

/** compare.wat, as `npm run wasm` writes it here. */
const CODE =
  'AGFzbQEAAAABCwFgBn9/f39/fwF/AwIBAAUEAQFAQAcYAgZtZW1vcnkCAAtjb3B5Q2hhbmdlcwAACsICAb8CAgV/A3sgAiAEQQJ0aiEGIARBBGtBAnQhCCADIQkgBf0RIQsCQANAIAdBEGogCE8NASALIAAgB2r9AAQAIAIgB2r9AAQA/VEgACAHav0ABBAgAiAHav0ABBD9Uf1QIAEgB2r9AAQAIAYgB2r9AAQA/VEgASAHav0ABBAgBiAHav0ABBD9Uf1Q/VD9Tv1TDQEgB0EgaiEHDAALCwNAIAcgCCAHIAhJGyEHIAsgACAHav0ABAD9TiEMIAsgASAHav0ABAD9TiENQQ8gDCACIAdq/QAEAP03IA0gBiAHav0ABAD9N/1O/aQBcyEKIAIgB2ogDP0LBAAgBiAHaiAN/QsEACAJIAdBAnb9ESAKQQR0/QAEAP2uAf0LBAAgCSAKaUECdGohCSAHQRBqIQcgByAIQRBqSQ0ACyAJIANrQQJ2Cw=='

interface Kernel {
  readonly heap: Int32Array
  /** Its addresses are in bytes. */
  copyChanges(upper: number, lower: number, source: number, changed: number, columns: number, mask: number): number
}

const LANES = 4
const BYTES = Int32Array.BYTES_PER_ELEMENT
/** The heap holds the kernel's table, then the tenant's `source` and `changed`, then the pixels of its next frame. */
const SOURCE = LANES << LANES
/** Vectors are read fastest where they do not cross a cache line. */
const aligned = (index: number): number => (index + 15) & ~15

const bytesOf = ({ buffer, byteOffset }: Int32Array, start: number, count: number): Buffer =>
  Buffer.from(buffer, byteOffset + start * BYTES, count * BYTES)

/** Null where WebAssembly or its vectors are missing or forbidden, or its memory cannot be had. */
let kernel: Kernel | null | undefined
/** Where the cells that are in the heap keep their state while they are not. No more of them than this is held on to. */
let tenant: Int32Array | undefined

function compile(): Kernel | null {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(CODE, 'base64')))
    const heap = new Int32Array((exports.memory as WebAssembly.Memory).buffer)
    for (let bits = 0; bits < 1 << LANES; bits++) {
      for (let lane = 0, at = bits * LANES; lane < LANES; lane++) if (bits & (1 << lane)) heap[at++] = lane
    }
    return { heap, copyChanges: exports.copyChanges as Kernel['copyChanges'] }
  } catch {
    return null
  }
}

export class VectorCells extends Cells {
  /** Without one, as for a picture that is too narrow or too large, these are ordinary cells. */
  readonly #kernel: Kernel | undefined
  /** `source` and `changed`, while other cells are in the heap. */
  readonly #home: Int32Array | undefined
  readonly #changedAt: number
  readonly #pixelsAt: number
  /** The frame whose pixels are in the heap. */
  #loaded: Frame | undefined
  /** That frame is the same as the one before it. */
  #repeats = false

  constructor(...args: ConstructorParameters<typeof Cells>) {
    super(...args)
    const { columns, source } = this
    this.#changedAt = SOURCE + source.length
    this.#pixelsAt = aligned(this.#changedAt + columns + LANES)
    if (kernel === undefined) kernel = compile()
    if (!kernel || columns < LANES || this.#pixelsAt + source.length > kernel.heap.length) return

    this.#kernel = kernel
    this.#home = new Int32Array(source.length + columns)
    this.source = kernel.heap.subarray(SOURCE, this.#changedAt)
    this.changed = kernel.heap.subarray(this.#changedAt, this.#changedAt + columns)
    if (this.shown === source) this.shown = this.source
  }

  /** Comes before any use of `source` or `changed`. */
  #moveIn(): void {
    if (tenant === this.#home || !this.#kernel || !this.#home) return
    const { heap } = this.#kernel
    tenant?.set(heap.subarray(SOURCE, SOURCE + tenant.length))
    tenant = this.#home
    heap.set(tenant, SOURCE)
    this.#loaded = undefined
  }

  /** Copies in as much of the frame as is shown. */
  #load(heap: Int32Array): void {
    const { columns, frame } = this
    const { pixels, width } = frame
    const height = Math.min(frame.height, 2 * this.rows)
    if (width === columns) {
      const next = bytesOf(pixels, 0, width * height)
      const last = bytesOf(heap, this.#pixelsAt, width * height)
      // The runtime's own compare has wider vectors than WebAssembly, and stops at the first difference.
      this.#repeats = this.#loaded !== undefined && next.equals(last)
      if (!this.#repeats) last.set(next)
    } else {
      for (let y = 0; y < height; y++)
        heap.set(pixels.subarray(y * width, y * width + columns), this.#pixelsAt + y * columns)
    }
    this.#loaded = frame
  }

  protected override copyChanges(upperRow: number, lowerRow: number, at: number, all: number): number {
    this.#moveIn()
    const kernel = this.#kernel
    if (kernel && this.#loaded !== this.frame) this.#load(kernel.heap)
    if (all || !kernel) return super.copyChanges(upperRow, lowerRow, at, all)
    if (this.#repeats) return 0
    const { columns } = this
    return kernel.copyChanges(
      (this.#pixelsAt + upperRow * columns) * BYTES,
      (this.#pixelsAt + lowerRow * columns) * BYTES,
      (SOURCE + at) * BYTES,
      this.#changedAt * BYTES,
      columns,
      this.mask,
    )
  }

  override cost(y: number, was: number): number {
    this.#moveIn()
    return super.cost(y, was)
  }

  override copyRows(target: number, start: number, end: number): void {
    this.#moveIn()
    super.copyRows(target, start, end)
  }

  override print(printer: Printer, y: number, count: number): void {
    this.#moveIn()
    super.print(printer, y, count)
  }
}
