/**
 * References are plain data: a worker thread loads what they name without the catalogue. `key`
 * is a hash of the content, so it is safe as a cache key or an ETag. What a reference names stays
 * on disk for at least an hour after it was replaced. Paths are not for showing to clients.
 */
export interface StoredRef {
  key: string;
  path: string;
}

/** One station's tracks of one day. */
export interface TracksRef extends StoredRef {
  /** Not in the file, so that renaming a station rebuilds nothing. */
  stationName: string;
}

export interface ModelRef extends StoredRef {
  /** Models that were fitted together share a file. */
  index: number;
}

/** An original file. */
export interface OriginalRef extends StoredRef {
  name: string;
}

export interface ProductsRef {
  key: string;
  files: OriginalRef[];
}
