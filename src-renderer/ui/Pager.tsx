import { withThousandsSeparators } from '@core/model/phrases';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from './Button';

/** How many columns of a wide grid are shown at once. */
export const PER_PAGE = 200;

interface PagerProps {
  readonly what: string;
  readonly total: number;
  readonly from: number;
  readonly onChange: (from: number) => void;
}

/** Previous and Next for the columns of a wide grid; nothing where they fit on one page. */
export function Pager({ what, total, from, onChange }: PagerProps): ReactElement | null {
  const to = Math.min(from + PER_PAGE, total);
  if (total <= PER_PAGE) return null;
  return (
    <>
      <Button
        look="quiet"
        icon={ChevronLeft}
        aria-label={`Previous ${what.toLowerCase()}`}
        disabled={from === 0}
        onClick={() => onChange(from - PER_PAGE)}
      />
      {what} {withThousandsSeparators(from + 1)}–{withThousandsSeparators(to)} of{' '}
      {withThousandsSeparators(total)}
      <Button
        look="quiet"
        icon={ChevronRight}
        aria-label={`Next ${what.toLowerCase()}`}
        disabled={to === total}
        onClick={() => onChange(to)}
      />
      <span className="divider" />
    </>
  );
}
