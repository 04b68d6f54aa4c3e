import type { History } from '@core/project/history';
import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from './Button';

interface UndoButtonsProps {
  readonly history: History<unknown>;
  readonly travel: (direction: 'undo' | 'redo') => void;
}

export function UndoButtons({ history: { past, future }, travel }: UndoButtonsProps): ReactElement {
  return (
    <>
      <Button
        look="quiet"
        icon={Undo2}
        aria-label="Undo"
        disabled={past.length === 0}
        onClick={() => travel('undo')}
      />
      <Button
        look="quiet"
        icon={Redo2}
        aria-label="Redo"
        disabled={future.length === 0}
        onClick={() => travel('redo')}
      />
    </>
  );
}
