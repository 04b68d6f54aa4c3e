/** A file's content. A blob reaches a worker without being copied; the command line has no need of one. */
export type Content = Blob | Uint8Array;

/** The bytes of some content. */
export async function bytesOfContent(content: Content): Promise<Uint8Array> {
  return 'arrayBuffer' in content ? new Uint8Array(await content.arrayBuffer()) : content;
}

/** A blob of some content or text. */
export function blobOf(content: Content | string): Blob {
  return new Blob([content as BlobPart]);
}
