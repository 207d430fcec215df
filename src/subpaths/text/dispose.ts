/** What `using` needs, in a form that also serves runtimes and type libraries which do not know of it yet. */

type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never

/** With `using`, it is cleared when its block is left, unless it has ended. */
export type Clearable = Record<DisposeKey, () => void>

/**
 * Compilers fall back on the same registered symbol.
 * @internal
 */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose')
