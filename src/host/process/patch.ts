export type Method = (...args: unknown[]) => unknown

/** On a hook that is no longer wanted, the method under it. Another copy of this package may have left it there. */
const RETIRED = Symbol.for('inkpaper.retired.1')

function withoutRetired(method: Method): Method {
  const under = Object.getOwnPropertyDescriptor(method, RETIRED)?.value
  return under ? withoutRetired(under) : method
}

/**
 * Has `handle` take the calls of a method, and returns the function that ends that. If our hook has been wrapped
 * meanwhile, that hook stays, and ours only passes calls on.
 */
export function patch(owner: object, name: string, handle: (original: Method, args: unknown[]) => unknown): () => void {
  const methods = owner as Record<string, Method>
  const original = methods[name]
  if (typeof original !== 'function') return () => {}
  const wasOwn = Object.hasOwn(owner, name)
  const bound = original.bind(owner)
  let current: Method = (...args) => handle(bound, args)
  // It inherits the method's properties, such as those that `util.promisify` looks for.
  const hook: Method = Object.setPrototypeOf((...args: unknown[]) => current(...args), original)
  // A frozen object keeps its method, and its output passes us by.
  Reflect.set(owner, name, hook)
  return () => {
    current = bound
    Object.defineProperty(hook, RETIRED, { value: original })
    if (methods[name] !== hook) return
    const restored = withoutRetired(original)
    if (wasOwn && restored !== Object.getPrototypeOf(owner)?.[name]) methods[name] = restored
    else delete methods[name]
  }
}

/** One function that calls all of these, the last first. */
export const undoAll = (undos: readonly (() => void)[]) => (): void => {
  for (const undo of [...undos].reverse()) undo()
}
