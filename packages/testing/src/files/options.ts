/** A file, or without `bytes` a directory. */
export interface MockVolumeEntry {
  readonly bytes?: Uint8Array;
  /** In milliseconds since 1970. */
  readonly modified: number;
}
