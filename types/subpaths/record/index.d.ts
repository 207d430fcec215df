/** `inkpaper/record`: recordings, and pictures of them. */
export { type CommandRecording, type RecordOptions, recordCommand } from './capture/command.js';
export { createRecorder, type Recorder, type RecorderOptions } from './capture/recorder.js';
export { type Script, type Step, step } from './capture/steps.js';
export { parseCast } from './cast/reader.js';
export type { Recording, RecordingEvent } from './cast/recording.js';
export { toCast } from './cast/writer.js';
export { toApng } from './export/apng.js';
export { toGif } from './export/gif.js';
export { fitScreen } from './export/layout.js';
export type { AnimationOptions, PngOptions, SvgOptions } from './export/options.js';
export { toPng } from './export/png.js';
export { toSvg } from './export/svg.js';
export { parseTape, type ReadTapeOptions, readTape, type Tape, type TapeOptions } from './tape/read.js';
export type { NamedColors, Theme, ThemeName } from './themes/themes.js';
