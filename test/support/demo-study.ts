import { loadReference } from '../../src-main/cli/load-reference';
import { loadSamples } from '../../src-main/cli/load-samples';
import { Session } from '../../src-main/cli/session';
import { demo, DEMO } from './corpus';

/** The demo's samples and knowns. */
export async function demoStudy() {
  const session = new Session({ out() {}, error() {} });
  const reference = await loadReference(session, demo('knowns_data.csv'));
  const dye = [
    ['B', 'ITS1F'],
    ['G', 'ITS4'],
    ['Y', 'ITS4'],
  ].map(([dye, primer]) => ({ dye, primer }));
  return {
    set: reference.set,
    study: (await loadSamples(session, [DEMO[0]], { dye }, reference)).study,
  };
}
