import { errorMessage } from '../../src/lib/error-message'

/** Reads a command's options. A bad one ends the process with its cause and the usage line. */
export function optionsOrExit<Options>(usage: string, read: () => Options): Options {
  try {
    return read()
  } catch (error) {
    console.error(`${errorMessage(error)}\nUsage: ${usage}`)
    process.exit(2)
  }
}

export function wholeNumber(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0.`)
  return Number(text)
}

export function oneOf<T extends string>(flag: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === text)
  if (choice === undefined) throw new Error(`--${flag} takes one of ${choices.join(', ')}.`)
  return choice
}
