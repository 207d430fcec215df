import { type Step } from './steps.js';
/** The steps of a tape. It is refused if anything in it is not supported, and the error names every such line. */
export declare function parseTape(input: string | Uint8Array | ArrayBuffer): Step[];
