import {
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ReactElement,
  type RefObject,
} from 'react';
import { useSize } from '../use-size';
import type { Figure } from './profile-figure';

interface FigureViewProps extends ComponentProps<'div'> {
  readonly label: string;
  readonly draw: (width: number) => Figure;
  /** Receives the figure as last drawn. */
  readonly figureRef?: RefObject<Figure | undefined>;
}

/** Shows a figure at the width that there is room for. */
export function FigureView({ label, draw, figureRef, ...props }: FigureViewProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  useLayoutEffect(() => {
    if (width === 0) return;
    const figure = draw(width);
    // The figure is one image to a screen reader; its numbers are in the text or grid beside it.
    figure.setAttribute('aria-hidden', 'true');
    box.current!.replaceChildren(figure);
    if (figureRef) figureRef.current = figure;
  }, [draw, width, figureRef]);
  return <div ref={box} className="figure" role="img" aria-label={label} {...props} />;
}
