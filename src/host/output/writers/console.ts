/** Hooks the console of Bun or Deno, which goes through no stream. */

import { type Method, patch } from '../../process/patch.ts'
import { ON_DENO } from '../../process/runtime.ts'
import { routeCall } from '../descriptors.ts'
import type { Descriptor } from '../route.ts'

/** The methods that print, and where. */
const METHODS: Record<Descriptor, string> = {
  1: 'log info debug dir dirxml table trace count group groupCollapsed clear write',
  2: 'error warn assert timeLog timeEnd',
}

/** These print a count or a time that only the runtime's own console knows. */
const STATEFUL = ['count', 'timeLog', 'timeEnd']

/** What a call would print, as Node's console would have it. */
function format(name: string, args: unknown[]): string {
  let text = ''
  const write = (more: string): void => {
    text += more
  }
  const { Console } = process.getBuiltinModule('node:console')
  const standIn = new Console({ stdout: { write } as NodeJS.WriteStream, ignoreErrors: false })
  Reflect.apply(Reflect.get(standIn, name), standIn, args)
  return text
}

function hookMethod(fd: Descriptor, name: string): () => void {
  const method: Method | undefined = console[name as 'log']
  // A method of the program's may print something else, or nothing.
  const isRuntimes = method?.name === name && (ON_DENO || `${method}`.includes('[native code]'))
  const isLog = isRuntimes && STATEFUL.includes(name)
  const isKnown = isRuntimes && !isLog && name !== 'clear'
  const isGroup = name.startsWith('group')
  return patch(console, name, (original, args) => {
    if (name === 'assert' ? args[0] : isGroup && args.length === 0) return original(...args)
    // Only the runtime knows how it formats values. The strings among them are enough to follow the colours.
    let strings = ''
    for (const arg of args) if (typeof arg === 'string') strings += arg
    const exact = name === 'write' && args.every((arg) => typeof arg === 'string')
    const withhold = (): string | Buffer =>
      name === 'write' ? Buffer.concat(args.map((arg) => Buffer.from(arg as string))) : format(name, args)
    const data = exact ? strings : `${strings}\n`
    return routeCall({ fd, data, exact, withhold: isKnown ? withhold : undefined, isLog }, () => original(...args))
  })
}

export const hookConsole = (fd: Descriptor): (() => void)[] =>
  METHODS[fd].split(' ').map((name) => hookMethod(fd, name))
