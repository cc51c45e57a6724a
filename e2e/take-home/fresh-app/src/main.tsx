import { hydrateRoot } from 'react-dom/client'
import { loadExample } from './examples.tsx'

const root = document.getElementById('root') ?? document.body
hydrateRoot(root, await loadExample(root.dataset.example ?? ''))
// The tests wait for this, as React schedules its work in ordinary tasks too.
requestIdleCallback(() => root.toggleAttribute('data-hydrated'))
