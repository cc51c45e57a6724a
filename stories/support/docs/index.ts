export { Example } from '../example/example'
export { Fence, PitfallSource, SourceFile } from './source-file'
export { TakeHome } from './take-home'
export { Tests } from './tests'
