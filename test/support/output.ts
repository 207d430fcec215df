// Random output for property tests, and the ways to cut it into pieces.
import fc from 'fast-check'

const count = fc.constantFrom('', '0', '1', '2', '5', '9', '30')

/** Controls and sequences that move the cursor, or change how it moves. */
export const moves = fc.oneof(
  fc.constantFrom(...'\r\n\b\t', '\x1bD', '\x1bE', '\x1b7', '\x1b8', '\x1b[s', '\x1b[u', '\x84', '\x85', '\x9b3C'),
  fc.tuple(count, fc.constantFrom(...'ABCDEFGILMZ`ade@PXK')).map(([n, final]) => `\x1b[${n}${final}`),
  fc.tuple(count, count, fc.constantFrom(...'Hf')).map(([row, col, final]) => `\x1b[${row};${col}${final}`),
  fc.constantFrom('x\x1b[3b', '界\x1b[b', '\x1b[?1048h', '\x1b[?1048l', '\x1b[2\bC', '\x1b[2\x7fC', '\x1b[r'),
)

export const styles = fc
  .array(
    fc.constantFrom(
      ...'0 1 2 3 4 5 7 8 9 21 22 23 24 25 27 28 29 53 55 31 39 42 49 93 104 4:3 4:0'.split(' '),
      ...['', '38;5;200', '48;5;17', '38;2;1;2;3', '48:2::4:5:6', '38:5:99', '58;5;3', '59'],
    ),
    { maxLength: 3 },
  )
  .map((params) => `\x1b[${params.join(';')}m`)

/** Sequences that leave the cursor and the pen alone: whole, cancelled, malformed, or cut short by the next. */
export const inert = fc.constantFrom(
  ...['\x1b]2;a title\x07', '\x1b]2;é\n\x1b\\', '\x9d2;x\x9c', '\x1b]8;;https://a.b/;c\x1b\\', '\x1b_Ga=q\x1b\\'],
  ...['\x1bP$zm\x1b\\', '\x1b(B', '\x1b[>4;2m', '\x1b[?25l', '\x1b[1?m', '\x1b[2 q', '\x1b[31\x18', '\x1b]0;x\x1a'],
  ...['\x1b[31\x1b[?25h', '\x1b]0;x\x1b[?25h', '\x1b[5é', '\x07', '\0'],
)

export const words = fc.constantFrom(
  'a',
  'word ',
  'a longer run of text',
  '界',
  '日本語',
  'e\u0301',
  '👍🏽',
  '👩‍👩‍👧',
  '🇳🇱',
)

/** `text`, cut at random places. */
export const cut = (text) =>
  fc.array(fc.nat(text.length), { maxLength: 12 }).map((places) => {
    const ends = [...places.sort((a, b) => a - b), text.length]
    return ends.map((end, i) => text.slice(ends[i - 1] ?? 0, end))
  })

/** A text made of these parts, in pieces. */
export const piecesOf = (...parts) =>
  fc.array(fc.oneof(...parts), { maxLength: 25, size: 'max' }).chain((chosen) => cut(chosen.join('')))
