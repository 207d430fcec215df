import type { Page } from '../page.ts'
import { withWholeUrls } from '../wrap.ts'
import type { Leaf } from './leaf.ts'

/** A block of HTML, which is shown as text, line for line. */
export class Html implements Leaf {
  constructor(private readonly page: Page) {}

  addLine(text: string): void {
    this.page.printWrapped(this.page.look.theme.html(withWholeUrls(text)))
  }

  close(): void {}

  copyTo(page: Page): Html {
    return new Html(page)
  }
}
