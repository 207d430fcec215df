/** Huffman codes, in the canonical form that deflate uses (RFC 1951, 3.2.2). */

export interface PrefixCode {
  /** For each symbol, how many bits it takes. One that never occurs has none. */
  readonly lengths: Uint8Array
  /** Those bits, the first of them lowest. */
  readonly codes: Uint16Array
}

/** The depth of each leaf in Huffman's tree, for weights in rising order. */
function depthsOf(leaves: readonly number[]): number[] {
  // Branches are made in rising order too, so the lightest node is always at the head of one of two queues.
  const weights = [...leaves]
  const parents: number[] = []
  let leaf = 0
  let branch = leaves.length
  const takeLightest = (): number => {
    const isLeaf = leaf < leaves.length && (branch === weights.length || weights[leaf] <= weights[branch])
    const node = isLeaf ? leaf++ : branch++
    parents[node] = weights.length
    return weights[node]
  }
  for (let joins = 1; joins < leaves.length; joins++) weights.push(takeLightest() + takeLightest())

  const depths = weights.map(() => 0)
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1
  return depths.slice(0, leaves.length)
}

function reversed(bits: number, length: number): number {
  let result = 0
  for (let i = 0; i < length; i++) result = (result << 1) | ((bits >> i) & 1)
  return result
}

/** A short code for symbols that occur `counts` times, in which none takes more than `longest` bits. */
export function prefixCode(counts: Int32Array, longest: number): PrefixCode {
  const symbols: number[] = []
  for (let symbol = 0; symbol < counts.length; symbol++) if (counts[symbol] > 0) symbols.push(symbol)
  // A tree needs two leaves.
  for (let spare = 0; symbols.length < 2; spare++) if (counts[spare] === 0) symbols.push(spare)
  symbols.sort((a, b) => counts[a] - counts[b] || a - b)

  let weights = symbols.map((symbol) => counts[symbol])
  let depths = depthsOf(weights)
  while (Math.max(...depths) > longest) {
    // Weights that are more alike make a flatter tree.
    weights = weights.map((weight) => (weight >> 1) + 1)
    depths = depthsOf(weights)
  }

  const lengths = new Uint8Array(counts.length)
  /** For each length, the next code that is free. */
  const next = new Int32Array(longest + 1)
  symbols.forEach((symbol, i) => {
    lengths[symbol] = depths[i]
    for (let longer = depths[i] + 1; longer <= longest; longer++) next[longer] += 1 << (longer - depths[i])
  })
  const codes = new Uint16Array(counts.length)
  for (let symbol = 0; symbol < counts.length; symbol++)
    codes[symbol] = reversed(next[lengths[symbol]]++, lengths[symbol])
  return { lengths, codes }
}
