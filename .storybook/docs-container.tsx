import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks'
import { useLayoutEffect, type PropsWithChildren, type ReactNode } from 'react'
import { useToolbar } from '#stories/support/brand/use-toolbar'
import { Contents } from './docs-page/contents'
import { PageTools } from './docs-page/page-tools'
import { themeFor } from './themes'
import { useScrollToHash } from './docs-page/use-scroll-to-hash'

/** Makes docs pages follow the toolbar's theme, also those without a story. */
export default function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactNode {
  const theme = useToolbar('theme')

  useLayoutEffect(() => {
    document.documentElement.dataset.rpcTheme = theme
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
