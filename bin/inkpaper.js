#!/usr/bin/env node
// Starts the command. `bun add` from git builds nothing, so there Bun runs the source, even if Node started this file.
const { existsSync } = process.getBuiltinModule('node:fs')

const built = new URL('../dist/cli.js', import.meta.url)
const source = new URL('../src/cli/main.ts', import.meta.url)

function handToBun() {
  const { spawn } = process.getBuiltinModule('node:child_process')
  const child = spawn('bun', process.argv.slice(1), { stdio: 'inherit' })
  // The terminal sends the first two to the child as well.
  for (const signal of ['SIGINT', 'SIGQUIT']) process.on(signal, () => {})
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', ({ message }) => {
    console.error(`inkpaper: this copy is not built, so it needs Bun (${message})`)
    process.exitCode = 1
  })
  child.on('exit', (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
    process.exitCode = status ?? 1
  })
}

if (process.versions.bun) await import(source.href)
else if (existsSync(built)) await import(built.href)
else handToBun()
