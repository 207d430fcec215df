/** What follows a label where there are no links. A label that is empty or is the URL needs no brackets. */
export declare function urlAfter(label: string, url: string): string;
/** `markup`, or with `plain` the same text with no sequences. Without `links`, a link is `label (url)`. */
export declare function renderMarkup(template: TemplateStringsArray | string, values: unknown[], plain: boolean, links?: boolean): string;
/**
 * Styles text with tags. `{/red}` closes that tag and `{/}` the last one opened, which restores what was outside it.
 * The end closes all. Values are never parsed, and only their colours and styles act. An unknown tag stays as text, and
 * `{{` is a brace.
 *
 * @example
 * ```ts
 * import { markup } from 'inkpaper/ansi'
 *
 * const [message, url] = ['no such file', 'https://example.com']
 * console.log(markup`{bold red}Error{/}: ${message}. See {link=${url}}the docs{/link}.`)
 * ```
 */
export declare function markup(template: TemplateStringsArray | string, ...values: unknown[]): string;
