import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks'
import {
  useLayoutEffect,
  useSyncExternalStore,
  type PropsWithChildren,
  type ReactNode,
} from 'react'
import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { Contents } from './contents'
import { PageTools } from './page-tools'
import { themeFor } from './themes'
import { useScrollToHash } from './use-scroll-to-hash'

interface GlobalsUpdate {
  userGlobals: { theme?: string }
}

/** Makes docs pages follow the toolbar's theme, also those without a story. */
export default function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactNode {
  const { channel } = props.context
  const theme = useSyncExternalStore(
    (onChange) => {
      channel.on(GLOBALS_UPDATED, onChange)
      return () => channel.off(GLOBALS_UPDATED, onChange)
    },
    () => (channel.last(GLOBALS_UPDATED) as [GlobalsUpdate] | undefined)?.[0].userGlobals.theme,
  )

  useLayoutEffect(() => {
    document.documentElement.dataset.rpcTheme = theme ?? 'light'
  }, [theme])
  useScrollToHash()

  return (
    <DocsContainer {...props} theme={themeFor(theme)}>
      <PageTools />
      <Contents />
      {props.children}
    </DocsContainer>
  )
}
