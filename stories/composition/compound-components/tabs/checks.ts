import { expect, screen, waitFor } from 'storybook/test'

/** This tab alone is selected, and its panel alone shows. */
export async function expectSelected(name: string): Promise<void> {
  await waitFor(() =>
    expect(screen.getByRole('tab', { selected: true })).toHaveAccessibleName(name),
  )
  const panel = screen.getByRole('tabpanel')
  await expect(panel).toHaveAccessibleName(name)
  await expect(screen.getByRole('tab', { name })).toHaveAttribute('aria-controls', panel.id)
}
