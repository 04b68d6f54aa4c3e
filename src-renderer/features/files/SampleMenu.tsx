import type { Study } from '@core/model/study';
import type { ValueSetName } from '@core/model/value-set';
import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { app } from '../../shell/app';
import { MenuButton } from '../../ui/MenuButton';
import { sampleProfile } from '../../ui/figures/sample-figures';
import { figureItems, savePdf, type Draw } from '../../ui/figures/save-figures';

interface SampleMenuProps {
  readonly study: Study;
  readonly sample: number;
  readonly valueSets: readonly ValueSetName[];
}

/** What can be made of the sample in view: a unit, or figures. */
export function SampleMenu({ study, sample, valueSets }: SampleMenuProps): ReactElement {
  const profileOf =
    (at: number): Draw =>
    (width) =>
      sampleProfile(study, at, valueSets, width);
  const items = [
    {
      label: 'Add as a reference unit…',
      action: () => app.commands.run('reference.addSample', 'main'),
    },
    ...figureItems('the profile', study.samples[sample]!.name, profileOf(sample)),
    {
      label: 'Save all samples’ profiles as PDF…',
      action: () => savePdf('profiles.pdf', range(study.samples.length).map(profileOf)),
    },
  ];
  return <MenuButton items={items}>Sample</MenuButton>;
}
