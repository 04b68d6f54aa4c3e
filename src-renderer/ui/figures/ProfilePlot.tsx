import { useCallback, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { Button } from '../Button';
import { FigureView } from './FigureView';
import { profileFigure, type Figure, type Strip, type StripPeak } from './profile-figure';

interface ProfilePlotProps {
  readonly label: string;
  readonly strips: readonly Strip[];
  readonly picked: readonly number[];
  readonly onPick: (peak: StripPeak, strip: number) => void;
}

/** How near, in pixels, a click must be to a peak; and how far a drag must go to zoom. */
const NEAR = 8;

/** A sample's profile in which a click picks a peak and a drag zooms. */
export function ProfilePlot({ label, strips, picked, onPick }: ProfilePlotProps): ReactElement {
  const figure = useRef<Figure>(undefined);
  const [span, setSpan] = useState<[number, number]>();
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const stripHeight = Math.max(36, Math.min(110, 216 / strips.length));
  const draw = useCallback(
    (width: number) => profileFigure(strips, { width, stripHeight, span, picked }),
    [strips, stripHeight, span, picked],
  );
  const placeOf = (event: PointerEvent): [number, number] => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const onPointerUp = (event: PointerEvent): void => {
    setDrag(undefined);
    if (!drag || !figure.current) return;
    const [x, y] = placeOf(event);
    const sizeAt = (pixel: number): number => figure.current!.scale('x')!.invert!(pixel) as number;
    if (Math.abs(x - drag.from) > NEAR) {
      const from = Math.max(0, sizeAt(Math.min(x, drag.from)));
      return setSpan([from, Math.max(from + 2, sizeAt(Math.max(x, drag.from)))]);
    }
    const strip = Math.floor(figure.current.scale('y')!.invert!(y) as number);
    const away = ({ size }: StripPeak): number => Math.abs(size - sizeAt(x));
    const [nearest] = (strips[strip]?.peaks ?? []).toSorted((a, b) => away(a) - away(b));
    if (nearest && away(nearest) <= sizeAt(x + NEAR) - sizeAt(x)) onPick(nearest, strip);
  };
  return (
    <div style={{ position: 'relative', cursor: 'crosshair' }}>
      <FigureView
        label={label}
        title="Click a peak to pick it. Drag to zoom, and double-click to zoom out."
        draw={draw}
        figureRef={figure}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrag({ from: placeOf(event)[0], to: placeOf(event)[0] });
        }}
        onPointerMove={(event) => drag && setDrag({ ...drag, to: placeOf(event)[0] })}
        onPointerUp={onPointerUp}
        onDoubleClick={() => setSpan(undefined)}
      />
      {drag && (
        <div
          style={{
            position: 'absolute',
            insetBlock: '6px 32px',
            left: Math.min(drag.from, drag.to),
            width: Math.abs(drag.to - drag.from),
            background: 'rgba(var(--accent-rgb), 0.18)',
            pointerEvents: 'none',
          }}
        />
      )}
      {span && (
        <Button
          look="small"
          style={{ position: 'absolute', left: 10, bottom: 6 }}
          onClick={() => setSpan(undefined)}
        >
          Zoom out
        </Button>
      )}
    </div>
  );
}
