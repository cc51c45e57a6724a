export default {
  // With globals, Testing Library has React warn of updates outside `act`.
  test: { globals: true, testTimeout: 60_000 },
}
