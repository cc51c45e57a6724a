import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { HEIGHT, WIDTH } from '#bench/effects/fractal/fractal'
import styles from './picture.module.css'

function Canvas({ image, label }: { image: ImageData; label: string }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  useLayoutEffect(() => canvas.current?.getContext('2d')?.putImageData(image, 0, 0), [image])
  return <canvas ref={canvas} role="img" aria-label={label} width={WIDTH} height={HEIGHT} />
}

interface PictureProps {
  image: ImageData | undefined
  label: string
  /** Shown in its place while there is no image. */
  children: ReactNode
}

export function Picture({ image, label, children }: PictureProps): ReactNode {
  return (
    <div className={styles.picture} style={{ aspectRatio: WIDTH / HEIGHT }}>
      {image ? <Canvas image={image} label={label} /> : <div>{children}</div>}
    </div>
  )
}
