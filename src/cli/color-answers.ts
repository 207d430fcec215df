/** While a person records, their own terminal would tell the program its colours, which are not those of the picture. */
import type { Token } from '../core/ansi/token.ts'
import { Tokenizer } from '../core/ansi/tokenizer.ts'
import type { Colors } from '../media/emulator/colors.ts'
import { Emulator } from '../media/emulator/emulator.ts'

const isAboutColors = ({ kind, name }: Token): boolean => kind === 'osc' && /^(?:4|1[012]|104|11[012])$/.test(name)

/** Gives a filter for output, which takes out questions about colours and answers them from a theme. */
export function answeringColors(theme: Colors, answer: (input: string) => void): (output: string) => string {
  const tokenizer = new Tokenizer(Infinity)
  const emulator = new Emulator(2, 1, { theme })
  emulator.onAnswer(answer)
  return (output) => {
    let passed = ''
    tokenizer.write(output, (token) => {
      if (isAboutColors(token)) emulator.write(token.text)
      if (!isAboutColors(token) || !token.params.includes('?')) passed += token.text
    })
    return passed
  }
}
