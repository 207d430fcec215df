type Method = (...args: never[]) => unknown

/**
 * Puts `wrap(original)` in place of a method, and returns the function that takes it out. If the program has wrapped
 * ours meanwhile, its hook stays, and ours only passes calls on.
 */
export function patch<T extends Method>(owner: object, name: string, wrap: (original: T) => T): () => void {
  const methods = owner as Record<string, T>
  const original = methods[name]
  if (typeof original !== 'function') return () => {}
  const wasOwn = Object.hasOwn(owner, name)
  let current = wrap(original.bind(owner) as T)
  const hook = ((...args) => current(...args)) as T
  // A frozen object keeps its method, and its output passes us by.
  Reflect.set(owner, name, hook)
  return () => {
    current = original.bind(owner) as T
    if (methods[name] !== hook) return
    if (wasOwn) methods[name] = original
    else delete methods[name]
  }
}
