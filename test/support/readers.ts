// Image readers that we did not write.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { withPage } from './browser.ts'
import { output } from './processes.ts'

/** RGBA bytes from ImageMagick. */
export const magick = (...args) => output(['convert', ...args, '-depth', '8', 'rgba:-'], { encoding: 'buffer' })

/** Runs `act` with a page that is served from this machine, since some browser features need an origin. */
export async function withOrigin(files, act) {
  const server = createServer((request, response) => {
    const [type, body] = files[request.url] ?? ['text/html', '<body style="margin:0">']
    response.setHeader('content-type', type).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await withPage(async (page) => {
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      await act(page)
    })
  } finally {
    server.close()
  }
}

/** An animation as Chromium decodes it. */
export async function chromiumFrames(page, bytes, type) {
  const { frames, ...rest } = await page.evaluate(`(async () => {
    const decoder = new ImageDecoder({ data: Uint8Array.fromBase64('${Buffer.from(bytes).toString('base64')}'), type: '${type}', colorSpaceConversion: 'none' })
    await decoder.tracks.ready
    await decoder.completed
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack
    const frames = []
    let size
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex })
      size = { width: image.displayWidth, height: image.displayHeight }
      const context = new OffscreenCanvas(size.width, size.height).getContext('2d')
      context.drawImage(image, 0, 0)
      const { buffer } = context.getImageData(0, 0, size.width, size.height).data
      frames.push({ pixels: new Uint8Array(buffer).toBase64(), delay: image.duration / 1000 })
      image.close()
    }
    return { ...size, frames, loops: repetitionCount + 1 }
  })()`)
  return {
    ...rest,
    frames: frames.map(({ pixels, delay }) => ({
      pixels: new Uint32Array(new Uint8Array(Buffer.from(pixels, 'base64')).buffer),
      delay,
    })),
  }
}
