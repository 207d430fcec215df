/**
 * How much is held back, and how deep it may nest. These keep the time linear. They count the source, never the chunks, so
 * the result is the same wherever those were cut.
 */

/** The characters of a paragraph that wait together: ten rows of a narrow window. No underlined heading is longer. */
export const PIECE = 400

/** The characters that a span, such as a link or emphasis, may take. So may a table's first line, or a fence. */
export const LONGEST_SPAN = 4096

/** How deep quotes and lists may nest, and how deep spans may. Deeper marks are shown as text. */
export const DEEPEST = 16

/** How many of one mark, such as `*`, may find no partner in a piece of a paragraph. Each costs a search to the piece's end. */
export const MOST_UNCLOSED = 32

/** The rows of a table that decide the widths of its columns, and the most characters that those may have. */
export const MEASURED_ROWS = 100
export const MEASURED_CHARACTERS = 32_768

/** The characters of earlier lines that a stream's highlighter is given along with a new one. */
export const CODE_CONTEXT = 4096
