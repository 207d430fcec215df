import { guardResource } from '#host'
import { BufferedKeyboard, type KeyboardReader } from '../../core/output/keyboard.ts'

/** A client's keyboard. Its reader is told before the server ends or stops, so that it can undo its modes. */
export class RemoteKeyboard extends BufferedKeyboard {
  override open(reader: KeyboardReader): (unused: string) => void {
    const unguard = guardResource({ release: () => reader.released?.(), acquire: () => reader.acquired?.() })
    const close = super.open(reader)
    return (unused) => {
      unguard()
      close(unused)
    }
  }
}
