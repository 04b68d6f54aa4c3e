import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Direction } from '../workspace/undo-history';
import { Button } from './Button';

interface UndoButtonsProps {
  readonly canGo: (direction: Direction) => boolean;
  readonly onGo: (direction: Direction) => void;
}

export function UndoButtons({ canGo, onGo }: UndoButtonsProps): ReactElement {
  return (
    <>
      <Button
        look="quiet"
        icon={Undo2}
        aria-label="Undo"
        disabled={!canGo('undo')}
        onClick={() => onGo('undo')}
      />
      <Button
        look="quiet"
        icon={Redo2}
        aria-label="Redo"
        disabled={!canGo('redo')}
        onClick={() => onGo('redo')}
      />
    </>
  );
}
