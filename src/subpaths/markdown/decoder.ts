import { visible } from '../../core/ansi/neutralize.ts'
import { DataDecoder } from '../text/stream/decoder.ts'

const showEscapes = (text: string): string => text.replaceAll('\x1b', visible)

/** Markdown has styles of its own, so here not even colours act. Only line feeds and tabs are left of the controls. */
export class MarkdownDecoder extends DataDecoder {
  override write(chunk: string | Uint8Array): string {
    return showEscapes(super.write(chunk))
  }

  override end(): string {
    return showEscapes(super.end())
  }
}
