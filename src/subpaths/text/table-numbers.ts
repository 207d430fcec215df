/** Numbers that were formatted before they came, as any country writes them: `1.50`, `12%`, `($5.00)` or `1 250,00 zł`. */

/** In these patterns `\d` is a digit of any script. */
const pattern = (source: string): RegExp => new RegExp(source.replaceAll('\\d', '\\p{Nd}'), 'u')

/** Besides a comma, these may stand between groups of three digits. */
const GROUP_MARK = String.raw`[.'’٬ \u00a0\u202f\u2009]`
const DIGITS = String.raw`\d{1,3}(?:${GROUP_MARK}\d{3})+(?:[.,٫]\d+)?|\d+(?:,\d+)*(?:[.٫]\d+)?|\.\d+`
const FIRST_NUMBER = pattern(String.raw`(?:${DIGITS})(?![.,]?\d)`)
const ONE_NUMBER = pattern(String.raw`^([^\d]*?)(?:${DIGITS})([^\d]*)$`)

/** Signs, an accountant's brackets, marks of direction, and the `,-` or `.–` that stands for no cents. */
const AROUND = /[.,][-–—]+|[-+−–()\s\u200e\u200f\u061c]/g
/** As in `$1.2M` or `3万円`. */
const SCALE = /^(?:[kKmMB]|bn|Mio\.?|Mrd\.?|[万萬億亿만억])/
/** A currency's sign, with the letters that tell it from others, as in `US$`. */
const CURRENCY_SIGN = /^[A-Za-z]{0,3}\p{Sc}[A-Z]{0,3}$/u
/** Currencies that are written in letters, here without their dots. */
const CURRENCY_WORDS = new Set(
  `kr Kr zł Kč Ft lei Lei Lekë KM kn din Fr fr Rs Rp RM Ksh KSh TSh USh Sh Br Bs Gs S/ B/ Ar RF FCFA CFA FCFP CFPF DH Dh DA
  DT TL MT Kz Nfk soʻm đ R K L P Q S лв ден дин руб р грн сом сум 円 元 圓 원 บาท रु रू नेरू රු ብር ریال ريال تومان دم جم رس دإ دك دج دت دع
  دأ دب دل رق رع ري لل لس`.split(/\s+/),
)

let currencyCodes: Set<string> | undefined

function isCurrency(name: string): boolean {
  if (CURRENCY_SIGN.test(name) || CURRENCY_WORDS.has(name.replaceAll('.', ''))) return true
  if (!/^[A-Z]{3}$/.test(name)) return false
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))
  return currencyCodes.has(name)
}

/** Whether a text is a number, a percentage or an amount of money. */
export function isNumeral(text: string): boolean {
  const found = ONE_NUMBER.exec(text)
  // `Q1` and `P2` are names far more often than quetzales and pulas.
  if (!found || /^[A-Z]\d+$/.test(text)) return false
  const [before, after] = [found[1].replace(AROUND, ''), found[2].replace(AROUND, '')]
  if (['', '%'].includes(before + after)) return true
  return isCurrency(before + after) || isCurrency(before + after.replace(SCALE, ''))
}

/** The decimal mark that a number must have, or undefined if it could be read either way, as `1,250` can. */
function markOf(number: string): string | undefined {
  const marks = number.match(/[.,٫]/g) ?? []
  const last = marks.at(-1)
  if (last === undefined) return undefined
  if (marks.length > 1 && marks[0] === last) return last === ',' ? '.' : ','
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(number) ? undefined : last
}

/**
 * For each text, what follows the whole part of its first number, if it has one. A number that could be
 * read either way is read as the others are.
 */
export function afterWholeParts(texts: readonly string[]): (string | undefined)[] {
  const numbers = texts.map((text) => FIRST_NUMBER.exec(text))
  const marks = numbers.map((found) => (found ? markOf(found[0]) : undefined))
  const usual = marks.find(Boolean) ?? '.'
  return numbers.map((found, i) => {
    if (!found) return undefined
    const point = found[0].lastIndexOf(marks[i] ?? usual)
    return texts[i].slice(found.index + (point < 0 ? found[0].length : point))
  })
}
