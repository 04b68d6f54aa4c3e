import { once } from 'node:events';
import { run } from './run';

function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may stop early, which is no fault.
  if (error.code === 'EPIPE') process.exit(0);
  process.stderr.write(`error: Standard output cannot be written: ${error.message}\n`);
  process.exit(1);
}

// Node sets standard output up when it is first touched, which a run with `-o` need not wait for.
let stdout: NodeJS.WriteStream | undefined;

void run(process.argv.slice(2), {
  async out(text) {
    stdout ??= process.stdout.on('error', stopWriting);
    if (!stdout.write(text)) await once(stdout, 'drain');
  },
  error: (text) => process.stderr.write(text),
}).then((code) => (process.exitCode = code));
