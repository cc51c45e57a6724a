import { useState, type ReactNode } from 'react'
import { Field, TextField, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import { Select } from '#src/ui/input'
import { changeBrand, useBrand } from '#stories/support/brand/brand-store'
import {
  DENSITIES,
  MAX_RADIUS,
  parseAccent,
  parseBrand,
  parseFont,
} from '#stories/support/brand/parse-brand'
import styles from './brand.module.css'

const FONTS = { Inter: 'Inter', 'system-ui': 'System', serif: 'Serif', monospace: 'Monospace' }

interface ParsedFieldProps extends Pick<TextFieldProps, 'label' | 'hint' | 'error'> {
  value: string
  parse: (text: string) => string | undefined
  onValid: (value: string) => void
}

/** Applies valid text as it is typed. Invalid text stays, and gets its error when focus leaves. */
function ParsedField({ value, parse, onValid, error, ...props }: ParsedFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; value: string; blurred?: boolean }>()
  // Another control, such as the colour picker, has changed the value since.
  if (draft && draft.value !== value) setDraft(undefined)

  function handleChange(text: string): void {
    const parsed = parse(text)
    setDraft({ text, value: parsed ?? value })
    if (parsed) onValid(parsed)
  }

  return (
    <TextField
      {...props}
      spellCheck={false}
      autoComplete="off"
      value={draft?.text ?? value}
      error={draft?.blurred && error}
      onChange={({ target }) => handleChange(target.value)}
      onBlur={() => setDraft(draft && !parse(draft.text) ? { ...draft, blurred: true } : undefined)}
    />
  )
}

function FontControl({ font }: { font: string }): ReactNode {
  const [choseOther, setChoseOther] = useState(false)
  const isOther = choseOther || !Object.hasOwn(FONTS, font)

  function choose(value: string): void {
    setChoseOther(value === '')
    if (value) changeBrand({ font: value })
  }

  return (
    <div className={styles.font}>
      <Field label="Font">
        {(control) => (
          <Select
            {...control}
            value={isOther ? '' : font}
            onChange={({ target }) => choose(target.value)}
          >
            {Object.entries(FONTS).map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
            <option value="">Another font…</option>
          </Select>
        )}
      </Field>
      {isOther && (
        <ParsedField
          label="Name of an installed font"
          error="Start with a letter, and use only A to Z, digits, spaces and hyphens."
          value={font}
          parse={parseFont}
          onValid={(name) => {
            setChoseOther(true)
            changeBrand({ font: name })
          }}
        />
      )}
    </div>
  )
}

export function BrandControls(): ReactNode {
  const { accent, radius, font, density } = useBrand()
  return (
    <div className={styles.controls}>
      <div className={styles.accent}>
        <ParsedField
          label="Accent"
          error="Enter a hex colour, such as #0a6b5c."
          value={accent}
          parse={parseAccent}
          onValid={(value) => changeBrand({ accent: value })}
        />
        <input
          type="color"
          aria-label="Colour picker"
          value={accent}
          onChange={({ target }) => changeBrand({ accent: target.value })}
        />
      </div>
      <Field
        label={
          <>
            Radius{' '}
            <span aria-hidden className={styles.value}>
              {radius} px
            </span>
          </>
        }
      >
        {(control) => (
          <input
            {...control}
            type="range"
            max={MAX_RADIUS}
            value={radius}
            aria-valuetext={`${radius} pixels`}
            className={styles.slider}
            onChange={({ target }) => changeBrand({ radius: target.valueAsNumber })}
          />
        )}
      </Field>
      <FontControl font={font} />
      <Field label="Density">
        {(control) => (
          <Select
            {...control}
            value={density}
            onChange={({ target }) =>
              changeBrand({ density: parseBrand({ density: target.value }).density })
            }
          >
            {DENSITIES.map((value) => (
              <option key={value} value={value}>
                {value.charAt(0).toUpperCase() + value.slice(1)}
              </option>
            ))}
          </Select>
        )}
      </Field>
    </div>
  )
}
