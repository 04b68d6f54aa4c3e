import { BY_FILE, correctionsFor } from '@core/analyses/drift/estimate-drift';
import { compare } from '@core/matching/compare';
import {
  DEFAULT_MATCH_SETTINGS,
  matchSettingsOf,
  RULES,
  settingsInUse,
  type MatchSettings,
} from '@core/matching/match-settings';
import { METHODS } from '@core/model/distance-methods';
import { baseName } from '@core/model/paths';
import { listed, quoted } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { provenanceOf } from '@core/outputs/results/result-settings';
import { corrected } from '@core/samples/steps/drift-correction';
import { Option, type Command } from 'commander';
import { boundsText, countOrAll, methodName, positiveNumber, wholeNumber } from '../flag-values';
import { withInputFlags, type InputFlags } from '../input-flags';
import { loadReference } from '../load-reference';
import { loadSamples } from '../load-samples';
import { printResult, withResultFlags, type ResultFlags } from '../print-result';
import type { Session } from '../session';
import { findDrift } from './drift';

interface CompareFlags extends InputFlags, MatchSettings, ResultFlags {
  readonly reference: string;
  readonly bounds?: string;
  readonly correctDrift?: boolean;
  readonly driftBy?: string;
}

function idleFlags(command: Command, flags: CompareFlags): Problem[] {
  const used = [
    ...Object.keys(settingsInUse(flags)),
    ...(flags.rule === 'tramp' ? [] : ['bounds']),
  ];
  const idle = command.options.filter((option) => {
    const name = option.attributeName();
    return (
      (name in DEFAULT_MATCH_SETTINGS || name === 'bounds') &&
      !used.includes(name) &&
      command.getOptionValueSource(name) === 'cli'
    );
  });
  const what = `The ${flags.rule} rule does not use ${listed(idle.map(({ long }) => long!))}.`;
  return idle.length > 0
    ? [{ code: 'idle-flag', severity: 'warning', what, fix: 'Choose the rule with --rule.' }]
    : [];
}

/** Adds `fragmatic compare`. */
export function addCompare(program: Command, session: Session): void {
  const defaults = DEFAULT_MATCH_SETTINGS;
  withResultFlags(withInputFlags(program.command('compare')))
    .description('compare samples with a reference set')
    .requiredOption('--reference <SET>', 'the reference set')
    .optionsGroup('Matching:')
    .addOption(
      new Option('--rule <rule>', 'the matching rule').choices(RULES).default(defaults.rule),
    )
    .option('--bounds <TEXT>', 'error bounds in place of the set’s default ones', boundsText)
    .option(
      '--weight <W>',
      'fragmatch: the weight of a fully matched value set',
      positiveNumber,
      defaults.weight,
    )
    .option('--partials <N>', 'how many partial matches to list', wholeNumber(0), defaults.partials)
    .option(
      '--accept-error <E>',
      'tramp: the error that a match stays below',
      positiveNumber,
      defaults.acceptError,
    )
    .option(
      '--min-comb <N|all>',
      'tramp: the value sets that a pair must share',
      countOrAll,
      defaults.minComb,
    )
    .option('--method <method>', `tramp: ${METHODS.join(', ')}`, methodName, defaults.method)
    .option(
      '--min-loci <N>',
      'identity: the loci that a pair must share (default: 5, or all where there are fewer)',
      wholeNumber(1),
    )
    .option(
      '--max-differences <N>',
      'identity: the loci that may differ in a partial match',
      wholeNumber(0),
      defaults.maxDifferences,
    )
    .option('--correct-drift', 'estimate the size offset, and take it off first')
    .option('--drift-by <COLUMN>', `the same for each value of an info column, or each ${BY_FILE}`)
    .action(async (paths: string[], flags: CompareFlags, command: Command) => {
      session.report(idleFlags(command, flags));
      const stored = await loadReference(session, flags.reference);
      const set = { ...stored, defaultBounds: flags.bounds ?? stored.defaultBounds };
      const loaded = await loadSamples(session, paths, flags, set);
      const corrections =
        (flags.correctDrift ?? flags.driftBy)
          ? correctionsFor(loaded.study, findDrift(session, loaded.study, set, flags.driftBy))
          : [];
      for (const { batch, offset } of corrections)
        session.say(`Corrected a drift of ${offset} bp in ${quoted(batch)}.`);
      const options = { ...loaded.options, corrections };
      const provenance = provenanceOf(baseName(flags.reference), options);
      const comparison = session.need(
        compare({
          study: corrected(loaded.study, corrections),
          set,
          settings: matchSettingsOf({ ...defaults, ...flags }),
          time: Date.now(),
          provenance,
        }),
      );
      session.report(comparison.problems);
      await printResult(
        session,
        { ...comparison, problems: [...comparison.problems, ...loaded.problems] },
        flags,
        { ...loaded, sources: loaded.files, options },
      );
    });
}
