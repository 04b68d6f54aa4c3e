import { LADDERS } from '../model/ladders';
import type { Mapping } from '../samples/mapping/mapping';
import { exampleStudy } from './example-study';
import { abifFile, ladderPeaks, simulatedTags } from './simulated-trace';

/** The species in the example's two samples that come as raw traces. */
const COMMUNITIES = [
  [1, 5],
  [3, 7, 8],
];

/** Four simulated runs of the example study, with the mapping that makes two samples of them. */
export function exampleTraces(): {
  files: { name: string; bytes: Uint8Array }[];
  mapping: Mapping;
} {
  const { set, samples } = exampleStudy();
  const ladder = ladderPeaks(LADDERS.find(({ name }) => name === 'GS600 LIZ')!);
  const runs = COMMUNITIES.flatMap((species, at) =>
    ['HinfI', 'TaqI'].map((enzyme, digest) => {
      const sample = `simulated-soil-${samples.length + at + 1}`;
      const dye = (primer: number): [number, number][] =>
        species.map((unit, place) => [
          set.units[unit]!.fragments[digest * 2 + primer]![0]! + 0.2,
          5200 - 1500 * place - 400 * primer,
        ]);
      const bytes = abifFile(
        simulatedTags({
          peaks: [dye(0), dye(1), [], [], ladder],
          well: `${'AB'[digest]}${at + 1}`,
          seed: at * 2 + digest,
        }),
      );
      return { run: `${sample}_${enzyme}.fsa`, enzyme, sample, bytes };
    }),
  );
  const template = { rows: runs.map(({ run, enzyme, sample }) => ({ run, enzyme, sample })) };
  return {
    files: runs.map(({ run, bytes }) => ({ name: run, bytes })),
    mapping: {
      by: 'template',
      batch: 'example',
      template,
      dyes: [
        { dye: 'B', primer: 'ITS1F' },
        { dye: 'G', primer: 'ITS4' },
      ],
    },
  };
}
