import type { Page } from '../page.ts'
import { revealed, withWholeUrls, wrapProse } from '../wrap.ts'
import type { Leaf } from './leaf.ts'

/** A block of HTML, which is shown as text, line for line. */
export class Html implements Leaf {
  constructor(private readonly page: Page) {}

  addLine(text: string): void {
    const { page } = this
    for (const row of wrapProse(page.look.theme.html(withWholeUrls(text)), page.width)) page.print(revealed(row))
  }

  close(): void {}

  copyTo(page: Page): Html {
    return new Html(page)
  }
}
