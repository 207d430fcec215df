/** `inkpaper/ansi`: escape sequences as pure functions and constants. */
export type { CursorShape } from '../core/ansi/cursor.js';
export { column, cursor, cursorShape, down, left, moveTo, nextLine, prevLine, requestCursorPosition, right, row, scoRestoreCursor as restoreCursor, scoSaveCursor as saveCursor, up, } from '../core/ansi/cursor.js';
export { markup } from '../core/ansi/markup.js';
export { beep, link, title } from '../core/ansi/osc.js';
export type { LinePart, ScreenPart } from '../core/ansi/screen.js';
export { alt, autoWrap, beginSync, clearLine, clearScreen, cls, endSync, fullReset, scrollDown, scrollRegion, scrollUp, } from '../core/ansi/screen.js';
export { blink, bold, conceal, curlyUnderline, dim, doubleUnderline, encircle, font, fraktur, frame, ink, inverse, italic, noBlink, noBold, noConceal, noDim, noFrame, noInverse, noItalic, noOverline, noStrike, noUnderline, overline, paper, rapidBlink, resetInk, resetPaper, resetText, resetUnderlineColor, strike, underline, underlineColor, } from '../core/ansi/style.js';
