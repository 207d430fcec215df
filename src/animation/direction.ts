export const DIRECTIONS = ['forward', 'reverse', 'bounce'] as const
export type Direction = (typeof DIRECTIONS)[number]

/** The frames of one loop, in order. A bounce shows each end once. */
export function frameOrder(count: number, direction: Direction): number[] {
  const forward = Array.from({ length: count }, (_, i) => i)
  if (direction === 'forward') return forward
  return direction === 'reverse' ? forward.reverse() : [...forward, ...forward.slice(1, -1).reverse()]
}
