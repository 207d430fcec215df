// Prints how many milliseconds it takes to import one package.
const start = performance.now()
await import(process.argv[2])
console.log(String(performance.now() - start))
