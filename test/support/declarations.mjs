// Prints as JSON what an editor shows for every name that a user can reach from the built declarations: exports, their
// members, and the members of what they take and return. It is a program, since the compiler's API needs Node.
import { readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { API, SignatureKind, SymbolFlags } from 'typescript/sync'

const root = process.cwd()
/** The compiler writes paths with `/` on Windows too. */
const TYPES = join(root, 'dist/types').replaceAll(sep, '/')
const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => [`inkpaper${path.slice(1)}`, join(root, types.import)])

const api = new API({ cwd: root })
const snapshot = api.createSnapshot({ openProjects: [process.argv[2]] })
const [{ checker, program }] = snapshot.getProjects()

const names = []
const seen = new Set()
const queue = []

/** What a mapped type makes has no declaration. */
const isOurs = ({ declarations }) =>
  declarations.every(({ path }) => path.toLowerCase().startsWith(TYPES.toLowerCase()))

function note(owner, symbol, name = symbol.name) {
  const tags = checker.getJsDocTagsOfSymbol(symbol).map((tag) => tag.name)
  const file = symbol.declarations[0]?.path.slice(TYPES.length + 1)
  names.push({ owner, name, file, text: checker.getDocumentationCommentOfSymbol(symbol), tags })
}

/** `path` is a type expression that leads to `type`. */
function visit(path, type) {
  if (!type || seen.has(type.id)) return
  seen.add(type.id)
  if (type.isUnionType()) return type.getTypes().map((each) => queue.push([path, each]))
  if (!type.isObjectType() && !type.isIntersectionType()) return
  const symbol = type.getSymbol()
  if (checker.isTupleType(type) || (symbol && /^(?:Promise|Array|ReadonlyArray)$/.test(symbol.name))) {
    const inner = symbol?.name === 'Promise' ? `Awaited<${path}>` : `${path}[number]`
    return checker.getTypeArguments(type).map((each) => queue.push([inner, each]))
  }
  if (symbol && !symbol.name.startsWith('__') && !isOurs(symbol)) return
  for (const member of checker.getPropertiesOfType(type)) {
    if (!isOurs(member) || /^(?:prototype$|__[#@]|#)/.test(member.name)) continue
    note(path, member)
    queue.push([`${path}['${member.name}']`, checker.getTypeOfSymbol(member)])
  }
  for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
    const [takes, gives] =
      kind === SignatureKind.Call ? ['Parameters', 'ReturnType'] : ['ConstructorParameters', 'InstanceType']
    for (const signature of checker.getSignaturesOfType(type, kind)) {
      for (const [i, parameter] of signature.getParameters().entries())
        queue.push([`${takes}<${path}>[${i}]`, checker.getTypeOfSymbol(parameter)])
      queue.push([`${gives}<${path}>`, checker.getReturnTypeOfSignature(signature)])
    }
  }
}

for (const [subpath, file] of entries) {
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
    const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const path = `import('${subpath}').${exported.name}`
    note(subpath, symbol, exported.name)
    if (symbol.flags & SymbolFlags.Type) queue.push([path, checker.getDeclaredTypeOfSymbol(symbol)])
    if (symbol.flags & SymbolFlags.Value) queue.push([`typeof ${path}`, checker.getTypeOfSymbol(symbol)])
  }
}
for (const [path, type] of queue) visit(path, type)

api.close()
console.log(JSON.stringify(names))
