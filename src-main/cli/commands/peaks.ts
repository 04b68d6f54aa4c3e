import { peakRows } from '@core/outputs/samples/peak-rows';
import type { Command } from 'commander';
import { withInputFlags, type InputFlags } from '../input-flags';
import { loadPeaks } from '../load-samples';
import type { Session } from '../session';

/** Adds `fragmatic peaks`. */
export function addPeaks(program: Command, session: Session): void {
  withInputFlags(program.command('peaks'))
    .description('list every sized peak that is not set aside')
    .option('-o, --output <FILE>', 'write to a file instead of standard output')
    .action(async (paths: string[], flags: InputFlags) => {
      const loaded = await loadPeaks(session, paths, flags);
      await session.printTable(
        { Peaks: peakRows(loaded.sources, loaded, loaded.unmapped) },
        flags.output,
      );
    });
}
