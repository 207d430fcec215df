// Random drawing programs, as data, so that one can be run on a screen, on a terminal, or in another process.
import fc from 'fast-check'
import { picture } from './pictures.ts'

const between = (min, max) => fc.integer({ min, max })
const call = (name, ...args) => fc.tuple(typeof name === 'string' ? fc.constant(name) : name, ...args)
const oneOf = fc.constantFrom

export const ASCII = ['a', 'word', ' ', '   ', '0123456789', '─│', 'ｱ']
export const WIDE = ['中', '日本語', '한', 'e\u0301', '🚀', '\u0301']
export const JOINED = ['❤️', '👩‍👩‍👧', '🇯🇵', 'ｶﾞ', '👍🏽']
const STYLED = ['\x1b[1;31m', '\x1b[0m', '\x1b[2;44m', '\x1b[22m', '\x1b[4:3m', '\x1b[24;39m', '\x1b[38;5;200;7m']
const STYLES =
  'bold noBold dim noDim italic underline noUnderline inverse noInverse strike resetInk resetPaper resetText'

export const textOf = (pieces) => fc.array(oneOf(...pieces, ...STYLED), { maxLength: 5 }).map((list) => list.join(''))

export const penCalls = fc.oneof(
  call(oneOf('ink', 'paper'), oneOf('red', '#123456', 'ansiGreen', 'transparent')),
  call(oneOf(...STYLES.split(' '))),
)

export const pixelCalls = (options) =>
  fc
    .tuple(between(1, 6), between(1, 6), between(1, 99), options)
    .map(([width, height, seed, given]) => ['framebuffer', [...picture(width, height, seed)], width, height, given])

/** Anything at all, much of it over the edges. */
export function wildProgram(pieces, glyphs = ['half', 'half', 'quadrant', 'braille']) {
  const { step } = fc.letrec((tie) => ({
    step: fc.oneof(
      { maxDepth: 2 },
      { weight: 5, arbitrary: call(oneOf('print', 'println'), textOf([...pieces, '\n', '\t'])) },
      { weight: 3, arbitrary: call('moveTo', between(1, 9), between(1, 16)) },
      { weight: 3, arbitrary: penCalls },
      call(oneOf('up', 'down', 'left', 'right'), between(-2, 3)),
      call('link', oneOf('x:1', 'x:2'), oneOf(...pieces)),
      call('clearLine', oneOf('end', 'start', 'all')),
      pixelCalls(fc.record({ alpha: fc.boolean(), glyphs: oneOf(...glyphs) })),
      call(
        'area',
        fc.record({ row: between(-1, 6), col: between(-1, 12), width: between(0, 9), height: between(0, 5) }),
        fc.array(tie('step'), { maxLength: 5 }),
      ),
    ),
  }))
  return fc.array(step, { maxLength: 14, size: 'max' })
}

/** Rows that stay alike as they move, for a view of them that starts at `offset`. */
export const scrolling = (offset, pieces) =>
  Array.from({ length: 12 }, (_, y) => {
    const n = offset + y
    const text = `${n} ${pieces[n % pieces.length]} ${String.fromCharCode(97 + (n % 26)).repeat(9)}`
    return [['moveTo', y + 1, 1], ['ink', n % 2 ? 'red' : 'teal'], n % 3 ? ['print', text] : ['link', `x:${n}`, text]]
  }).flat()

/** It refers to nothing outside itself, so that its source can be given to another process. */
export function perform(target, program) {
  for (const [name, ...args] of program) {
    if (name === 'area') target.area(args[0], (area) => perform(area, args[1]))
    else if (name === 'framebuffer') target.framebuffer(Uint32Array.from(args[0]), ...args.slice(1))
    else target[name](...args)
  }
}

/** A run of frames: new ones, small edits of the last, and scrolled views under an edit. */
export const framesOf = (pieces, glyphs) =>
  fc
    .array(fc.tuple(oneOf('new', 'edit', 'same', 'scroll', 'scroll'), wildProgram(pieces, glyphs), between(0, 6)), {
      minLength: 2,
      maxLength: 7,
    })
    .map((steps) => {
      let last = []
      return steps.map(([kind, program, offset]) => {
        if (kind === 'new') last = program
        if (kind === 'edit') last = [...last, ...program.slice(0, 3)]
        if (kind === 'scroll') last = [...scrolling(offset, pieces), ...program.slice(0, 2)]
        return last
      })
    })

const SHOWS_ON_SPACE = ['underline', 'inverse', 'strike', 'strikethrough', 'overline']

/** What a person sees of a cell: a bare space shows only its background. */
export const seenOf = (cell) =>
  cell.glyph === ' ' && !cell.styles.some((style) => SHOWS_ON_SPACE.includes(style))
    ? { glyph: ' ', paper: cell.paper }
    : cell
