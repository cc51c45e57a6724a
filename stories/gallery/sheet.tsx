import { Suspense, use, type ReactNode } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Stack } from '#stories/support/demo/layout'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import { SPECIMENS } from '../foundations/specimens'
import { SECTIONS, type GalleryComponent } from './components'
import styles from './gallery.module.css'
import { InlineStory } from './inline-story'
import { OPEN_DIALOGS, OPEN_MENUS } from './open-overlays'
import { forgetStories, loadStories, statesOf } from './story-index'
import { TEXT_FIELDS } from './text-fields'
import { Tile } from './tile'

/** The states that are not stories, by page and caption. */
const EXTRA_STATES: Record<string, Record<string, ReactNode>> = {
  foundations: SPECIMENS,
  'composition-portals-dialog': OPEN_DIALOGS,
  'composition-compound-components-menu': OPEN_MENUS,
  'composition-forward-ref-text-field': TEXT_FIELDS,
}

function States({ component }: { component: GalleryComponent }): ReactNode {
  const stories = statesOf(component, use(loadStories()))
  return (
    <>
      {Object.entries(EXTRA_STATES[component.page] ?? {}).map(([name, state]) => (
        <Tile key={name} caption={name}>
          <Stack data-specimen className={styles.specimen}>
            {state}
          </Stack>
        </Tile>
      ))}
      {stories.map(({ id, name }) => (
        <Tile
          key={id}
          caption={
            <CatalogLink to={`/story/${id}`}>
              {id.endsWith('--hands-on') ? 'Default' : name}
            </CatalogLink>
          }
        >
          <InlineStory id={id} />
        </Tile>
      ))}
    </>
  )
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  const retry = (
    <Button size="sm" onClick={resetErrorBoundary}>
      Try again
    </Button>
  )
  return (
    <Notice tone="danger" action={retry}>
      {errorMessage(error)}
    </Notice>
  )
}

/** The components of one section, each in all its states. */
export function Sheet({ section }: { section: keyof typeof SECTIONS }): ReactNode {
  const components: GalleryComponent[] = SECTIONS[section]
  return (
    <div className={`sb-unstyled ${styles.sheet}`}>
      <ErrorBoundary FallbackComponent={Failure} onReset={forgetStories}>
        {components.map((component) => (
          <section key={component.page}>
            <h3>
              <CatalogLink to={`/docs/${component.page}--docs`}>{component.name}</CatalogLink>
            </h3>
            <div data-wide={component.wide} className={styles.tiles}>
              <Suspense>
                <States component={component} />
              </Suspense>
            </div>
          </section>
        ))}
      </ErrorBoundary>
    </div>
  )
}
