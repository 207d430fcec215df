/** Finds a font among those that are installed, by the names inside the files. */
import { describeFont, extractFont, type FontDescription, fontOffsets, type ReadAt } from './font-tables.ts'

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')
const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path')

const FONT_FILE = /\.(?:ttf|otf|ttc|otc)$/i
const FC_LIST_TIMEOUT = 5000

interface Installed extends FontDescription {
  path: string
  start: number
}

/** The user's own come first. */
function fontFolders(): string[] {
  const { join } = paths()
  const { env, platform } = process
  const home = process.getBuiltinModule('node:os').homedir()
  if (platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts']
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA ?? join(home, 'AppData/Local')
    return [join(local, 'Microsoft/Windows/Fonts'), join(env.WINDIR ?? 'C:/Windows', 'Fonts')]
  }
  const shared = [...(env.XDG_DATA_DIRS?.split(':').filter(Boolean) ?? []), '/usr/local/share', '/usr/share']
  const data = [env.XDG_DATA_HOME || join(home, '.local/share'), ...shared]
  return [join(home, '.fonts'), ...data.map((folder) => join(folder, 'fonts'))]
}

/** The font files at or below a path. `seen` holds the folders that were read, since links may form a loop. */
function fontFilesAt(path: string, seen: Set<string>): string[] {
  if (FONT_FILE.test(path)) return [path]
  try {
    const folder = fs().realpathSync(path)
    if (seen.has(folder)) return []
    seen.add(folder)
    const names = fs().readdirSync(folder).sort()
    return names.flatMap((name) => fontFilesAt(paths().join(folder, name), seen))
  } catch {
    // It is missing, private, or another kind of file.
    return []
  }
}

function inUsualFolders(): string[] {
  const seen = new Set<string>()
  return fontFolders().flatMap((folder) => fontFilesAt(folder, seen))
}

/** Fontconfig, where there is one, may have been told of other folders. */
function knownToFontconfig(): string[] {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const options = { encoding: 'utf8', timeout: FC_LIST_TIMEOUT, maxBuffer: 1 << 26, env: process.env } as const
  const { stdout } = spawnSync('fc-list', ['--format', '%{file}\\n'], options)
  return [...new Set(stdout?.split('\n'))].filter((path) => FONT_FILE.test(path)).sort()
}

/** What `use` makes of a file, or undefined if that cannot be read. One damaged font must not hide the others. */
function withFile<T>(path: string, use: (read: ReadAt) => T): T | undefined {
  let file: number | undefined
  try {
    const stats = fs().statSync(path)
    if (!stats.isFile()) return undefined
    const opened = fs().openSync(path, 'r')
    file = opened
    return use((offset, length) => {
      if (offset + length > stats.size) throw new RangeError('the font is cut short')
      const bytes = Buffer.alloc(length)
      fs().readSync(opened, bytes, 0, length, offset)
      return bytes
    })
  } catch {
    return undefined
  } finally {
    if (file !== undefined) fs().closeSync(file)
  }
}

const fontsIn = (path: string): Installed[] =>
  withFile(path, (read) =>
    fontOffsets(read).flatMap((start) => {
      const font = describeFont(read, start)
      return font ? { ...font, path, start } : []
    }),
  ) ?? []

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '')

/** Of each of regular, italic, bold and bold italic, the face with the most usual width, and then weight. */
function usualFaces(family: Installed[]): Installed[] {
  const oddness = ({ bold, weight, width }: Installed): number =>
    1000 * Math.abs(width - 5) + Math.abs(weight - (bold ? 700 : 400))
  const sorted = family.toSorted((a, b) => oddness(a) - oddness(b))
  return [0, 1, 2, 3].flatMap((style) => sorted.find(({ bold, italic }) => 2 * +bold + +italic === style) ?? [])
}

/**
 * Gives a function from the name of a family to its files, of at most `limit` bytes each. There are none if it is not
 * installed. Case, spaces and hyphens do not matter. The folders are read once, when they are first needed.
 */
export function fontFinder(limit: number): (family: string) => Uint8Array[] {
  const sources = [inUsualFolders, knownToFontconfig]
  const lists: Installed[][] = []
  return (family) => {
    for (const [i, files] of sources.entries()) {
      lists[i] ??= files().flatMap(fontsIn)
      const faces = usualFaces(lists[i].filter(({ names }) => names.some((name) => bare(name) === bare(family))))
      if (faces.length > 0)
        return faces.flatMap(({ path, start }) => withFile(path, (read) => extractFont(read, start, limit)) ?? [])
    }
    return []
  }
}
