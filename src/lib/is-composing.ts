/** Whether this key belongs to an input method, such as the Enter that confirms a Japanese word. */
export function isComposing({ nativeEvent }: { nativeEvent: KeyboardEvent }): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends the composition before the key event, and only this key code marks it
  return nativeEvent.isComposing || nativeEvent.keyCode === 229
}
