/** Calls `act` with each item, even if it throws for one. The first error is thrown afterwards. */
export function callEach<T>(items: Iterable<T>, act: (item: T) => unknown, afterwards?: () => void): void {
  const errors: unknown[] = []
  for (const item of items) {
    try {
      act(item)
    } catch (error) {
      errors.push(error)
    }
  }
  afterwards?.()
  if (errors.length > 0) throw errors[0]
}
