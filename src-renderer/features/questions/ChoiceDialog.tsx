import type { ReactElement } from 'react';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { ProblemList } from '../../ui/ProblemList';

/** A message, or a question with its choices and Cancel. */
export function ChoiceDialog({ props, answer }: Question<'choice'>): ReactElement {
  const { title, text, problems, choices = [], insist } = props;
  const [first, ...others] = choices;
  return (
    <Dialog
      title={title}
      width={choices.length > 2 ? 680 : undefined}
      onDismiss={insist ? undefined : () => answer()}
      buttons={
        <>
          {first && !insist && <Button onClick={() => answer()}>Cancel</Button>}
          {others.toReversed().map((choice) => (
            <Button key={choice} onClick={() => answer(choice)}>
              {choice}
            </Button>
          ))}
          <Button look="primary" autoFocus onClick={() => answer(first)}>
            {first ?? 'OK'}
          </Button>
        </>
      }
    >
      {text && <p>{text}</p>}
      {problems && <ProblemList problems={problems} />}
    </Dialog>
  );
}
