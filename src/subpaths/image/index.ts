/** `inkpaper/image`: image files in the terminal. */
export { type DecodedImage, decodeImage, type ImageSource, type Limits } from './decode.ts'
export { type DrawOptions, drawImage } from './draw.ts'
export { type AnimationFrame, type EncodeOptions, encodeApng, encodeGif, encodePng } from './encode.ts'
export type { ImageOptions } from './picture.ts'
export { type PlayOptions, playImage } from './play.ts'
export { imageToAnsi, showImage } from './show.ts'
export type { ShowOptions } from './target.ts'
