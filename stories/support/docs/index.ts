export { Fence, PitfallSource, SourceFile } from './source-file'
export { TakeHome } from './take-home'
