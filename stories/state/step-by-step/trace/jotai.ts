import type { WritableAtom } from 'jotai'
import type { Observer, Wrap } from './observer'
import { brief } from './trace'

type AnyAtom = WritableAtom<unknown, unknown[], unknown>
type CreateAtom = (...args: unknown[]) => AnyAtom

/** Logs each write to an atom, and each time that a derived one is computed. */
function withLog(create: CreateAtom, fallback: string, { log, nameOf }: Observer): CreateAtom {
  return (...definition) => {
    const atom = create(...definition)
    const { read, write } = atom
    const name = (): string => nameOf(atom) ?? fallback
    const isDerived = typeof definition[0] === 'function'
    const holdsValue = !isDerived && definition.length === 1
    atom.read = (...args) => {
      if (isDerived) log('effect', `compute ${name()}`)
      return read.apply(atom, args)
    }
    atom.write = (get, set, ...args) => {
      if (!holdsValue) log('action', `set(${[name(), ...args.map(brief)].join(', ')})`)
      const result = write.call(atom, get, set, ...args)
      if (holdsValue) log('state', `${name()}: ${brief(get(atom))}`)
      return result
    }
    return atom
  }
}

export const wrapJotai: Wrap<{ atom: CreateAtom }> = (real, observer) => ({
  atom: withLog(real.atom, 'atom', observer),
})

export const wrapJotaiUtils: Wrap<{ atomWithRefresh: CreateAtom }> = (real, observer) => ({
  atomWithRefresh: withLog(real.atomWithRefresh, 'atomWithRefresh', observer),
})
