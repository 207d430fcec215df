// Bundles the page on each request and serves it to this machine. Set PORT to choose the port.
import { context } from 'esbuild'

const servedir = 'sample/browser'
const page = await context({
  entryPoints: [`${servedir}/main.ts`],
  outdir: servedir,
  bundle: true,
  format: 'esm',
  write: false,
})
const { port } = await page.serve({ servedir, host: '127.0.0.1', port: Number(process.env.PORT ?? 8000) })
console.log(`Open http://127.0.0.1:${port}/ and press Ctrl+C here when you are done.`)
