export { mergeRefs, useMergedRefs } from './merge-refs'
