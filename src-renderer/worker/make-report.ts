import { inChunks } from '@core/formats/text/delimited-writer';
import type { Comparison } from '@core/matching/comparison';
import { ok, type Outcome } from '@core/model/problem';
import { htmlReport, type ReportInputs } from '@core/outputs/results/html-report';
import { buildStudy, type StudyOptions } from '@core/samples/build-study';

async function sha256(content: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await content.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A result's report. Each input comes with its content, or with a checksum that is already known. */
export async function makeReport(
  comparison: Comparison,
  sources: ReportInputs['sources'],
  options: StudyOptions,
  inputs: readonly (readonly [string, Blob | string])[],
  version: string,
): Promise<Outcome<Uint8Array>> {
  const checksums: [string, string][] = [];
  for (const [name, content] of inputs)
    checksums.push([name, typeof content === 'string' ? content : await sha256(content)]);
  const page = new Blob([
    ...inChunks(
      htmlReport(comparison, {
        ...buildStudy(sources, options),
        sources,
        options,
        checksums,
        version,
      }),
    ),
  ]);
  return ok(new Uint8Array(await page.arrayBuffer()));
}
