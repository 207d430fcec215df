/** `inkpaper/image`: image files in the terminal. */
export { type DecodedImage, decodeImage, type ImageSource, type Limits } from './decode.js';
export { type AnimationFrame, type EncodeOptions, encodeApng, encodeGif, encodePng } from './encode.js';
export type { ImageOptions } from './picture.js';
export { type PlayOptions, playImage } from './play.js';
export { imageToAnsi, showImage } from './show.js';
export type { ShowOptions } from './target.js';
