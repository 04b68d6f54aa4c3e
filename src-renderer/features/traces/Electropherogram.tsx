import type { Spot } from '@core/model/sizing';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import type uPlot from 'uplot';
import { useSize } from '../../ui/use-size';
import { tracePlot, type Overlay } from './trace-plot';

interface ElectropherogramProps extends Overlay {
  readonly signals: readonly Int32Array[];
  /** The stretch in view, in scans; by default the ladder's. */
  readonly view?: readonly [number, number];
  readonly onView: (view?: [number, number]) => void;
  readonly onPick: (spot: Spot) => void;
}

const NEAR = 10;

/** The called peak nearest to a click, else the place on the signal that passes nearest. */
function spotAt(plot: uPlot, { run, hidden }: Overlay, x: number, y: number): Spot | undefined {
  const away = ({ dye, scan }: Spot): number =>
    Math.hypot(
      plot.valToPos(plot.data[0][scan]!, 'x') - x,
      (plot.valToPos(plot.data[run.dyes.indexOf(dye) + 1]![scan]!, 'y') - y) / 8,
    );
  const nearest = (spots: readonly Spot[]): Spot | undefined =>
    spots.filter(({ dye }) => !hidden.includes(dye)).sort((a, b) => away(a) - away(b))[0];
  const peak = nearest(run.peaks);
  return peak && away(peak) <= NEAR
    ? peak
    : nearest(run.dyes.map((dye) => ({ dye, scan: plot.posToIdx(x) })));
}

/** A run's signals with its peaks. A click picks, a drag zooms, and a double click zooms out. */
export function Electropherogram(props: ElectropherogramProps): ReactElement {
  const { signals, run, hidden, windows, picked, view } = props;
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const latest = useRef(props);
  const { width, height } = useSize(box);
  useLayoutEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const made = (plot.current = tracePlot(box.current!, signals, () => latest.current));
    made.hooks.setSelect = [
      ({ select }) =>
        select.width > 0 &&
        latest.current.onView([
          made.posToIdx(select.left),
          made.posToIdx(select.left + select.width),
        ]),
    ];
    made.over.addEventListener('dblclick', () => latest.current.onView());
    made.over.addEventListener('click', ({ offsetX, offsetY }) => {
      const spot = spotAt(made, latest.current, offsetX, offsetY);
      if (spot) latest.current.onPick(spot);
    });
    const theme = matchMedia('(prefers-color-scheme: dark)');
    theme.onchange = () => made.redraw();
    return () => {
      theme.onchange = null;
      made.destroy();
    };
  }, [signals, run]);

  useEffect(() => {
    const shown = plot.current!;
    const xs = shown.data[0];
    // Below 50 bp the primers tower over everything, and would flatten the rest.
    const points = run.ladder?.points.filter(({ size }) => size >= 50) ?? [];
    const [from, to] =
      view ??
      (points.length > 1 ? [points[0]!.scan - 20, points.at(-1)!.scan + 100] : [0, xs.length]);
    shown.batch(() => {
      if (width > 0) shown.setSize({ width, height });
      run.dyes.forEach((dye, at) => shown.setSeries(at + 1, { show: !hidden.includes(dye) }));
      shown.setScale('x', {
        min: xs[Math.max(0, from)]!,
        max: xs[Math.min(xs.length - 1, Math.max(to, from + 10))]!,
      });
    });
  }, [signals, run, hidden, windows, picked, view, width, height]);

  return (
    <div
      ref={box}
      className="trace-plot"
      role="img"
      aria-label="Electropherogram"
      title="Click a peak to pick it. Drag to zoom, and double-click to zoom out."
    />
  );
}
