// Everyone who draws real pixels, on the terminal that this process runs in.
import { setTimeout as sleep } from 'node:timers/promises'
import type { KittyImageTransport } from '@opentui/core'
import { Terminal } from 'inkpaper'
import { drawImage } from 'inkpaper/image'
import { probe } from 'inkpaper/input'
import { createScreen } from 'inkpaper/screen'
import type { Painter } from './stage.ts'

export interface PixelPainter extends Painter<Uint32Array> {
  /** Throws unless the frames went the way that the contender's name says. */
  verify?(): void
}

type PixelContender = (width: number, height: number) => Promise<PixelPainter>

const ours =
  (protocol: 'kitty' | 'sixel', smooth: boolean, local: boolean): PixelContender =>
  async (width, height) => {
    const found = await probe(Terminal.out, { timeout: 60_000 })
    if (!found.protocols?.includes(protocol) || !found.cell || (local && !found.transfer))
      throw new Error(`the terminal does not suit: ${JSON.stringify(found)}`)
    const options = { smooth, probe: local ? found : { ...found, transfer: undefined } }
    const screen = createScreen(Terminal.out.alt())
    return {
      draw: (pixels) => screen.draw((s) => drawImage(s, { pixels, width, height }, options)),
      close: () => Terminal.out.restore(),
    }
  }

/** While a file is unanswered, OpenTUI sends the next frame `raw`. If it is `paced`, each frame waits for that answer. */
const openTui =
  (kittyImageTransport: KittyImageTransport, paced = false): PixelContender =>
  async (width, height) => {
    const { createCliRenderer, NativeImage } = await import('@opentui/core')
    const renderer = await createCliRenderer({ useMouse: false, consoleMode: 'disabled', kittyImageTransport })
    const status = () => renderer.kittyImageTransportStatus
    while (!renderer.resolution || status().fileState === 'probing') await sleep(10)
    const cell = {
      width: renderer.resolution.width / renderer.width,
      height: renderer.resolution.height / renderer.height,
    }
    const zoom = Math.min(renderer.resolution.width / width, renderer.resolution.height / height)
    const [columns, rows] = [Math.round((width * zoom) / cell.width), Math.round((height * zoom) / cell.height)]
    let image: InstanceType<typeof NativeImage> | undefined
    let [frames, fallbacks] = [0, 0]
    renderer.addPostProcessFn((buffer) => {
      if (image) buffer.drawImage(image, 0, 0, columns, rows, width, height, 0, 0, width, height, 'kitty')
    })
    return {
      async draw(pixels) {
        while (paced && status().pendingFiles > 0) await sleep(1)
        const last = image
        image = NativeImage.fromRgba(new Uint8Array(pixels.buffer), width, height)
        await renderer.loop()
        await renderer.nativeSession.idle()
        last?.dispose()
        frames++
        if (paced && status().effective !== 'file') fallbacks++
      },
      verify() {
        // An odd frame goes `raw` even so.
        if (fallbacks > frames / 100) throw new Error(`OpenTUI sent ${fallbacks} of ${frames} frames without a file`)
      },
      close: () => renderer.destroy(),
    }
  }

export const PIXEL_CONTENDERS: Record<string, PixelContender> = {
  smooth: ours('kitty', true, true),
  'smooth, inline': ours('kitty', true, false),
  sharp: ours('kitty', false, true),
  'sharp, inline': ours('kitty', false, false),
  sixel: ours('sixel', false, false),
  'OpenTUI, file': openTui('file'),
  'OpenTUI, file, paced': openTui('file', true),
  'OpenTUI, raw': openTui('raw'),
  'OpenTUI, zlib': openTui('zlib'),
}
