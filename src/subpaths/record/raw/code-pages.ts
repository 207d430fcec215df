/** The single-byte encodings of raw text. */

const ascii = (from: number, to: number): string =>
  String.fromCharCode(...Array.from({ length: to - from }, (_, i) => from + i))

/** The PC shows a picture for each control, but for those that DOS acts on: BS, HT, LF, CR and ESC. */
const CP437 = [
  ' ☺☻♥♦♣♠•\b\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓→\x1b∟↔▲▼',
  ascii(0x20, 0x7f),
  '⌂',
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ',
  'áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐',
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀',
  'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
].join('')

/** As in browsers, this is Windows-1252, which has punctuation where ISO 8859-1 has unused controls. */
const LATIN_1 = `${ascii(0, 0x80)}€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ${ascii(0xa0, 0x100)}`

const CODE_PAGES = { cp437: CP437, latin1: LATIN_1 }

export function fromCodePage(bytes: Uint8Array, name: keyof typeof CODE_PAGES): string {
  const units = new Uint16Array(bytes).map((byte) => CODE_PAGES[name].charCodeAt(byte))
  return new TextDecoder('utf-16le').decode(units)
}
