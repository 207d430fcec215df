/** Outlines, which both the rasteriser and SVG can draw. */
/** A point and what leads to it, as x and y in turn: two numbers are a line, four a quadratic curve, and six a cubic. */
export type Segment = readonly number[];
/** A closed loop. Its first segment is the point where it starts. */
export type Contour = readonly Segment[];
/** Filled by the non-zero rule. */
export type Path = readonly Contour[];
export interface Layer {
    path: Path;
    /** 0xAABBGGRR. A layer without one is in the cell's ink. */
    color?: number | undefined;
}
/** Clockwise, with y running down. */
export declare const rectangle: (x: number, y: number, width: number, height: number) => Contour;
export declare function mapPoints(path: Path, move: (x: number, y: number) => [number, number]): Path;
export interface Box {
    left: number;
    right: number;
    low: number;
    high: number;
}
/** The box around every point, those that steer curves included. `low` is the least y. */
export declare function boxOf(layers: readonly Layer[]): Box;
export declare const mapLayers: (layers: readonly Layer[], move: (x: number, y: number) => [number, number]) => Layer[];
/** A quarter of an ellipse, which cuts off a corner. */
export declare const quarter: ([x0, y0]: Segment, [x, y]: Segment, [x1, y1]: Segment) => Segment;
export declare const circle: (x: number, y: number, r: number) => Contour;
