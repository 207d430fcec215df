/** `inkpaper/chart`: numbers as pictures. Each chart is a string, so it goes into a box, a table or a screen. */

export { type BarChartOptions, barChart } from './bar-chart.ts'
export { type HeatmapOptions, heatmap } from './heatmap.ts'
export { type LineChartOptions, lineChart } from './line-chart.ts'
export type { Series } from './series.ts'
export { type SparklineOptions, sparkline } from './sparkline.ts'
export type { ChartValue } from './values.ts'
