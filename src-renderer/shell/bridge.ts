import type { Bridge } from '@contract/channels';

const exposed = (): Bridge => (window as unknown as { fragmatic: Bridge }).fragmatic;

/** Asks the main process. */
export const request: Bridge['request'] = (name, ...args) => exposed().request(name, ...args);

/** Listens to the main process. */
export const listen: Bridge['listen'] = (listener) => exposed().listen(listener);
