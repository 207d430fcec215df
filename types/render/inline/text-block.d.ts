import type { ColorLevel } from '../../core/color/code.js';
import { CellBuffer } from '../cells/cell-buffer.js';
import type { Block } from './block.js';
/** The text for a screen of this width, or undefined while there is none. */
export type Render = (width: number) => string | undefined;
/** A styled string as live rows. It is wrapped and put into cells again only when it has changed. */
export declare class TextBlock implements Block {
    #private;
    private readonly render;
    private readonly terminal;
    constructor(render: Render, terminal: {
        readonly level: ColorLevel;
    });
    measure(width: number, frozen?: boolean): number;
    layer(count: number): CellBuffer;
    lines(): readonly string[];
}
