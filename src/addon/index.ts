import { definePreviewAddon, type PreviewAddon } from 'storybook/internal/csf'
import { beforeEach } from './preview'

/** For `addons` in `definePreview`, after `addonMsw()`. */
export default function addonNetwork(): PreviewAddon {
  return definePreviewAddon({ beforeEach })
}
