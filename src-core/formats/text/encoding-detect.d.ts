// The package's checks alone. Its main file adds 200 kB of Japanese tables to every start.
declare module 'encoding-japanese/src/encoding-detect.js' {
  export function isUTF16LE(bytes: Uint8Array): boolean;
  export function isUTF16BE(bytes: Uint8Array): boolean;
}
