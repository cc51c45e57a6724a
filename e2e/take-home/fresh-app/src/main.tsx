import { hydrateRoot } from 'react-dom/client'
import 'react-pattern-catalog/styles.css'
import { App } from './app.tsx'

hydrateRoot(document.getElementById('root') ?? document.body, <App />)
