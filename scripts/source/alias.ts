import path from 'node:path'

export const PACKAGE_NAME = 'react-pattern-catalog'

/** For Vite: the package's public name leads to its source, as `paths` in tsconfig.json has it. */
export const alias = { [PACKAGE_NAME]: path.resolve(import.meta.dirname, '../../src') }
