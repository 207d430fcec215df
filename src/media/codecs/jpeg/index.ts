/**
 * JPEG (ITU-T T.81), baseline and progressive: segments → scans → coefficients → samples → pixels.
 * A smaller picture needs only the lowest frequencies of each block, so only those are kept.
 */
import { toSrgb } from '../profile.ts'
import { type OpenImage, type Reduced, still } from '../reader.ts'
import { toPixels } from './color.ts'
import { upright, uprightExcess } from './orientation.ts'
import { BLOCK, createPlane } from './plane.ts'
import { decodeScan } from './scan.ts'
import { type Jpeg, readSegments } from './segments.ts'

/** A block shrinks no further than to one pixel. Past that, colour that is stored at half size still can. */
const REDUCTIONS = [16, 8, 4, 2]

function openReduced(jpeg: Jpeg, reduction: number): OpenImage & Reduced {
  const shrink = Math.min(BLOCK, reduction)
  const width = Math.ceil(jpeg.width / shrink)
  const height = Math.ceil(jpeg.height / shrink)

  function decode(): Uint32Array {
    const planes = jpeg.components.map((component) => createPlane(jpeg, component, reduction))
    for (const scan of jpeg.scans) {
      const onlyDetail = scan.first > 0 && planes[scan.parts[0].component].size === 1
      // Without an end marker, only reading every scan shows whether the last is whole.
      if (!onlyDetail || !jpeg.hasEnd) decodeScan(jpeg, scan, planes)
    }
    const pixels = toPixels(planes, jpeg.model, width, height, shrink)
    const convert = toSrgb(jpeg.profile, jpeg.model === 'grey')
    return upright(convert(pixels), width, height, jpeg.orientation)
  }
  return {
    ...(jpeg.orientation > 4 ? still(height, width, decode) : still(width, height, decode)),
    ...uprightExcess(width - jpeg.width / shrink, height - jpeg.height / shrink, jpeg.orientation),
    shrink,
  }
}

export function open(bytes: Uint8Array): OpenImage {
  const jpeg = readSegments(bytes)
  return {
    ...openReduced(jpeg, 1),
    reduced: (times) => openReduced(jpeg, REDUCTIONS.find((reduction) => reduction <= times) ?? 1),
  }
}
