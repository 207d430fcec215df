/** The lines that boxes and tables are drawn with. */

/** `top`, `middle` and `bottom` each hold a rule's left end, its joint with a column's edge, and its right end. */
export const BORDERS = {
  single: { top: '┌┬┐', middle: '├┼┤', bottom: '└┴┘', across: '─', side: '│' },
  double: { top: '╔╦╗', middle: '╠╬╣', bottom: '╚╩╝', across: '═', side: '║' },
  round: { top: '╭┬╮', middle: '├┼┤', bottom: '╰┴╯', across: '─', side: '│' },
  heavy: { top: '┏┳┓', middle: '┣╋┫', bottom: '┗┻┛', across: '━', side: '┃' },
  ascii: { top: '+++', middle: '+++', bottom: '+++', across: '-', side: '|' },
}
/** A kind of line. */
export type Border = keyof typeof BORDERS

/** A horizontal line over columns of these widths. */
export const edge = ([left, joint, right]: string, across: string, widths: readonly number[]): string =>
  left + widths.map((cells) => across.repeat(cells)).join(joint) + right
