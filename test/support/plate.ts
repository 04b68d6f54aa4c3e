import { tsv } from './builders';

/** A simulated plate: two samples, each cut by two enzymes. */
export const PLATE = tsv(
  ['Dye/Sample Peak', 'Sample File Name', 'Size', 'Height', 'Note'],
  ...['s1_BsuRI', 's1_TaqI', 's2_BsuRI', 's2_TaqI'].flatMap((run, at) => [
    ['"B,1"', `${run}.fsa`, 100 + at, 900, `n${at}`],
    ['"G,1"', `${run}.fsa`, 200 + at, 80, ''],
  ]),
);

export const TEMPLATE =
  'sample.file.name,enzyme,sample.index\ns1_BsuRI.fsa,BsuRI,1\ns1_TaqI.fsa,TaqI,1\ns2_BsuRI.fsa,BsuRI,2\ns2_TaqI.fsa,TaqI,2\n';

/** A TRAMPR pair of one known, which is in the first sample. */
export const KNOWNS = {
  'k_info.csv': 'knowns.pk,species\n7,Alpha\n',
  'k_data.csv':
    'knowns.fk,primer,enzyme,size\n7,ITS1F,BsuRI,100\n7,ITS1F,TaqI,101\n7,ITS4,BsuRI,200\n7,ITS4,TaqI,201\n',
};

/** The command line's flags for the plate's two dyes. */
export const DYE_FLAGS = ['--dye', 'B=ITS1F', '--dye', 'G=ITS4'];
