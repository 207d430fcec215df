/** The limits that plain text and Markdown share. */

/** The most characters of one row, sequences included, that are wrapped again with each chunk. */
export const LONGEST_ROW = 16_384

/** The cells that an indent must leave for text, unless that is over half of the row. */
const NARROWEST_TEXT = 10

/** The most cells of a row that its indent may take. */
export const widestIndent = (cols: number): number => Math.max(cols - NARROWEST_TEXT, Math.floor(cols / 2))
